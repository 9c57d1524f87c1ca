// Arithmetic modulo the current modulus m, with 2 ≤ m < 2^31. Residues lie in [0, m).

export let modulus: i32 = 2;
/** ⌊m/2⌋, the largest absolute value of a balanced residue. */
export let halfModulus: i32 = 1;
export let reciprocal: f64 = 0.5;

/** Adding this to a double below 2^51 in absolute value rounds it to an integer, held in the low bits. */
export const ROUNDER: f64 = 6755399441055744.0;

export function setModulus(value: i32): void {
  modulus = value;
  halfModulus = value >> 1;
  reciprocal = 1.0 / f64(value);
}

export function multiply(a: i32, b: i32): i32 {
  return i32((u64(a) * u64(b)) % u64(modulus));
}

export function negate(a: i32): i32 {
  return a === 0 ? 0 : modulus - a;
}

/** The residue of a value in (-m, m). */
export function normalized(value: i32): i32 {
  return value + (modulus & (value >> 31));
}

/** The representative of least absolute value. A value that is balanced already stays as it is. */
export function balanced(residue: i32): i32 {
  return select(residue - modulus, residue, residue > halfModulus);
}

/** The inverse of a unit, by Euclid's algorithm. The cofactors alternate in sign, so their sizes are kept, which stay within m. */
export function inverseModulo<T>(unit: T, m: T): T {
  let remainder = m;
  let nextRemainder = unit;
  let cofactor = 0 as T;
  let nextCofactor = 1 as T;
  let isNegative = true;
  while (nextRemainder !== 0) {
    const quotient = remainder / nextRemainder;
    const newRemainder = remainder - quotient * nextRemainder;
    const newCofactor = cofactor + quotient * nextCofactor;
    remainder = nextRemainder;
    cofactor = nextCofactor;
    nextRemainder = newRemainder;
    nextCofactor = newCofactor;
    isNegative = !isNegative;
  }
  return isNegative ? m - cofactor : cofactor;
}

/**
 * The residues of four integers held as doubles, each below 2^53 - m and below 2^50·m in absolute value.
 * The rounded quotient q is then within 3/4 of x/m, so q·m is exact and x - q·m lies in (-m, m).
 */
export function reduceDoubles(low: v128, high: v128): v128 {
  const m = f64x2.splat(f64(modulus));
  const inverse = f64x2.splat(reciprocal);
  const rounder = f64x2.splat(ROUNDER);
  const a = f64x2.add(f64x2.sub(low, f64x2.mul(f64x2.nearest(f64x2.mul(low, inverse)), m)), rounder);
  const b = f64x2.add(f64x2.sub(high, f64x2.mul(f64x2.nearest(f64x2.mul(high, inverse)), m)), rounder);
  const words = v128.shuffle<i32>(a, b, 0, 2, 4, 6);
  return i32x4.add(words, v128.and(i32x4.splat(modulus), i32x4.shr_s(words, 31)));
}

export function lowDoubles(words: v128): v128 {
  return f64x2.convert_low_i32x4_s(words);
}

export function highDoubles(words: v128): v128 {
  return f64x2.convert_low_i32x4_s(v128.shuffle<i64>(words, words, 1, 1));
}

/** Replaces signed words by their residues. */
export function reduceWords(words: usize, count: usize): void {
  const end = words + (count << 2);
  let at = words;
  for (; at + 16 <= end; at += 16) {
    const four = v128.load(at);
    v128.store(at, inline.always(reduceDoubles(lowDoubles(four), highDoubles(four))));
  }
  for (; at < end; at += 4) store<i32>(at, normalized(load<i32>(at) % modulus));
}
