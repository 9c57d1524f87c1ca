// Rank-revealing LU modulo a prime, in place: P·A·Q = L·U, with L strictly below the diagonal and U from it on.
// Q moves the pivot columns of A's echelon form to the front, and keeps the order among them and among the rest.
import { invert, multiply, negate } from "./modulus";
import { addProduct } from "./product";
import { firstPart, solveLower } from "./triangular";
import { addMultiple, scale, swap } from "./vector";

/** Up to this width, a panel is eliminated by column operations. The caller's scratch holds this many columns. */
const PANEL_WIDTH: usize = 8;

let matrix: usize = 0;
let rows: usize = 0;
let stride: usize = 0;
let rowOrder: usize = 0;
let columnOrder: usize = 0;
let pivotInverses: usize = 0;
let scratch: usize = 0;
let oddSwaps = false;

function entryAt(row: usize, column: usize): usize {
  return matrix + row * stride + (column << 2);
}

function moveWords(line: usize, from: usize, count: usize, to: usize): void {
  memory.copy(scratch, line + (from << 2), count << 2);
  memory.copy(line + ((to + count) << 2), line + (to << 2), (from - to) << 2);
  memory.copy(line + (to << 2), scratch, count << 2);
}

/** Moves `count` pivot columns left, past columns that have no pivot. */
function moveColumns(from: usize, count: usize, to: usize): void {
  if (from === to || count === 0) return;
  moveWords(columnOrder, from, count, to);
  for (let i: usize = 0; i < rows; i++) moveWords(entryAt(i, 0), from, count, to);
}

function swapRows(first: usize, second: usize): void {
  swap(entryAt(first, 0), entryAt(second, 0), stride >> 2, 4);
  swap(rowOrder + (first << 2), rowOrder + (second << 2), 1, 4);
  oddSwaps = !oddSwaps;
}

/** Works on a transposed copy of the panel, where each column is one long vector. */
function factorPanel(top: usize, left: usize, width: usize): usize {
  const height = rows - top;
  const columnBytes = height << 2;
  for (let i: usize = 0; i < height; i++) {
    const row = entryAt(top + i, left);
    for (let j: usize = 0; j < width; j++) store<i32>(scratch + j * columnBytes + (i << 2), load<i32>(row + (j << 2)));
  }
  let rank: usize = 0;
  let pivotColumns: usize = 0;
  for (let j: usize = 0; j < width; j++) {
    const column = scratch + j * columnBytes;
    let found = rank;
    while (found < height && load<i32>(column + (found << 2)) === 0) found++;
    if (found === height) continue;
    if (found !== rank) {
      swap(scratch + (rank << 2), scratch + (found << 2), width, columnBytes);
      swapRows(top + rank, top + found);
    }
    const pivot = column + (rank << 2);
    const inverse = invert(load<i32>(pivot));
    store<i32>(pivotInverses + ((top + rank) << 2), inverse);
    rank++;
    pivotColumns |= 1 << j;
    scale(pivot + 4, inverse, height - rank);
    for (let k = j + 1; k < width; k++) {
      const beside = pivot + (k - j) * columnBytes;
      addMultiple(beside + 4, pivot + 4, negate(load<i32>(beside)), height - rank);
    }
  }
  for (let i: usize = 0; i < height; i++) {
    const row = entryAt(top + i, left);
    for (let j: usize = 0; j < width; j++) store<i32>(row + (j << 2), load<i32>(scratch + j * columnBytes + (i << 2)));
  }
  let placed = left;
  for (let j: usize = 0; j < width; j++) {
    if ((pivotColumns >> j) & 1) moveColumns(left + j, 1, placed++);
  }
  return rank;
}

/** Factors the columns from `left`, in the rows from `top` down, and gives their rank. */
function factorColumns(top: usize, left: usize, width: usize): usize {
  if (top === rows) return 0;
  if (width <= PANEL_WIDTH) return factorPanel(top, left, width);
  const middle = left + firstPart(width);
  const rest = left + width - middle;
  const leftRank = factorColumns(top, left, middle - left);
  const below = top + leftRank;
  const upper = entryAt(top, middle);
  solveLower(entryAt(top, left), stride, leftRank, upper, stride, rest);
  addProduct(
    entryAt(below, middle),
    stride,
    -1,
    entryAt(below, left),
    stride,
    upper,
    stride,
    rows - below,
    leftRank,
    rest,
  );
  const rightRank = factorColumns(below, middle, rest);
  moveColumns(middle, rightRank, left + leftRank);
  return leftRank + rightRank;
}

/** Gives the rank. `work` holds PANEL_WIDTH words for each row. */
export function factor(
  entries: usize,
  rowCount: usize,
  columnCount: usize,
  rowOrderOut: usize,
  columnOrderOut: usize,
  pivotInversesOut: usize,
  work: usize,
): usize {
  matrix = entries;
  rows = rowCount;
  stride = columnCount << 2;
  rowOrder = rowOrderOut;
  columnOrder = columnOrderOut;
  pivotInverses = pivotInversesOut;
  scratch = work;
  oddSwaps = false;
  for (let i: usize = 0; i < rowCount; i++) store<u32>(rowOrder + (i << 2), i);
  for (let j: usize = 0; j < columnCount; j++) store<u32>(columnOrder + (j << 2), j);
  return factorColumns(0, 0, columnCount);
}

/** The determinant of the matrix last factored, if that was square and of full rank. */
export function productOfPivots(): i32 {
  let product = 1;
  for (let i: usize = 0; i < rows; i++) product = multiply(product, load<i32>(entryAt(i, i)));
  return oddSwaps ? negate(product) : product;
}
