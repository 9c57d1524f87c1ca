// C ← C + sign·A·B, for A of rows × depth and B of depth × cols, with sign 1 or -1.
import { highDoubles, lowDoubles, ROUNDER, reduceDoubles } from "./modulus";
import {
  choosePacking,
  MAX_PANELS,
  maxDepth,
  packLeft,
  packRight,
  RIGHT_PANELS,
  RIGHT_SLOT_BYTES,
  slotsFor,
  TILE_ROWS,
  usesShorts,
} from "./packing";
import { doubleTile, SUMS, SUMS_STRIDE, shortTile } from "./tile";
import { dotExactly } from "./vector";

/** Adds the tile's sums to residues. Lanes past the last column are stored back as they were. */
function addSumsToResidues(c: usize, stride: usize, sign: i32, rows: usize, cols: usize): void {
  const factor = f64x2.splat(f64(sign));
  for (let j: usize = 0; j < cols; j += 4) {
    const inside = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(i32(cols - j)));
    for (let i: usize = 0; i < rows; i++) {
      const target = c + i * stride + (j << 2);
      const sums = SUMS + i * SUMS_STRIDE + (j << 3);
      const old = v128.load(target);
      const low = f64x2.add(lowDoubles(old), f64x2.mul(factor, v128.load(sums)));
      const high = f64x2.add(highDoubles(old), f64x2.mul(factor, v128.load(sums, 16)));
      v128.store(target, v128.bitselect(inline.always(reduceDoubles(low, high)), old, inside));
    }
  }
}

/** Adding this leaves the nearest multiple of 2^32 in a double's low bits. */
const WORDS: f64 = ROUNDER * 4294967296.0;

/** Converts two integers within 2^53, which WebAssembly has no instruction for. */
function toLongs(values: v128): v128 {
  const high = f64x2.add(values, f64x2.splat(WORDS));
  const low = f64x2.add(f64x2.sub(values, f64x2.sub(high, f64x2.splat(WORDS))), f64x2.splat(ROUNDER));
  return i64x2.add(i64x2.shl(high, 32), i64x2.sub(low, f64x2.splat(ROUNDER)));
}

function addSumsToLongs(c: usize, stride: usize, sign: i32, rows: usize, cols: usize): void {
  for (let j: usize = 0; j < cols; j += 2) {
    // A lane past the last column adds zero.
    const factor = f64x2.replace_lane(f64x2.splat(f64(sign)), 1, j + 1 < cols ? f64(sign) : 0);
    for (let i: usize = 0; i < rows; i++) {
      const target = c + i * stride + (j << 3);
      const sums = f64x2.mul(factor, v128.load(SUMS + i * SUMS_STRIDE + (j << 3)));
      v128.store(target, i64x2.add(v128.load(target), inline.always(toLongs(sums))));
    }
  }
}

export function addBlockedProduct(
  exact: bool,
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
  choosePacking(exact);
  const tileCols: usize = usesShorts ? 8 : 4;
  const blockCols = MAX_PANELS * tileCols;
  for (let k: usize = 0; k < depth; k += maxDepth) {
    const run = min(maxDepth, depth - k);
    const slots = slotsFor(run);
    const panelBytes = slots * RIGHT_SLOT_BYTES;
    for (let left: usize = 0; left < cols; left += blockCols) {
      const width = min(blockCols, cols - left);
      for (let j: usize = 0; j < width; j += 4) {
        const target = RIGHT_PANELS + (j / tileCols) * panelBytes + ((j % tileCols) << 2);
        packRight(target, b + k * bStride + ((left + j) << 2), bStride, run);
      }
      for (let i: usize = 0; i < rows; i += TILE_ROWS) {
        const height = min(TILE_ROWS, rows - i);
        packLeft(a + i * aStride + (k << 2), aStride, height, run);
        let panel = RIGHT_PANELS;
        for (let j: usize = 0; j < width; j += tileCols) {
          if (usesShorts) shortTile(panel, slots);
          else doubleTile(panel, slots);
          panel += panelBytes;
          const inside = min(tileCols, width - j);
          if (exact) addSumsToLongs(c + i * cStride + ((left + j) << 3), cStride, sign, height, inside);
          else addSumsToResidues(c + i * cStride + ((left + j) << 2), cStride, sign, height, inside);
        }
      }
    }
  }
}

/** Adds the product modulo m, where all three matrices hold residues. */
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
  addBlockedProduct(false, c, cStride, sign, a, aStride, b, bStride, rows, depth, cols);
}

/** Adds the exact product. A and B hold signed words within m/2, for m ≤ 2^25, and C holds 64-bit integers. No matrix has gaps between rows. */
export function addProductExactly(
  c: usize,
  sign: i32,
  a: usize,
  b: usize,
  rows: usize,
  depth: usize,
  cols: usize,
): void {
  if (cols !== 1) {
    addBlockedProduct(true, c, cols << 3, sign, a, depth << 2, b, cols << 2, rows, depth, cols);
    return;
  }
  for (let i: usize = 0; i < rows; i++) {
    const target = c + (i << 3);
    store<i64>(target, load<i64>(target) + i64(sign) * dotExactly(a + ((i * depth) << 2), b, depth));
  }
}
