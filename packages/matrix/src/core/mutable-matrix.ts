import type { Tensor } from "@ringmat/entries/internal";
import {
  entriesOf,
  type IndexRange,
  layout,
  requireIndex,
  type Selector,
  shapeText,
  tensors,
  validateDenseSize,
} from "@ringmat/entries/internal";
import { type ElementOf, type Ring, RingmatError } from "@ringmat/ring";
import { makeComparable } from "../entrywise/deep-equality.ts";
import { helperFor } from "../families/helper-for.ts";
import type { MatrixJSON } from "./json.ts";
import type { Matrix } from "./matrix.ts";
import { isList } from "./nested.ts";
import { StridedSlice } from "./strided-slice.ts";

/** A matrix, a mutable matrix or a view, or an array of rows. */
type Block = Matrix | MutableMatrix | readonly ArrayLike<unknown>[];

/**
 * A dense matrix that changes in place, and keeps its ring. A write that fails changes nothing. Each view is a
 * `MutableMatrix` too: it copies nothing, and writes through. Every writing method returns `this`.
 * @example matrix([[1, 2], [3, 4]]).toMutable().swapRows(0, 1).set(0, 0, 5).toMatrix() // [5 4; 1 2]
 */
export class MutableMatrix<out R extends Ring = Ring> {
  readonly #ring: R;
  #window: StridedSlice<ElementOf<R>>;
  readonly #isView: boolean;
  /** Holds the class that `toMutable` passes in. Each of the two makes the other, so only one can import it. */
  readonly #Matrix: typeof Matrix;

  private constructor(immutable: typeof Matrix, ring: R, window: StridedSlice<ElementOf<R>>, isView: boolean) {
    this.#Matrix = immutable;
    this.#ring = ring;
    this.#window = window;
    this.#isView = isView;
    makeComparable(this);
  }

  /** @internal */
  static copyOf<R extends Ring>({ ring, slice, rows, cols }: Matrix<R>, immutable: typeof Matrix): MutableMatrix<R> {
    return new MutableMatrix(immutable, ring, StridedSlice.whole(ring, entriesOf(slice).slice(), rows, cols), false);
  }

  get ring(): R {
    return this.#ring;
  }

  /** @internal */
  get tensor(): Tensor {
    return this.toMatrix().tensor;
  }

  get rows(): number {
    return this.#window.rows;
  }

  get cols(): number {
    return this.#window.cols;
  }

  get shape(): readonly [rows: number, cols: number] {
    return [this.rows, this.cols];
  }

  at(i: number, j: number): ElementOf<R> {
    requireIndex(i, this.rows, "row");
    requireIndex(j, this.cols, "column");
    return this.#window.at(i, j);
  }

  /** A copy, which later writes do not reach. */
  toMatrix(): Matrix<R> {
    return this.#Matrix.of(helperFor(this.ring).fromEntries(this.rows, this.cols, entriesOf(this.#window)));
  }

