import { describe, mapLocated, requireFunction } from "@ringmat/basics";
import type { Helper, Slice } from "@ringmat/entries";
import * as entries from "@ringmat/entries";
import {
  entriesOf,
  isSparse,
  layout,
  multiplySlices,
  requireIndex,
  requireSameShape,
  rowsOf,
  type Selector,
  shapeText,
  type Tensor,
  tensors,
  toSparse,
  validateSparseCount,
  validateSparseSize,
  visitNonZeros,
} from "@ringmat/entries/internal";
import { toInteger } from "@ringmat/integers";
import type { RationalField } from "@ringmat/ring";
import { type ElementOf, fromDouble, QQ, type Ring, RingmatError } from "@ringmat/ring";
import { commonRing, doubleOf, readElements, requireRing } from "@ringmat/ring/internal";
import { complement } from "../basics/indices.ts";
import type { CommonRing } from "../basics/result-rings.ts";
import type { ContainerKind, Over } from "../entrywise/container.ts";
import { Entrywise } from "../entrywise/entrywise.ts";
import { helperFor } from "../families/helper-for.ts";
import { bytesOfSlice, sliceOfBytes } from "./bytes.ts";
import { checkMatrixJson, type MatrixJSON, matrixJson, sliceOfJson } from "./json.ts";
import {
  concatInOneRing,
  flatSlice,
  isColumnOrder,
  type OrderOptions,
  readList,
  type StorageOptions,
  sparseWithout,
  storedDiagonal,
  tabulatedSlice,
  tripleSlice,
} from "./making.ts";
import { MutableMatrix } from "./mutable-matrix.ts";
import { flatten, isList, type Rows } from "./nested.ts";
import { slicePower } from "./power.ts";
import { type RandomOptions, randomSlice } from "./random.ts";

interface Matrices extends ContainerKind {
  readonly container: Matrix<this["ring"]>;
}

/**
 * An immutable matrix over a ring. Indices start at 0. Matrices over two rings mix in their smallest common ring.
 * @example Matrix.from(QQ, [[1, "1/2"], ["0.8", 3n]]).pow(2) // [7/5 2; 16/5 47/5]
 */
export class Matrix<out R extends Ring = Ring> extends Entrywise<R, Matrices> {
  readonly rows: number;
  readonly cols: number;
  readonly #bar: number | undefined;

  private constructor(slice: Slice, helper: Helper, bar?: number) {
    super(slice, helper);
    this.rows = slice.rows;
    this.cols = slice.cols;
    this.#bar = bar;
    Object.freeze(this);
  }

  /** From an array of rows, each entry being anything that `ring.from` takes. */
  static from<R extends Ring>(ring: R, rows: Rows): Matrix<R> {
    const helper = helperFor(ring);
    const flat = flatten(rows);
    const elements = readElements(ring, flat.values, flat.placeOf);
    return new Matrix(helper.fromEntries(flat.rows, flat.cols, elements), helper);
  }

  /** From one list of values, in row order unless `order` says otherwise. */
  static fromFlat<R extends Ring>(
    ring: R,
    rows: number,
    cols: number,
    values: ArrayLike<unknown>,
    options: OrderOptions = {},
  ): Matrix<R> {
    return Matrix.of(flatSlice(ring, rows, cols, values, options));
  }

  /**
   * From doubles, as in a `Float64Array`. Each gives its exact value, as with `fromDouble`.
   * @example Matrix.fromDoubles(1, 2, Float64Array.of(0.5, 2 ** 60)) // [1/2 1152921504606846976]
   */
  static fromDoubles(
    rows: number,
    cols: number,
    values: ArrayLike<number>,
    options: OrderOptions = {},
  ): Matrix<RationalField> {
    return Matrix.of(flatSlice(QQ, rows, cols, values, options, (value) => fromDouble(value as number)));
  }

  /**
   * From the indices of the entries in row order, over a finite ring. Each takes one byte, or past 256 elements two, the low one first.
   * @example inverse(Matrix.fromBytes(GF(2, 8), 1, 1, Uint8Array.of(0x53))).toBytes()[0] // 202
   */
  static fromBytes<R extends Ring>(ring: R, rows: number, cols: number, bytes: Uint8Array): Matrix<R> {
    return Matrix.of(sliceOfBytes(ring, rows, cols, bytes));
  }

