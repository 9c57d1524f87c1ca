// The determinant of a small matrix modulo a prime below 2^24, by Crout's elimination: each row of U and each column of L is summed
// in registers, and reduced once. That spares the packing of a recursive LU, which pays only for larger matrices.
import { copyAsDoubles, inverted, reduced, reducedPair } from "./doubles";
import { multiplyAdd } from "./fused";
import { normalized } from "./modulus";
import { swap } from "./vector";

/** There is room for a side of 120, the MAX_SMALL_SIZE of src/factorization.ts. An entry then takes fewer than 124 products. */
const UPPER: usize = memory.data(121 * 128 * 8, 16);
/** The transpose, whose rows become the columns of L. */
const LOWER: usize = memory.data(121 * 128 * 8, 16);

/**
 * Subtracts from row k of `rows`, in the bytes from `from` up to `to`, the rows above it times column k of `factors`. It may
 * change seven entries past the end.
 */
function subtractAbove(rows: usize, factors: usize, stride: usize, k: usize, from: usize, to: usize): void {
  for (let at = from; at < to; at += 64) {
    const target = rows + k * stride + at;
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let row = rows + at, factor = factors + (k << 3); row < target; row += stride, factor += stride) {
      const x = v128.load64_splat(factor);
      s0 = inline.always(multiplyAdd(s0, x, v128.load(row)));
      s1 = inline.always(multiplyAdd(s1, x, v128.load(row, 16)));
      s2 = inline.always(multiplyAdd(s2, x, v128.load(row, 32)));
      s3 = inline.always(multiplyAdd(s3, x, v128.load(row, 48)));
    }
    v128.store(target, inline.always(reducedPair(f64x2.sub(v128.load(target), s0))));
    v128.store(target, inline.always(reducedPair(f64x2.sub(v128.load(target, 16), s1))), 16);
    v128.store(target, inline.always(reducedPair(f64x2.sub(v128.load(target, 32), s2))), 32);
    v128.store(target, inline.always(reducedPair(f64x2.sub(v128.load(target, 48), s3))), 48);
  }
}

/** The matrix holds signed words. */
export function determinantInDoubles(words: usize, size: usize): i32 {
  const end = size << 3;
  const stride = ((size + 8) & ~1) << 3;
  copyAsDoubles(UPPER, stride, words, size);
  for (let i: usize = 0; i < size; i++)
    for (let j: usize = 0; j < size; j++)
      store<f64>(LOWER + j * stride + (i << 3), load<f64>(UPPER + i * stride + (j << 3)));
  let determinant: f64 = 1;
  for (let k: usize = 0; k < size; k++) {
    const own = k << 3;
    const column = LOWER + k * stride;
    subtractAbove(LOWER, UPPER, stride, k, own, end);
    let found = own;
    while (found < end && load<f64>(column + found) === 0) found += 8;
    if (found === end) return 0;
    if (found !== own) {
      swap<f64>(LOWER + own, LOWER + found, size, stride);
      swap<f64>(UPPER + k * stride, UPPER + (found >> 3) * stride, size, 8);
      determinant = -determinant;
    }
    determinant = reduced(determinant * load<f64>(column + own));
    const inverse = f64x2.splat(inverted(load<f64>(column + own)));
    for (let at = column + own + 8; at < column + end; at += 16)
      v128.store(at, inline.always(reducedPair(f64x2.mul(v128.load(at), inverse))));
    subtractAbove(UPPER, LOWER, stride, k, own + 8, end);
  }
  return normalized(i32(determinant));
}