  /**
   * Writes one entry, or all that two selectors choose. `values` is then one value for all, a block of that shape, or for a
   * single line a flat list. It is read before anything is written, so it may be a view that overlaps.
   */
  set(rows: Selector, cols: Selector, values: unknown): this {
    const window = this.#window;
    if (typeof rows === "number" && typeof cols === "number" && typeof values !== "object") {
      window.buffer[
        window.positionOf(tensors.resolveIndex(rows, this.rows, "row"), tensors.resolveIndex(cols, this.cols, "column"))
      ] = this.ring.from(values);
      return this;
    }
    const [down, across] = this.#axes(rows, cols);
    const source = entriesOf(this.#read(values, down.length, across.length).slice);
    for (let i = 0; i < down.length; i++) {
      for (let j = 0; j < across.length; j++)
        window.buffer[window.positionOf(down.at(i), across.at(j))] = source[i * across.length + j];
    }
    return this;
  }

  setRow(i: number, values: ArrayLike<unknown> | Block): this {
    return this.set(i, undefined, values);
  }

  setColumn(j: number, values: ArrayLike<unknown> | Block): this {
    return this.set(undefined, j, values);
  }

  /** Writes a block whose top left corner goes to (i, j). */
  setBlock(i: number, j: number, block: Block): this {
    const source = this.#asMatrix(block);
    if (
      ![i, j].every((start) => Number.isInteger(start) && start >= 0) ||
      i + source.rows > this.rows ||
      j + source.cols > this.cols
    ) {
      throw new RingmatError(
        "out-of-range",
        `A ${shapeText(source)} block at (${i}, ${j}) does not fit in a ${shapeText(this)} matrix.`,
      );
    }
    return this.set({ start: i, end: i + source.rows }, { start: j, end: j + source.cols }, source);
  }

  fill(value: unknown): this {
    return this.assign(this.#Matrix.filled(this.ring, this.rows, this.cols, value));
  }

  /** Copies a block of the same shape into all entries. */
  assign(block: ArrayLike<unknown> | Block): this {
    return this.set(undefined, undefined, block);
  }

  /** Views that exist keep their size, and still write through. A 0×0 matrix takes its width from its first row. */
  appendRow(values: ArrayLike<unknown> | Block): this {
    if (this.#isView)
      throw new RingmatError("invalid-argument", "A view cannot grow. Append to the matrix that it shows.");
    const cols = this.rows + this.cols > 0 ? this.cols : isList(values) ? values.length : this.#asMatrix(values).size;
    const row = entriesOf(this.#read(values, 1, cols).slice);
    validateDenseSize(this.rows + 1, cols);
    const { buffer } = this.#window;
    for (const entry of row) buffer.push(entry);
    this.#window = StridedSlice.whole(this.ring, buffer, this.rows + 1, cols);
    return this;
  }

  scaleInPlace(factor: unknown): this {
    return this.assign(this.toMatrix().scale(this.ring.from(factor)));
  }

  /** Adds `factor` times a block of the same shape, or times one value to every entry. */
  addInPlace(values: unknown, factor: unknown = this.ring.one): this {
    return this.assign(this.toMatrix().add(this.#read(values, this.rows, this.cols).scale(this.ring.from(factor))));
  }

  swapRows(i: number, k: number): this {
    const [first, second] = [this.rowView(i).toMatrix(), this.rowView(k).toMatrix()];
    return this.setRow(i, second).setRow(k, first);
  }

  scaleRow(i: number, factor: unknown): this {
    this.rowView(i).scaleInPlace(factor);
    return this;
  }

  /** Adds `factor` times row `source` to row `target`. */
  addRowMultiple(target: number, source: number, factor: unknown): this {
    this.rowView(target).addInPlace(this.rowView(source), factor);
    return this;
  }

  rowView(i: number): MutableMatrix<R> {
    return this.submatrixView(tensors.resolveIndex(i, this.rows, "row"));
  }

  columnView(j: number): MutableMatrix<R> {
    return this.submatrixView(undefined, tensors.resolveIndex(j, this.cols, "column"));
  }

  /** The main diagonal, as a column. */
  diagonalView(): MutableMatrix<R> {
    return this.#view(this.#window.diagonalView());
  }

  transposeView(): MutableMatrix<R> {
    return this.#view(this.#window.transposeView());
  }

  /** By ranges or single indices. */
  submatrixView(rows?: IndexRange | number, cols?: IndexRange | number): MutableMatrix<R> {
    if (isList(rows) || isList(cols)) {
      throw new RingmatError(
        "invalid-argument",
        "A view takes ranges such as { start: 1, end: 3 }. To write to listed indices, use set.",
      );
    }
    return this.#view(this.#window.window(...this.#axes(rows, cols)));
  }

  toString(): string {
    return this.toMatrix().toString();
  }

  /** What `JSON.stringify` writes: the JSON of a `Matrix`. */
  toJSON(): MatrixJSON {
    return this.toMatrix().toJSON();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `MutableMatrix ${shapeText(this)} over ${this.ring}\n${layout.text(this.#window, (entry) => this.ring.format(entry), { shorten: true })}`;
  }

  #view(window: StridedSlice<ElementOf<R>>): MutableMatrix<R> {
    return new MutableMatrix(this.#Matrix, this.ring, window, true);
  }

  #axes(rows: Selector, cols: Selector): [tensors.Axis, tensors.Axis] {
    return [tensors.axisOf(rows, this.rows, "row"), tensors.axisOf(cols, this.cols, "column")];
  }

  #asMatrix(block: unknown): Matrix {
    if (block instanceof MutableMatrix) return block.toMatrix().over(this.ring);
    if (block instanceof this.#Matrix) return block.over(this.ring);
    return isList(block) && block.length > 0 && !isList(block[0])
      ? this.#Matrix.rowVector(this.ring, block)
      : this.#Matrix.from(this.ring, block as unknown[][]);
  }

  /** Copies the values into this ring and shape. A row serves for a column, and the other way round. */
  #read(values: unknown, rows: number, cols: number): Matrix {
    if (!isList(values) && !(values instanceof this.#Matrix || values instanceof MutableMatrix))
      return this.#Matrix.filled(this.ring, rows, cols, values);
    const source = this.#asMatrix(values);
    const isLine = Math.min(rows, cols) <= 1 && Math.min(source.rows, source.cols) <= 1;
    if (isLine && source.size === rows * cols) return source.reshape(rows, cols);
    if (source.rows === rows && source.cols === cols) return source;
    throw new RingmatError("shape-mismatch", `Cannot write ${shapeText(source)} values to ${rows}x${cols} places.`);
  }
}