  /**
   * From what `JSON.parse` makes of a matrix's JSON. With `ring`, the result lies over that ring, which may be one of your own.
   * @example Matrix.fromJSON({ version: 1, ring: "GF(7)", rows: 1, cols: 2, entries: [["1", "1/2"]] }) // [1 4]
   */
  static fromJSON<R extends Ring = Ring>(data: unknown, options: { readonly ring?: R } = {}): Matrix<R> {
    if (typeof data !== "object" || data === null || Array.isArray(data)) {
      const hint = typeof data === "string" ? "Read text with parseMatrix" : "Read rows with matrix(rows)";
      throw new RingmatError(
        "invalid-argument",
        `Expected the object that JSON.parse gives, but got ${describe(data)}. ${hint}.`,
      );
    }
    // A caller such as Array.map passes an index here.
    const ring = options?.ring;
    if (ring !== undefined) requireRing(ring);
    const checked = checkMatrixJson({ ...data }, ring);
    const stored = Matrix.of<R>(sliceOfJson(checked)).withBar(checked.bar);
    return ring ? stored.over(ring) : stored;
  }

  /** From rows of matrices. It is sparse if any of them is. */
  static fromBlocks<R extends Ring>(blocks: readonly (readonly Matrix<R>[])[]): Matrix<R>;
  static fromBlocks(blocks: readonly (readonly Matrix[])[]): Matrix;
  static fromBlocks(blocks: readonly (readonly Matrix[])[]): Matrix {
    if (!Array.isArray(blocks) || !blocks.every(Array.isArray)) {
      throw new RingmatError("invalid-argument", "Blocks come as rows of matrices, as in [[A, B], [C, D]].");
    }
    const { slice } = concatInOneRing(
      blocks.map((row) => concatInOneRing(row.map(tensorOfMatrix), 1)),
      0,
    );
    return Matrix.of(slice);
  }

  /** On a storage of your own, as `ringmat/entries` describes it. `helper` makes the slices of the results. */
  static fromSlice<R extends Ring, Capabilities = unknown>(
    slice: Slice<ElementOf<R>> & { readonly ring: R } & Capabilities,
    helper?: Helper<ElementOf<R>>,
  ): Matrix<R> {
    if (typeof slice?.at !== "function" || ![slice.rows, slice.cols].every((n) => Number.isSafeInteger(n) && n >= 0)) {
      throw new RingmatError("invalid-argument", "A slice has a ring, counts of rows and cols, and an at method.");
    }
    if (helper && helper.ring !== slice.ring) {
      throw new RingmatError("ring-mismatch", `The slice is over ${slice.ring}, but the helper is for ${helper.ring}.`);
    }
    if (slice instanceof MutableMatrix) return slice.toMatrix();
    return new Matrix(slice, helper ?? helperFor(slice.ring));
  }

  /** @internal Wraps a result. The caller knows that its ring is R. */
  static of<R extends Ring = Ring>(slice: Slice): Matrix<R> {
    return new Matrix(slice, helperFor(slice.ring));
  }

  /** Stores only the non-zero entries. Triples at one place add up. */
  static sparse<R extends Ring>(
    ring: R,
    rows: number,
    cols: number,
    triples: Iterable<readonly unknown[]> = [],
  ): Matrix<R> {
    return Matrix.of(tripleSlice(ring, rows, cols, triples));
  }

  /** Square, and in diagonal storage. */
  static diagonal<R extends Ring>(ring: R, values: ArrayLike<unknown>): Matrix<R> {
    const diagonal = readList(helperFor(ring).ring, values);
    return Matrix.of(storedDiagonal(ring, diagonal.length, diagonal.length, diagonal, { storage: "diagonal" }));
  }

