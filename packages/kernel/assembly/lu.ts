// Rank-revealing LU modulo a prime, in place: P·A·Q = L·U, with L strictly below the diagonal and U from it on.
// It halves the columns again and again, so that most of its O(n³) work is in products (Toledo, 1997).
// Q moves the pivot columns of A's echelon form to the front, and keeps the order among them and among the rest.
import { reportColumns } from "./progress";
import { addMultiple, addProduct, invert, multiply, negate, read, scale } from "./residues";
import { firstPart, solveLower } from "./triangular";
import { swap } from "./vector";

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

function entryAt<T>(row: usize, column: usize): usize {
  return matrix + row * stride + (column << alignof<T>());
}

function moveWords<T>(line: usize, from: usize, count: usize, to: usize): void {
  memory.copy(scratch, line + (from << alignof<T>()), count << alignof<T>());
  memory.copy(line + ((to + count) << alignof<T>()), line + (to << alignof<T>()), (from - to) << alignof<T>());
  memory.copy(line + (to << alignof<T>()), scratch, count << alignof<T>());
}

/** Moves `count` pivot columns left, past columns that have no pivot. */
function moveColumns<T>(from: usize, count: usize, to: usize): void {
  if (from === to || count === 0) return;
  moveWords<i32>(columnOrder, from, count, to);
  for (let i: usize = 0; i < rows; i++) moveWords<T>(entryAt<T>(i, 0), from, count, to);
}

function swapRows<T>(first: usize, second: usize): void {
  swap<T>(entryAt<T>(first, 0), entryAt<T>(second, 0), stride >> alignof<T>(), sizeof<T>());
  swap<i32>(rowOrder + (first << 2), rowOrder + (second << 2), 1, 4);
  oddSwaps = !oddSwaps;
}

/** Factors a narrow panel. It works on a transposed copy, where each column is one long vector. */
function factorPanel<T>(top: usize, left: usize, width: usize): usize {
  const height = rows - top;
  const columnBytes = height << alignof<T>();
  for (let i: usize = 0; i < height; i++) {
    const row = entryAt<T>(top + i, left);
    for (let j: usize = 0; j < width; j++)
      store<T>(scratch + j * columnBytes + (i << alignof<T>()), read<T>(row + (j << alignof<T>())));
  }
  let rank: usize = 0;
  let pivotColumns: usize = 0;
  for (let j: usize = 0; j < width; j++) {
    const column = scratch + j * columnBytes;
    let found = rank;
    while (found < height && read<T>(column + (found << alignof<T>())) === 0) found++;
    if (found === height) continue;
    if (found !== rank) {
      swap<T>(scratch + (rank << alignof<T>()), scratch + (found << alignof<T>()), width, columnBytes);
      swapRows<T>(top + rank, top + found);
    }
    const pivot = column + (rank << alignof<T>());
    const inverse = invert<T>(read<T>(pivot));
    store<T>(pivotInverses + ((top + rank) << alignof<T>()), inverse);
    rank++;
    pivotColumns |= 1 << j;
    scale<T>(pivot + sizeof<T>(), inverse, height - rank);
    for (let k = j + 1; k < width; k++) {
      const beside = pivot + (k - j) * columnBytes;
      addMultiple<T>(beside + sizeof<T>(), pivot + sizeof<T>(), negate<T>(read<T>(beside)), height - rank);
    }
  }
  for (let i: usize = 0; i < height; i++) {
    const row = entryAt<T>(top + i, left);
    for (let j: usize = 0; j < width; j++)
      store<T>(row + (j << alignof<T>()), read<T>(scratch + j * columnBytes + (i << alignof<T>())));
  }
  let placed = left;
  for (let j: usize = 0; j < width; j++) {
    if ((pivotColumns >> j) & 1) moveColumns<T>(left + j, 1, placed++);
  }
  return rank;
}

/** Factors the columns from `left`, in the rows from `top` down, and gives their rank. */
function factorColumns<T>(top: usize, left: usize, width: usize): usize {
  if (top === rows) return 0;
  if (width <= PANEL_WIDTH) {
    reportColumns(left + width);
    return factorPanel<T>(top, left, width);
  }
  const middle = left + firstPart(width);
  const rest = left + width - middle;
  const leftRank = factorColumns<T>(top, left, middle - left);
  const below = top + leftRank;
  const upper = entryAt<T>(top, middle);
  solveLower<T>(entryAt<T>(top, left), stride, leftRank, upper, stride, rest);
  addProduct<T>(
    entryAt<T>(below, middle),
    stride,
    -1,
    entryAt<T>(below, left),
    stride,
    upper,
    stride,
    rows - below,
    leftRank,
    rest,
  );
  const rightRank = factorColumns<T>(below, middle, rest);
  moveColumns<T>(middle, rightRank, left + leftRank);
  return leftRank + rightRank;
}

/** Factors the whole matrix, and gives its rank. `work` holds PANEL_WIDTH words for each row. */
export function factor<T>(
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
  stride = columnCount << alignof<T>();
  rowOrder = rowOrderOut;
  columnOrder = columnOrderOut;
  pivotInverses = pivotInversesOut;
  scratch = work;
  oddSwaps = false;
  for (let i: usize = 0; i < rowCount; i++) store<u32>(rowOrder + (i << 2), i);
  for (let j: usize = 0; j < columnCount; j++) store<u32>(columnOrder + (j << 2), j);
  return factorColumns<T>(0, 0, columnCount);
}

/** The determinant of the matrix last factored, or of its leading square, if each row had its pivot there. */
export function productOfPivots<T>(): i64 {
  let product: i64 = 1;
  for (let i: usize = 0; i < rows; i++) product = multiply<T>(product, read<T>(entryAt<T>(i, i)));
  return oddSwaps ? negate<T>(product) : product;
}
