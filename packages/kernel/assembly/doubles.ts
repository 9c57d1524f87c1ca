// Balanced residues in doubles, modulo a prime below 2^24. A product is at most 2^46, so 124 of them stay below 2^53 − m.
import { inverseModulo, modulus, normalized, reciprocal } from "./modulus";

export function reduced(value: f64): f64 {
  return value - nearest(value * reciprocal) * f64(modulus);
}

export function reducedPair(values: v128): v128 {
  const quotients = f64x2.nearest(f64x2.mul(values, f64x2.splat(reciprocal)));
  return f64x2.sub(values, f64x2.mul(quotients, f64x2.splat(f64(modulus))));
}

export function inverted(unit: f64): f64 {
  return f64(inverseModulo<i32>(normalized(i32(unit)), modulus));
}

/** Converts a square of signed words into rows that lie `stride` bytes apart. An odd row is followed by one stray entry. */
export function copyAsDoubles(matrix: usize, stride: usize, words: usize, size: usize): void {
  for (let i: usize = 0; i < size; i++) {
    for (let j: usize = 0; j < size; j += 2) {
      const pair = f64x2.convert_low_i32x4_s(v128.load64_zero(words + ((i * size + j) << 2)));
      v128.store(matrix + i * stride + (j << 3), inline.always(reducedPair(pair)));
    }
  }
}