  /** Square, unless `cols` is given. */
  static zeros<R extends Ring>(ring: R, rows: number, cols: number = rows, options: StorageOptions = {}): Matrix<R> {
    const helper = helperFor(ring);
    return Matrix.of(
      options.storage ? storedDiagonal(ring, rows, cols, [], options) : entries.zeroSlice(helper, rows, cols),
    );
  }

  /** Dense, unless `storage` says otherwise. */
  static identity<R extends Ring>(ring: R, size: number, options: StorageOptions = {}): Matrix<R> {
    const helper = helperFor(ring);
    if (!options.storage) return Matrix.of(entries.identitySlice(helper, size));
    validateSparseSize(size, size);
    validateSparseCount(size);
    return Matrix.of(storedDiagonal(ring, size, size, new Array(size).fill(ring.one), options));
  }

  /** Square, unless `cols` is given. */
  static ones<R extends Ring>(ring: R, rows: number, cols: number = rows): Matrix<R> {
    return Matrix.filled(ring, rows, cols, helperFor(ring).ring.one);
  }

  /** With one value in every place. */
  static filled<R extends Ring>(ring: R, rows: number, cols: number, value: unknown): Matrix<R> {
    const helper = helperFor(ring);
    const element = ring.from(value);
    return Matrix.of(entries.tabulate(helper, rows, cols, () => element));
  }

  /** With `valueAt(i, j)` in row i and column j. */
  static tabulate<R extends Ring>(
    ring: R,
    rows: number,
    cols: number,
    valueAt: (i: number, j: number) => unknown,
  ): Matrix<R> {
    requireFunction(valueAt);
    return Matrix.of(tabulatedSlice(ring, rows, cols, valueAt));
  }

  /** A 1×n matrix. */
  static rowVector<R extends Ring>(ring: R, values: ArrayLike<unknown>): Matrix<R> {
    return Matrix.fromFlat(ring, 1, values?.length, values);
  }

  /** An n×1 matrix. */
  static columnVector<R extends Ring>(ring: R, values: ArrayLike<unknown>): Matrix<R> {
    return Matrix.fromFlat(ring, values?.length, 1, values);
  }

  /**
   * The same seed gives the same matrix.
   * @example isUnimodular(Matrix.random(ZZ, 4, 4, { seed: 1, structure: "unimodular" })) // true
   */
  static random<R extends Ring>(ring: R, rows: number, cols: number = rows, options: RandomOptions = {}): Matrix<R> {
    return Matrix.of(randomSlice(ring, rows, cols, options));
  }

  /** @internal */
  get slice(): Slice<ElementOf<R>> {
    return this.stored;
  }

  /** In an augmented matrix [A | b], the number of columns before the bar. It is printed, and `solve` splits there. */
  get bar(): number | undefined {
    return this.#bar;
  }

  get shape(): readonly [rows: number, cols: number] {
    return [this.rows, this.cols];
  }

  /** The entry in row i and column j, counted from 0. */
  at(i: number, j: number): ElementOf<R> {
    requireIndex(i, this.rows, "row");
    requireIndex(j, this.cols, "column");
    return this.slice.at(i, j);
  }

  /** A negative index counts from the end. */
  row(i: number): Matrix<R> {
    return this.#sibling(entries.row(this.helper, this.slice, tensors.resolveIndex(i, this.rows, "row")));
  }

  /** A negative index counts from the end. */
  column(j: number): Matrix<R> {
    return this.#sibling(entries.column(this.helper, this.slice, tensors.resolveIndex(j, this.cols, "column")));
  }

  /** The main diagonal as a column, or the one that many places above it. */
  diagonal(offset = 0): Matrix<R> {
    const shift = Number(toInteger(offset, "The offset"));
    const [top, left] = [Math.max(-shift, 0), Math.max(shift, 0)];
    const length = Math.max(Math.min(this.rows - top, this.cols - left), 0);
    return this.#sibling(entries.tabulate(this.helper, length, 1, (k) => this.slice.at(top + k, left + k)));
  }

  /**
   * Each selector is an index, a range or a list of indices.
   * @example matrix([[1, 2, 3], [4, 5, 6]]).submatrix({ start: 1 }, [2, 0]) // [6 4]
   */
  submatrix(rows: Selector, cols?: Selector): Matrix<R> {
    return this.#sibling(tensors.select(this.tensor, [rows, cols]).slice);
  }

