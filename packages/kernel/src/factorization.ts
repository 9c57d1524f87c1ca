import { LIFTING_PRIME_LIMIT, type Modulus, type WordMatrix, wordsPerEntry } from "./word-matrix.ts";
import { type Workspace, withWorkspace } from "./workspace.ts";

/** Must equal the constant of this name in assembly/lu.ts. */
const PANEL_WIDTH = 8;

/** Up to this side, a determinant is quicker without the recursive LU. */
const MAX_SMALL_SIZE = 120;

/** P·A·Q = L·U modulo a prime. */
export interface Factorization<M extends Modulus = number> {
  readonly prime: M;
  readonly rank: number;
  /** Row i of P·A is row `rowOrder[i]` of A. The first `rank` of them are independent. */
  readonly rowOrder: Int32Array;
  /** The pivot columns of A's echelon form, ascending, then the other columns, ascending. */
  readonly columnOrder: Int32Array;
  /** L strictly below the diagonal, and U from the diagonal on. */
  readonly factors: WordMatrix;
  readonly pivotInverses: Int32Array;
  /** 0 unless A is square and invertible. */
  readonly determinant: bigint;
}

/** Factors matrices of one shape in place, modulo the kernel's current prime. */
class Factorer {
  readonly rowOrder: number;
  readonly columnOrder: number;
  readonly pivotInverses: number;
  readonly factor: (entries: number) => number;

  constructor(workspace: Workspace, rows: number, cols: number, width = 1) {
    this.rowOrder = workspace.reserve(rows);
    this.columnOrder = workspace.reserve(cols);
    this.pivotInverses = workspace.reserve(width * rows);
    const scratch = workspace.reserve(width * Math.max(PANEL_WIDTH * rows, cols));
    this.factor = (entries) =>
      workspace.kernel.factor(entries, rows, cols, this.rowOrder, this.columnOrder, this.pivotInverses, scratch);
  }
}

/** Computes the determinants of square matrices that are stacked one below the other. */
export function determinantsModulo({ rows, cols, words }: WordMatrix, prime: number): Int32Array {
  return withWorkspace((workspace) => {
    const determinants = new Int32Array(cols === 0 ? 1 : rows / cols);
    if (cols <= MAX_SMALL_SIZE && prime < LIFTING_PRIME_LIMIT) {
      const entries = workspace.write(words);
      workspace.setModulus(prime);
      return determinants.map((_, k) => workspace.kernel.determinantInDoubles(entries + 4 * k * cols * cols, cols));
    }
    const entries = workspace.writeResidues(words, prime);
    const { factor } = new Factorer(workspace, cols, cols);
    return determinants.map((_, k) =>
      factor(entries + 4 * k * cols * cols) === cols ? Number(workspace.kernel.productOfPivots()) : 0,
    );
  });
}

/** Without `keepsFactors`, the `factors` have no words, which spares a copy of the matrix. */
export function factorModulo<M extends Modulus>(
  { rows, cols, words }: WordMatrix,
  prime: M,
  keepsFactors = true,
): Factorization<M> {
  return withWorkspace((workspace) => {
    const width = wordsPerEntry(prime);
    const entries = workspace.writeResidues(words, prime);
    const { factor, rowOrder, columnOrder, pivotInverses } = new Factorer(workspace, rows, cols, width);
    const rank = factor(entries);
    return {
      prime,
      rank,
      rowOrder: workspace.read(rowOrder, rows),
      columnOrder: workspace.read(columnOrder, cols),
      factors: { rows, cols, words: workspace.read(entries, keepsFactors ? words.length : 0) },
      pivotInverses: workspace.read(pivotInverses, width * rank),
      determinant: rank === rows && rank === cols ? BigInt.asUintN(64, workspace.kernel.productOfPivots()) : 0n,
    };
  });
}

/** Copies the words of each row from column `start` on into one array. */
function rightPart(words: Int32Array, rows: number, stride: number, start: number, spare = 0): Int32Array {
  const part = new Int32Array(rows * (stride - start) + spare);
  for (let i = 0; i < rows; i++) part.set(words.subarray(i * stride + start, (i + 1) * stride), i * (stride - start));
  return part;
}

/** Substitution takes this many columns at a time, and reports after each. */
const SUBSTITUTED_COLUMNS = 512;

