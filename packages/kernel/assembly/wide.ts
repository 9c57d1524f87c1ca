// Arithmetic modulo a wide modulus m, with 2^31 ≤ m < 2^64. Residues lie in [0, m), and are read as unsigned.
//
// A value is held both modulo 2^64 and as a rounded multiple of m. With a quotient below 2^45, that estimate is off by less
// than 1/16, which tells the multiple to subtract.
import { ROUNDER } from "./modulus";

export let modulus: i64 = 0;
let eightOverModulus: f64 = 0;
/** 2^42 and its powers, balanced. */
let base: i64 = 0;
let baseSquared: i64 = 0;
let baseCubed: i64 = 0;

export function setModulus(value: i64): void {
  modulus = value;
  eightOverModulus = 8.0 / f64(u64(value));
  base = shifted(1, 42);
  baseSquared = shifted(base, 42);
  baseCubed = shifted(baseSquared, 42);
}

/** The residue of a value, given its last 64 bits and its estimate. */
function residueOf(wrapped: i64, estimate: f64): i64 {
  const eighths = reinterpret<i64>(estimate * eightOverModulus + ROUNDER) - reinterpret<i64>(ROUNDER);
  // The quotient is within 1/8 of eighths/8. At a whole number, the sign of the rest tells on which side it lies.
  const rest = wrapped - (eighths >> 3) * modulus;
  return rest + (modulus & ((rest & ((eighths & 7) - 1)) >> 63));
}

function balanced(residue: i64): i64 {
  return residue - (modulus & ((residue | ((modulus >>> 1) - residue)) >> 63));
}

export function add(a: i64, b: i64): i64 {
  return a + b - (modulus & -i64(u64(a) >= u64(modulus - b)));
}

/** value·2^shift, where the value and the result are balanced. */
function shifted(value: i64, shift: i64): i64 {
  return balanced(residueOf(value << shift, f64(value) * f64(i64(1) << shift)));
}

/** The residue of a number with four digits in base 2^42, each within the base. Its quotient is below 2^43. */
export function fromDigits(d0: i64, d1: i64, d2: i64, d3: i64): i64 {
  const estimate = f64(d0) + f64(d1) * f64(base) + (f64(d2) * f64(baseSquared) + f64(d3) * f64(baseCubed));
  return inline.always(residueOf(d0 + d1 * base + d2 * baseSquared + d3 * baseCubed, estimate));
}

/** Computes x·factor from the halves of x. `upper` is congruent to factor·2^32, and both are balanced, so the quotient is below 2^32. */
function times(x: i64, factor: i64, upper: i64): i64 {
  const low = x & 0xffffffff;
  const high = x >>> 32;
  return inline.always(residueOf(low * factor + high * upper, f64(low) * f64(factor) + f64(high) * f64(upper)));
}

export function multiply(a: i64, b: i64): i64 {
  return times(a, balanced(b), shifted(balanced(b), 32));
}

export function addMultiple(target: usize, source: usize, residue: i64, length: usize): void {
  if (residue === 0) return;
  const factor = balanced(residue);
  const upper = shifted(factor, 32);
  for (let at: usize = 0; at < length << 3; at += 8) {
    const product = inline.always(times(load<i64>(source + at), factor, upper));
    store<i64>(target + at, inline.always(add(load<i64>(target + at), product)));
  }
}

export function scale(vector: usize, residue: i64, length: usize): void {
  const factor = balanced(residue);
  const upper = shifted(factor, 32);
  for (let at = vector; at < vector + (length << 3); at += 8)
    store<i64>(at, inline.always(times(load<i64>(at), factor, upper)));
}

/** A term's quotient is below 2^31. Over 128 terms, the sum's is below 2^38, and its roundings add up to less than 2^-7. */
const RUN_BYTES: usize = 128 * 8;

/** Sums the products with the lower halves of b apart from those with the upper halves. */
export function dot(a: usize, b: usize, length: usize): i64 {
  let lowTotal: i64 = 0;
  let highTotal: i64 = 0;
  for (let at: usize = 0; at < length << 3; ) {
    let low: i64 = 0;
    let high: i64 = 0;
    let lowEstimate: f64 = 0;
    let highEstimate: f64 = 0;
    for (const end = min(at + RUN_BYTES, length << 3); at < end; at += 8) {
      const x = inline.always(balanced(load<i64>(a + at)));
      const lower = i64(load<u32>(b + at));
      const upper = i64(load<u32>(b + at, 4));
      low += x * lower;
      high += x * upper;
      lowEstimate += f64(x) * f64(lower);
      highEstimate += f64(x) * f64(upper);
    }
    lowTotal = add(lowTotal, residueOf(low, lowEstimate));
    highTotal = add(highTotal, residueOf(high, highEstimate));
  }
  const top = balanced(highTotal);
  return add(lowTotal, residueOf(top << 32, f64(top) * 4294967296.0));
}