  /** The submatrix that lacks row i and column j. */
  without(i: number, j: number): Matrix<R> {
    requireIndex(i, this.rows, "row");
    requireIndex(j, this.cols, "column");
    if (isSparse(this.slice)) return this.#sibling(sparseWithout(this.slice, i, j));
    return this.submatrix(complement([i], this.rows), complement([j], this.cols));
  }

  /** One of the two lengths may be -1, for what the other leaves. */
  reshape(rows: number, cols: number, options: OrderOptions = {}): Matrix<R> {
    if (isColumnOrder(options)) return this.transpose().reshape(cols, rows).transpose();
    return this.rebuilt(tensors.reshape(this.tensor, [rows, cols]));
  }

  /** The rows, as new arrays of elements. */
  toArray(): ElementOf<R>[][] {
    return rowsOf(this.slice);
  }

  /** All entries, in row order unless `order` says otherwise. */
  toFlatArray(options: OrderOptions = {}): ElementOf<R>[] {
    return entriesOf((isColumnOrder(options) ? this.transpose() : this).slice).slice();
  }

  /** The rows, with each entry as plain text that reads back. */
  toStrings(): string[][] {
    return this.toArray().map((row) => row.map((entry) => this.ring.format(entry)));
  }

  /**
   * The rows, with each entry as the nearest double. The entries must be real.
   * @example matrix([["1/4", "sqrt(2)"]]).toNumbers() // [[0.25, 1.4142135623730951]]
   */
  toNumbers(): number[][] {
    return this.toArray().map((row, i) =>
      mapLocated(
        row,
        (j) => `Entry [${i}][${j}]`,
        (entry) => doubleOf(this.ring, entry),
      ),
    );
  }

  /** The entries' indices, as `fromBytes` takes them. */
  toBytes(): Uint8Array {
    return bytesOfSlice(this.toDense().slice);
  }

  /** The non-zero entries in row order, as `Matrix.sparse` takes them. */
  toTriples(): [i: number, j: number, value: ElementOf<R>][] {
    const triples: [number, number, ElementOf<R>][] = [];
    visitNonZeros(this.slice, (value, i, j) => triples.push([i, j, value]));
    return triples;
  }

  /** In diagonal storage. The matrix must be diagonal. */
  toDiagonal(): Matrix<R> {
    if (this.isDiagonal()) return this.#sibling(toSparse(this.slice, "diagonal"));
    throw new RingmatError("invalid-argument", "The matrix has entries off its diagonal. Use toSparse.");
  }

  /** A dense copy that can be written to. */
  toMutable(): MutableMatrix<R> {
    return MutableMatrix.copyOf(this, Matrix);
  }

  /** With the bar of an augmented matrix after this many columns, or without one. */
  withBar(bar: number | undefined): Matrix<R> {
    if (bar === undefined || (Number.isInteger(bar) && bar > 0 && bar < this.cols))
      return new Matrix(this.slice, this.helper, bar);
    throw new RingmatError(
      "out-of-range",
      `A bar stands between two of the ${this.cols} columns, and cannot follow ${describe(bar)} of them.`,
    );
  }

  isSquare(): boolean {
    return this.rows === this.cols;
  }

  isIdentity(): boolean {
    return entries.isIdentity(this.helper, this.slice);
  }

  isSymmetric(): boolean {
    return this.equals(this.transpose());
  }

  /** Symbols count as real. */
  isHermitian(): boolean {
    return this.equals(this.conjugateTranspose());
  }

  /** This and the tests for triangles take any shape. */
  isDiagonal(): boolean {
    return this.#isZeroWhere((i, j) => i !== j);
  }

  isUpperTriangular(): boolean {
    return this.#isZeroWhere((i, j) => i > j);
  }

  isLowerTriangular(): boolean {
    return this.#isZeroWhere((i, j) => i < j);
  }