/** Takes `cols` columns, whose rows follow each other without a gap, through the inverse of U. */
function substituteBack(
  workspace: Workspace,
  upper: number,
  stride: number,
  inverses: number,
  size: number,
  block: number,
  cols: number,
  width: number,
): void {
  for (let first = 0; first < cols; first += SUBSTITUTED_COLUMNS) {
    const count = Math.min(SUBSTITUTED_COLUMNS, cols - first);
    workspace.kernel.solveUpper(upper, stride, inverses, size, block + 4 * width * first, 4 * width * cols, count);
    workspace.listener?.(first + count);
  }
}

/** The non-zero rows of the reduced echelon form, in the columns that have no pivot. */
export function reduceModulo({ prime, rank, factors, pivotInverses }: Factorization<Modulus>): WordMatrix {
  const width = wordsPerEntry(prime);
  const [stride, free] = [width * factors.cols, factors.cols - rank];
  if (rank * free === 0) return { rows: rank, cols: free, words: new Int32Array(0) };
  return withWorkspace((workspace) => {
    const upper = workspace.write(factors.words.subarray(0, rank * stride));
    const block = workspace.write(rightPart(factors.words, rank, stride, width * rank));
    workspace.setModulus(prime);
    substituteBack(workspace, upper, 4 * stride, workspace.write(pivotInverses), rank, block, free, width);
    return { rows: rank, cols: free, words: workspace.read(block, width * rank * free) };
  });
}

/**
 * Cramer's rule for [A | B], where A has `size` columns: the entries of d·X with A·X = B, and then d, the determinant of A's top
 * square. It gives `singular` where that is 0, and `inconsistent` where X fails the rows below. A `denominator` replaces d.
 */
export function cramerModulo(
  { rows, cols, words }: WordMatrix,
  size: number,
  prime: number,
  denominator?: number,
): Int32Array | "singular" | "inconsistent" {
  return withWorkspace((workspace) => {
    const { kernel } = workspace;
    const [stride, free] = [4 * cols, cols - size];
    const entries = workspace.writeResidues(words, prime);
    const { factor, columnOrder, pivotInverses } = new Factorer(workspace, size, cols);
    if (factor(entries) < size || workspace.view(columnOrder, size)[size - 1] >= size) return "singular";
    const multiplier = denominator ?? Number(kernel.productOfPivots());
    const [solution, below] = [entries + 4 * size, entries + size * stride];
    kernel.solveUpper(entries, stride, pivotInverses, size, solution, stride, free);
    if (rows > size)
      kernel.addProduct(below + 4 * size, stride, -1, below, stride, solution, stride, rows - size, size, free);
    if (rightPart(workspace.view(below, (rows - size) * cols), rows - size, cols, size).some(Boolean))
      return "inconsistent";
    for (let i = 0; i < size; i++) kernel.scale(solution + i * stride, multiplier, free);
    const result = rightPart(workspace.view(entries, size * cols), size, cols, size, 1);
    result[size * free] = multiplier;
    return result;
  });
}

/** Solves for this many columns of the identity at a time. */
const INVERSE_COLUMNS = 64;

/** A⁻¹ for a regular A. Each column of L⁻¹ starts with zeros, on which it does no work. */
export function invertModulo({
  prime,
  rank: size,
  rowOrder,
  factors,
  pivotInverses,
}: Factorization<Modulus>): WordMatrix {
  return withWorkspace((workspace) => {
    const { kernel } = workspace;
    const width = wordsPerEntry(prime);
    const stride = 4 * width * size;
    const [triangles, inverses, block] = [
      workspace.write(factors.words),
      workspace.write(pivotInverses),
      workspace.allocate(width * size * size),
    ];
    const found = workspace.view(block, width * size * size);
    for (let i = 0; i < size; i++) found[width * i * (size + 1)] = 1;
    workspace.setModulus(prime);
    for (let first = 0; first < size; first += INVERSE_COLUMNS) {
      const corner = first * (stride + 4 * width);
      kernel.solveLower(
        triangles + corner,
        stride,
        size - first,
        block + corner,
        stride,
        Math.min(INVERSE_COLUMNS, size - first),
      );
    }
    substituteBack(workspace, triangles, stride, inverses, size, block, size, width);
    const words = new Int32Array(found.length);
    for (let i = 0; i < size; i++)
      for (let j = 0; j < size; j++)
        for (let w = 0; w < width; w++) words[width * (i * size + rowOrder[j]) + w] = found[width * (i * size + j) + w];
    return { rows: size, cols: size, words };
  });
}
