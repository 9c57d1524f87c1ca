// C ← C + sign·A·B modulo a wide modulus. A balanced residue is a quadratic in 2^21, so a product is a quartic, and five exact
// products of short values fix it (Toom and Cook): those at 0, 1, -1, 2 and infinity.
import { setModulus } from "./modulus";
import { addBlockedProduct } from "./product";
import { add, fromDigits, modulus } from "./wide";

const LIMB_BITS: i64 = 21;
/** The blocks fit the second-level cache. A sum is below 2^9·121·2^40 < 2^56, so a digit holds what is carried from it. */
const BLOCK_ROWS: usize = 128;
const BLOCK_DEPTH: usize = 512;
const BLOCK_COLS: usize = 256;

const LEFT: usize = memory.data(128 * 512 * 4 + 16, 16);
const RIGHT: usize = memory.data(512 * 256 * 4 + 16, 16);
const SUMS: usize = memory.data(5 * 128 * 256 * 8, 16);
/** What each point multiplies the three limbs by. */
const WEIGHTS: usize = memory.data<i8>([1, 0, 0, 1, 1, 1, 1, -1, 1, 1, 2, 4, 0, 0, 1]);

const LIMB_MASK: i32 = (1 << 21) - 1;
const DIGIT_MASK: i64 = (i64(1) << 42) - 1;
/** With this added, a value's bit fields are its balanced limbs, the lower two each 2^20 too large. */
const BIAS: i64 = (i64(1) << 20) + (i64(1) << 41);

/** `largest` is the last residue that stays as it is. */
function biased(address: usize, largest: v128): v128 {
  const residues = v128.load(address);
  const isHigh = v128.or(i64x2.gt_s(residues, largest), i64x2.lt_s(residues, i64x2.splat(0)));
  return i64x2.add(i64x2.sub(residues, v128.and(i64x2.splat(modulus), isHigh)), i64x2.splat(BIAS));
}

/** Takes four entries at a time. What it writes past a row's end, the next row overwrites. */
function evaluate(target: usize, source: usize, stride: usize, rows: usize, cols: usize, point: usize): void {
  const w0 = i32x4.splat(load<i8>(WEIGHTS + 3 * point));
  const w1 = i32x4.splat(load<i8>(WEIGHTS + 3 * point, 1));
  const w2 = i32x4.splat(load<i8>(WEIGHTS + 3 * point, 2));
  const excess = i32x4.shl(i32x4.add(w0, w1), 20);
  const mask = i32x4.splat(LIMB_MASK);
  const largest = i64x2.splat(min(modulus >>> 1, i64.MAX_VALUE - BIAS));
  for (let i: usize = 0; i < rows; i++) {
    for (let j: usize = 0; j < cols; j += 4) {
      const first = inline.always(biased(source + i * stride + (j << 3), largest));
      const second = inline.always(biased(source + i * stride + (j << 3) + 16, largest));
      const lows = v128.shuffle<i32>(first, second, 0, 2, 4, 6);
      const highs = v128.shuffle<i32>(first, second, 1, 3, 5, 7);
      const middle = v128.and(v128.or(i32x4.shr_u(lows, 21), i32x4.shl(highs, 11)), mask);
      const lower = i32x4.add(i32x4.mul(w0, v128.and(lows, mask)), i32x4.mul(w1, middle));
      const value = i32x4.add(i32x4.sub(lower, excess), i32x4.mul(w2, i32x4.shr_s(highs, 10)));
      v128.store(target + ((i * cols + j) << 2), value);
    }
  }
}

/** Interpolates each entry's quartic, which is exact in integers, and carries its value at 2^21 into digits in base 2^42. */
function addInterpolated(c: usize, stride: usize, rows: usize, cols: usize): void {
  const plane = (rows * cols) << 3;
  for (let i: usize = 0; i < rows; i++) {
    for (let j: usize = 0; j < cols; j++) {
      const at = SUMS + ((i * cols + j) << 3);
      const c0 = load<i64>(at);
      const c4 = load<i64>(at + 4 * plane);
      const odd = (load<i64>(at + plane) - load<i64>(at + 2 * plane)) >> 1;
      const c2 = load<i64>(at + plane) - odd - c0 - c4;
      const c3 = (((load<i64>(at + 3 * plane) - c0 - 4 * c2 - 16 * c4) >> 1) - odd) / 3;
      const c1 = odd - c3;
      const first = c0 + ((c1 & LIMB_MASK) << LIMB_BITS);
      const second = c2 + (c1 >> LIMB_BITS) + ((c3 & LIMB_MASK) << LIMB_BITS) + (first >> 42);
      const third = c4 + (c3 >> LIMB_BITS) + (second >> 42);
      const value = inline.always(fromDigits(first & DIGIT_MASK, second & DIGIT_MASK, third & DIGIT_MASK, third >> 42));
      const target = c + i * stride + (j << 3);
      store<i64>(target, inline.always(add(load<i64>(target), value)));
    }
  }
}

export function addProduct(
  c: usize,
  cStride: usize,
  sign: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  depth: usize,
  cols: usize,
): void {
  // Each limb is at most 2^20 in absolute value, and the top one 2^21 for a modulus from 2^63 on. The weights add up to 1 + 2 + 4.
  const largestValue = (modulus < 0 ? 11 : 7) << 20;
  // The values are balanced residues of this modulus, from which the exact product derives its depth.
  setModulus(2 * largestValue + 1);
  for (let i: usize = 0; i < rows; i += BLOCK_ROWS) {
    const height = min(BLOCK_ROWS, rows - i);
    for (let j: usize = 0; j < cols; j += BLOCK_COLS) {
      const width = min(BLOCK_COLS, cols - j);
      const plane = (height * width) << 3;
      for (let k: usize = 0; k < depth; k += BLOCK_DEPTH) {
        const run = min(BLOCK_DEPTH, depth - k);
        memory.fill(SUMS, 0, 5 * plane);
        for (let point: usize = 0; point < 5; point++) {
          evaluate(LEFT, a + i * aStride + (k << 3), aStride, height, run, point);
          evaluate(RIGHT, b + k * bStride + (j << 3), bStride, run, width, point);
          addBlockedProduct(
            true,
            SUMS + point * plane,
            width << 3,
            sign,
            LEFT,
            run << 2,
            RIGHT,
            width << 2,
            height,
            run,
            width,
          );
        }
        addInterpolated(c + i * cStride + (j << 3), cStride, height, width);
      }
    }
  }
}