  /** The matrix product. */
  mul<A extends Ring>(this: Matrix<A>, other: Matrix<NoInfer<A>>): Matrix<A>;
  mul<A extends Ring, B extends Ring>(this: Matrix<A>, other: Matrix<B>): Matrix<CommonRing<A, B>>;
  mul(other: Matrix): Matrix {
    const [a, b] = inCommonRing(this, other);
    return a.#sibling(multiplySlices(a.helper, a.slice, b.slice));
  }

  /** For an exponent from 0. The function `power` takes negative ones too. */
  pow(exponent: number | bigint): Matrix<R> {
    requireSquare(this, "A power");
    const n = toInteger(exponent, "The exponent");
    if (n < 0n) throw new RingmatError("invalid-argument", `pow takes no negative exponent. Use power(A, ${n}).`);
    return this.#sibling(slicePower(this.helper, this.slice, n));
  }

  transpose(): Matrix<R> {
    return this.#sibling(entries.transpose(this.helper, this.slice));
  }

  /** Aᴴ. Symbols count as real. */
  conjugateTranspose(): Matrix<R> {
    return this.conjugate().transpose();
  }

  /** One line for each row, with aligned columns, and nothing left out. `formatMatrix` has more choices. */
  override toString(): string {
    if (this.bar === undefined) return entries.toText(this.helper, this.slice);
    return layout.text(this.slice, (entry) => this.ring.format(entry), {}, this.bar);
  }

  /** What `JSON.stringify` writes, and `Matrix.fromJSON` and `parseMatrix` read back. */
  toJSON(): MatrixJSON {
    return matrixJson(this, (entry) => this.ring.format(entry));
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const storage = this.storage === "dense" ? "" : `, ${this.storage}`;
    return `Matrix ${shapeText(this)} over ${this.ring}${storage}\n${layout.text(this.slice, (entry) => this.ring.format(entry), { shorten: true }, this.bar)}`;
  }

  /** @internal */
  rebuilt<S extends Ring = R>({ slice, helper }: Tensor): Over<Matrices, S> {
    validateSparseSize(slice.rows, slice.cols);
    return new Matrix(slice, helper, slice.cols === this.cols ? this.bar : undefined);
  }

  /** @internal */
  afterReduction(tensor: Tensor): Tensor {
    return tensor;
  }

  /** @internal */
  tensorOfSameKind(other: unknown): Tensor {
    return tensorOfMatrix(other);
  }

  /** @internal */
  operand(other: unknown, verb: string): Tensor | undefined {
    if (!isList(other) && !(other instanceof Entrywise || other instanceof MutableMatrix)) return undefined;
    requireMatrix(other);
    requireSameShape(verb, this, other);
    return other.tensor;
  }

  #sibling(slice: Slice): Matrix<R> {
    return new Matrix(slice, this.helper);
  }

  #isZeroWhere(isOutside: (i: number, j: number) => boolean): boolean {
    let isZero = true;
    visitNonZeros(this.slice, (_, i, j) => {
      isZero &&= !isOutside(i, j);
    });
    return isZero;
  }
}

export function requireMatrix(value: unknown): asserts value is Matrix {
  if (value instanceof Matrix) return;
  let hint = typeof value === "string" ? "parseMatrix(text)" : "matrix(rows) or Matrix.from(ring, rows)";
  if (value instanceof MutableMatrix || value instanceof Entrywise) hint = "its toMatrix()";
  throw new RingmatError("invalid-argument", `Expected a Matrix, but got ${describe(value)}. Make one with ${hint}.`);
}

function tensorOfMatrix(value: unknown): Tensor {
  requireMatrix(value);
  return value.tensor;
}

/** Checks for a square matrix. `what` names the operation in an error. */
export function requireSquare(a: Matrix, what: string): void {
  requireMatrix(a);
  if (a.rows === a.cols) return;
  throw new RingmatError("not-square", `${what} needs a square matrix, but this one is ${shapeText(a)}.`);
}

export function inCommonRing(a: Matrix, b: Matrix): [Matrix, Matrix] {
  requireMatrix(b);
  const ring = commonRing(a.ring, b.ring);
  return [a.over(ring), b.over(ring)];
}
