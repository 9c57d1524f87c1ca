// Matrices over GF(2). Column j is bit j mod 8 of byte ⌊j/8⌋, and a row is a whole number of vectors.
// The product and elimination use the method of the Four Russians: all sums of eight rows go in a table, so that one addition
// serves eight columns. Albrecht, Bard and Hart, "Efficient multiplication of dense matrices over GF(2)", ACM TOMS (2010).
// They work on strips: the same 64 bytes of each row, one after another. Those are read in order, and stay in the cache.
import { swap } from "./vector";

const STRIP_BYTES: usize = 64;
const TABLE_BYTES: usize = 256 * STRIP_BYTES;
/** Eight tables serve one word of 64 columns. */
const TABLES: usize = memory.data(8 * 256 * 64, 64);
/** By the bit of each pivot: its word, and which of the chosen rows add up to it. */
const PIVOT_WORDS: usize = memory.data(64 * 8, 16);
const PIVOT_SUMS: usize = memory.data(64 * 8, 16);
/** For each byte of a word and each value of that byte, the sum of the PIVOT_SUMS at its bits. */
const BYTE_SUMS: usize = memory.data(8 * 256 * 8, 16);

/** Copies rows into strips of `height` rows, or back. */
export function copyStrips(
  strips: usize,
  height: usize,
  matrix: usize,
  rows: usize,
  stride: usize,
  isBack: bool,
): void {
  for (let i: usize = 0; i < rows; i++) {
    for (let at: usize = 0; at < stride; at += 16) {
      const inStrip = strips + (at & ~63) * height + i * STRIP_BYTES + (at & 63);
      const inRow = matrix + i * stride + at;
      v128.store(select(inRow, inStrip, isBack), v128.load(select(inStrip, inRow, isBack)));
    }
  }
}

/** Tabulates `count` ≤ 64 rows of a strip. */
function tabulate(rows: usize, count: usize): void {
  for (let k: usize = 0; k < count; k++) {
    const row = rows + k * STRIP_BYTES;
    const v0 = v128.load(row);
    const v1 = v128.load(row, 16);
    const v2 = v128.load(row, 32);
    const v3 = v128.load(row, 48);
    const table = TABLES + (k >> 3) * TABLE_BYTES;
    const half = STRIP_BYTES << (k & 7);
    for (let from = table; from < table + half; from += STRIP_BYTES) {
      v128.store(from + half, v128.xor(v128.load(from), v0));
      v128.store(from + half, v128.xor(v128.load(from, 16), v1), 16);
      v128.store(from + half, v128.xor(v128.load(from, 32), v2), 32);
      v128.store(from + half, v128.xor(v128.load(from, 48), v3), 48);
    }
  }
}

/** Adds to each row of a strip the sum of the tabulated rows that its word chooses. */
function addChosen(strip: usize, rows: usize, words: usize): void {
  for (let first: usize = 0; first < 8; first += 4) {
    const tables = TABLES + first * TABLE_BYTES;
    const end = strip + rows * STRIP_BYTES;
    for (let target = strip, word = words + first; target < end; target += STRIP_BYTES, word += 8) {
      const a = tables + (usize(load<u8>(word)) << 6);
      const b = tables + TABLE_BYTES + (usize(load<u8>(word, 1)) << 6);
      const c = tables + 2 * TABLE_BYTES + (usize(load<u8>(word, 2)) << 6);
      const d = tables + 3 * TABLE_BYTES + (usize(load<u8>(word, 3)) << 6);
      v128.store(
        target,
        v128.xor(
          v128.load(target),
          v128.xor(v128.xor(v128.load(a), v128.load(b)), v128.xor(v128.load(c), v128.load(d))),
        ),
      );
      v128.store(
        target,
        v128.xor(
          v128.load(target, 16),
          v128.xor(v128.xor(v128.load(a, 16), v128.load(b, 16)), v128.xor(v128.load(c, 16), v128.load(d, 16))),
        ),
        16,
      );
      v128.store(
        target,
        v128.xor(
          v128.load(target, 32),
          v128.xor(v128.xor(v128.load(a, 32), v128.load(b, 32)), v128.xor(v128.load(c, 32), v128.load(d, 32))),
        ),
        32,
      );
      v128.store(
        target,
        v128.xor(
          v128.load(target, 48),
          v128.xor(v128.xor(v128.load(a, 48), v128.load(b, 48)), v128.xor(v128.load(c, 48), v128.load(d, 48))),
        ),
        48,
      );
    }
  }
}

/** Exchanges two rows in so many strips. */
function swapRows(first: usize, second: usize, strips: usize, step: usize): void {
  for (let at: usize = 0; at < STRIP_BYTES; at += 8) swap<u64>(first + at, second + at, strips, step);
}

