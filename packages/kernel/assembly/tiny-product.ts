// C ← C + sign·A·B modulo m ≤ 16, in lanes of one byte. A table holds every combination of a few rows of B, so that one addition
// serves as many terms. A pass uses eight tables, and table t has the rows t, t + 8, t + 16 and so on.
import { modulus } from "./modulus";

const STRIP_COLS: usize = 64;
const TABLE_BYTES: usize = 256 * STRIP_COLS;
const BLOCK_ROWS: usize = 1024;
const BLOCK_PASSES: usize = 32;

const TABLES: usize = memory.data(8 * 256 * 64, 64);
const SUMS: usize = memory.data(1024 * 64, 64);
/** For each pass and each row of A, its eight places in the tables, of 16 bits each. */
const PLACES: usize = memory.data(32 * 1024 * 16, 16);
/** The residues of the sixteen low nibbles, then those of the high ones. */
const NIBBLES: usize = memory.data(32, 16);

/** With fewer rows the tables cost more than they save. */
export function suitsTables(rows: usize, depth: usize, cols: usize): bool {
  return modulus <= 16 && rows >= usize(2 * modulus * modulus) && depth >= 16 && cols >= 16;
}

/** The residues of bytes below 2m. */
function folded(bytes: v128, m: v128): v128 {
  return i8x16.min_u(bytes, i8x16.sub(bytes, m));
}

function reduceSums(rows: usize): void {
  const m = i8x16.splat(i8(modulus));
  for (let at = SUMS; at < SUMS + rows * STRIP_COLS; at += 16) {
    const low = i8x16.swizzle(v128.load(NIBBLES), v128.and(v128.load(at), i8x16.splat(15)));
    const high = i8x16.swizzle(v128.load(NIBBLES, 16), i8x16.shr_u(v128.load(at), 4));
    v128.store(at, folded(i8x16.add(low, high), m));
  }
}

function shortsAt(words: usize): v128 {
  return i16x8.narrow_i32x4_u(v128.load(words), v128.load(words, 16));
}

/** Reads each row's terms as digits in base m. Those past `depth` count as zero. */
function findPlaces(a: usize, stride: usize, rows: usize, depth: usize, digits: usize): void {
  for (let i: usize = 0; i < rows; i++) {
    for (let first: usize = 0, at = PLACES + (i << 4); first < depth; first += digits << 3, at += rows << 4) {
      let places = i16x8.splat(0);
      for (let k = first, weight = i32(STRIP_COLS); k < min(depth, first + (digits << 3)); k += 8, weight *= modulus) {
        const inside = i16x8.lt_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(i16(depth - k)));
        const terms = v128.and(inline.always(shortsAt(a + i * stride + (k << 2))), inside);
        places = i16x8.add(places, i16x8.mul(terms, i16x8.splat(i16(weight))));
      }
      v128.store(at, places);
    }
  }
}

/** Entry 0 of each table stays zero. Lanes past the last column feed only sums that are dropped. */
function tabulate(b: usize, stride: usize, depth: usize, cols: usize): void {
  const m = i8x16.splat(i8(modulus));
  for (let k: usize = 0, filled = STRIP_COLS; k < depth; k++) {
    const table = TABLES + (k & 7) * TABLE_BYTES;
    const end = table + filled * usize(modulus - 1);
    for (let j: usize = 0; j < cols; j += 16) {
      const source = b + k * stride + (j << 2);
      const row = i8x16.narrow_i16x8_u(inline.always(shortsAt(source)), inline.always(shortsAt(source + 32)));
      for (let from = table + j; from < end; from += STRIP_COLS)
        v128.store(from + filled, inline.always(folded(i8x16.add(v128.load(from), row), m)));
    }
    if ((k & 7) === 7) filled *= usize(modulus);
  }
}

