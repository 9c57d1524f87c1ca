// C ← C + sign·A·B modulo a wide modulus. A balanced residue is a quadratic in 2^21, so a product is a quartic, and five exact
// products of short values fix it (Toom and Cook): those at 0, 1, -1, 2 and infinity.
import { setModulus } from "./modulus";
import { addBlockedProduct } from "./product";
import { modulus, normalized, shiftAndAdd } from "./wide";

const LIMB_BITS: i64 = 21;
/** Each limb is at most 2^20 in absolute value, so no value passes (1 + 2 + 4)·2^20. */
const LARGEST_VALUE: i32 = 7 << 20;
/** The blocks fit the second-level cache. A sum is below 2^9·49·2^40 < 2^55, so its quotients stay below 2^45. */
const BLOCK_ROWS: usize = 128;
const BLOCK_DEPTH: usize = 512;
const BLOCK_COLS: usize = 256;

const LEFT: usize = memory.data(128 * 512 * 4 + 16, 16);
const RIGHT: usize = memory.data(512 * 256 * 4 + 16, 16);
const SUMS: usize = memory.data(5 * 128 * 256 * 8, 16);
/** What each point multiplies the three limbs by. */
const WEIGHTS: usize = memory.data<i8>([1, 0, 0, 1, 1, 1, 1, -1, 1, 1, 2, 4, 0, 0, 1]);

function lowLimb(value: i64): i64 {
  return (value << (64 - LIMB_BITS)) >> (64 - LIMB_BITS);
}

function evaluate(target: usize, source: usize, stride: usize, rows: usize, cols: usize, point: usize): void {
  const w0 = i64(load<i8>(WEIGHTS + 3 * point));
  const w1 = i64(load<i8>(WEIGHTS + 3 * point, 1));
  const w2 = i64(load<i8>(WEIGHTS + 3 * point, 2));
  const m = modulus;
  for (let i: usize = 0; i < rows; i++) {
    for (let j: usize = 0; j < cols; j++) {
      const residue = load<i64>(source + i * stride + (j << 3));
      const value = residue - (m & (((m >> 1) - residue) >> 63));
      const low = lowLimb(value);
      const rest = (value - low) >> LIMB_BITS;
      const middle = lowLimb(rest);
      store<i32>(target + ((i * cols + j) << 2), i32(w0 * low + w1 * middle + w2 * ((rest - middle) >> LIMB_BITS)));
    }
  }
}

/** Interpolates each entry's quartic, which is exact in integers, and takes its value at 2^21 by Horner's rule. */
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
      let value = inline.always(shiftAndAdd(c4, LIMB_BITS, c3));
      value = inline.always(shiftAndAdd(value, LIMB_BITS, c2));
      value = inline.always(shiftAndAdd(value, LIMB_BITS, odd - c3));
      value = inline.always(shiftAndAdd(value, LIMB_BITS, c0));
      const target = c + i * stride + (j << 3);
      store<i64>(target, normalized(load<i64>(target) - modulus + normalized(value)));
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
  // The values are balanced residues of this modulus, from which the exact product derives its depth.
  setModulus(2 * LARGEST_VALUE + 1);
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