/** Moves rows to `top` that are independent in the word at `offset` and span it, and gives the bits of their pivots. */
function choosePivotRows(top: usize, end: usize, offset: usize, strips: usize, step: usize): u64 {
  let mask: u64 = 0;
  memory.fill(PIVOT_SUMS, 0, 64 * 8);
  for (let row = top; row < end && ~mask !== 0; row += STRIP_BYTES) {
    let word = load<u64>(row + offset);
    let sum = u64(1) << popcnt(mask);
    for (let rest = word & mask; rest !== 0; rest &= rest - 1) {
      word ^= load<u64>(PIVOT_WORDS + (usize(ctz(rest)) << 3));
      sum ^= load<u64>(PIVOT_SUMS + (usize(ctz(rest)) << 3));
    }
    if (word === 0) continue;
    const bit = ctz(word);
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const other = usize(ctz(rest)) << 3;
      const chosen = -((load<u64>(PIVOT_WORDS + other) >> bit) & 1);
      store<u64>(PIVOT_WORDS + other, load<u64>(PIVOT_WORDS + other) ^ (word & chosen));
      store<u64>(PIVOT_SUMS + other, load<u64>(PIVOT_SUMS + other) ^ (sum & chosen));
    }
    store<u64>(PIVOT_WORDS + (usize(bit) << 3), word);
    store<u64>(PIVOT_SUMS + (usize(bit) << 3), sum);
    const place = top + usize(popcnt(mask)) * STRIP_BYTES;
    if (place !== row) swapRows(place, row, strips, step);
    mask |= u64(1) << bit;
  }
  return mask;
}

/** Finds for each row which of the chosen rows add up to its word in the pivots' bits. */
function findChoices(choices: usize, words: usize, rows: usize): void {
  for (let bit: usize = 0; bit < 64; bit++) {
    const table = BYTE_SUMS + ((bit >> 3) << 11);
    const half = usize(8) << (bit & 7);
    for (let from = table; from < table + half; from += 8)
      store<u64>(from + half, load<u64>(from) ^ load<u64>(PIVOT_SUMS + (bit << 3)));
  }
  for (let i: usize = 0; i < rows; i++) {
    let sum: u64 = 0;
    for (let k: usize = 0; k < 8; k++)
      sum ^= load<u64>(BYTE_SUMS + (k << 11) + (usize(load<u8>(words + i * STRIP_BYTES + k)) << 3));
    store<u64>(choices + (i << 3), sum);
  }
}

/**
 * Brings strips to an echelon form, or to the reduced one, 64 columns at a time. It gives the rank, and lists the
 * pivots' columns. `choices` has room for a word a row.
 */
export function reduceBits(
  matrix: usize,
  rows: usize,
  cols: usize,
  isReduced: bool,
  pivots: usize,
  choices: usize,
): usize {
  const step = rows * STRIP_BYTES;
  let rank: usize = 0;
  for (let column: usize = 0; column < cols && rank < rows; column += 64) {
    const start = matrix + (column >> 9) * step;
    const strips = ((cols + 511) >> 9) - (column >> 9);
    const offset = (column >> 3) & 63;
    const top = rank * STRIP_BYTES;
    const mask = choosePivotRows(start + top, start + step, offset, strips, step);
    if (mask === 0) continue;
    const first: usize = isReduced ? 0 : rank;
    findChoices(choices + (first << 3), start + first * STRIP_BYTES + offset, rows - first);
    // Each chosen row now cancels itself, and takes the sum that makes it the next row of the reduced form.
    for (let rest = mask; rest !== 0; rest &= rest - 1, rank++) {
      store<u64>(
        choices + (rank << 3),
        load<u64>(choices + (rank << 3)) ^ load<u64>(PIVOT_SUMS + (usize(ctz(rest)) << 3)),
      );
      store<u32>(pivots + (rank << 2), column + usize(ctz(rest)));
    }
    for (let strip = start; strip < start + strips * step; strip += step) {
      tabulate(strip + top, usize(popcnt(mask)));
      addChosen(strip + first * STRIP_BYTES, rows - first, choices + (first << 3));
    }
  }
  return rank;
}

/** C ← C + A·B, where C and B are in strips. `words` has room for a word a row. */
export function multiplyBits(
  c: usize,
  a: usize,
  aStride: usize,
  b: usize,
  rows: usize,
  depth: usize,
  strips: usize,
  words: usize,
): void {
  for (let k: usize = 0; k < depth; k += 64) {
    for (let i: usize = 0; i < rows; i++) store<u64>(words + (i << 3), load<u64>(a + i * aStride + (k >> 3)));
    for (let strip: usize = 0; strip < strips; strip++) {
      tabulate(b + (strip * depth + k) * STRIP_BYTES, min<usize>(64, depth - k));
      addChosen(c + strip * rows * STRIP_BYTES, rows, words);
    }
  }
}