/** Adds to each row its entries in four of the tables. */
function addChosen(rows: usize, places: usize, tables: usize): void {
  for (let sums = SUMS, at = places; sums < SUMS + rows * STRIP_COLS; sums += STRIP_COLS, at += 16) {
    const a = tables + usize(load<u16>(at));
    const b = tables + TABLE_BYTES + usize(load<u16>(at, 2));
    const c = tables + 2 * TABLE_BYTES + usize(load<u16>(at, 4));
    const d = tables + 3 * TABLE_BYTES + usize(load<u16>(at, 6));
    v128.store(sums, inline.always(sumOf(v128.load(sums), v128.load(a), v128.load(b), v128.load(c), v128.load(d))));
    v128.store(
      sums,
      inline.always(sumOf(v128.load(sums, 16), v128.load(a, 16), v128.load(b, 16), v128.load(c, 16), v128.load(d, 16))),
      16,
    );
    v128.store(
      sums,
      inline.always(sumOf(v128.load(sums, 32), v128.load(a, 32), v128.load(b, 32), v128.load(c, 32), v128.load(d, 32))),
      32,
    );
    v128.store(
      sums,
      inline.always(sumOf(v128.load(sums, 48), v128.load(a, 48), v128.load(b, 48), v128.load(c, 48), v128.load(d, 48))),
      48,
    );
  }
}

function sumOf(sum: v128, a: v128, b: v128, c: v128, d: v128): v128 {
  return i8x16.add(sum, i8x16.add(i8x16.add(a, b), i8x16.add(c, d)));
}

/** Lanes past the last column are stored back as they were. */
function addSums(c: usize, stride: usize, sign: i32, rows: usize, cols: usize): void {
  const m = i32x4.splat(modulus);
  for (let i: usize = 0; i < rows; i++) {
    for (let j: usize = 0; j < cols; j += 4) {
      const target = c + i * stride + (j << 2);
      const old = v128.load(target);
      const sums = i32x4.extend_low_i16x8_u(v128.load8x8_u(SUMS + i * STRIP_COLS + j));
      const total = i32x4.add(old, sign > 0 ? sums : i32x4.sub(m, sums));
      const inside = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(i32(cols - j)));
      v128.store(target, v128.bitselect(i32x4.min_u(total, i32x4.sub(total, m)), old, inside));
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
  for (let k = 0; k < 16; k++) {
    store<u8>(NIBBLES + k, k % modulus);
    store<u8>(NIBBLES + k, (16 * k) % modulus, 16);
  }
  // A table has at most a quarter as many entries as there are rows to use it, unless it has only two digits.
  let digits: usize = 2;
  for (
    let entries = usize(modulus * modulus * modulus);
    entries <= min<usize>(rows >> 2, 128);
    entries *= usize(modulus)
  )
    digits++;
  const span = digits << 3;
  // A byte holds a residue and 255/(m − 1) − 1 entries of the tables, which is at least sixteen.
  const safeDepth = span * (usize(255 / (modulus - 1) - 1) >> 3);
  for (let i: usize = 0; i < rows; i += BLOCK_ROWS) {
    const height = min(BLOCK_ROWS, rows - i);
    for (let k: usize = 0; k < depth; k += BLOCK_PASSES * span) {
      const run = min(BLOCK_PASSES * span, depth - k);
      findPlaces(a + i * aStride + (k << 2), aStride, height, run, digits);
      for (let j: usize = 0; j < cols; j += STRIP_COLS) {
        const width = min(STRIP_COLS, cols - j);
        memory.fill(SUMS, 0, height * STRIP_COLS);
        for (let done: usize = 0, places = PLACES; done < run; done += span, places += height << 4) {
          if (done > 0 && done % safeDepth === 0) reduceSums(height);
          tabulate(b + (k + done) * bStride + (j << 2), bStride, min(span, run - done), width);
          addChosen(height, places, TABLES);
          addChosen(height, places + 8, TABLES + 4 * TABLE_BYTES);
        }
        reduceSums(height);
        addSums(c + i * cStride + (j << 2), cStride, sign, height, width);
      }
    }
  }
}
