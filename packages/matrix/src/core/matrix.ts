import * as entries from "@ringmat/entries";
import { type Helper, helperFor, type Slice } from "@ringmat/entries";
import { entriesOf, mapEntries, requireIndex, rowsOf, shapeText } from "@ringmat/entries/internal";
import { type ElementOf, type Ring, RingmatError } from "@ringmat/ring";
import {
  commonRing,
  conjugate,
  converter,
  describe,
  inferElements,
  mapLocated,
  substitution,
  toInteger,
  traitsOf,
} from "@ringmat/ring/internal";
import { entryPlace, flatten, type Rows } from "./nested.ts";
import { multiplySlices, slicePower } from "./product.ts";
import type { CommonRing, RingWithNumber } from "./result-rings.ts";

/**
 * An immutable matrix over a ring. Indices start at 0. Matrices over two rings mix in their smallest common ring.
 * @example Matrix.from(QQ, [[1, "1/2"], ["0.8", 3n]]).pow(2)
 */
export class Matrix<out R extends Ring = Ring> {
  readonly ring: R;
  readonly rows: number;
  readonly cols: number;
  /** @internal */
  readonly slice: Slice<ElementOf<R>>;
  /** @internal */
  readonly helper: Helper<ElementOf<R>>;

  private constructor(slice: Slice, helper: Helper) {
    this.ring = slice.ring as R;
    this.rows = slice.rows;
    this.cols = slice.cols;
    this.slice = slice;
    this.helper = helper;
    Object.freeze(this);
  }

  /** From an array of rows, each entry being anything that `ring.from` takes. */
  static from<R extends Ring>(ring: R, rows: Rows): Matrix<R> {
    const helper = helperFor(ring);
    const flat = flatten(rows);
    const elements = mapLocated(flat.values, flat.placeOf, (value) => ring.from(value));
    return new Matrix(helper.fromEntries(flat.rows, flat.cols, elements), helper);
  }

  /** On a storage of your own, as `ringmat/entries` describes it. `helper` makes the slices of the results. */
  static fromSlice<R extends Ring>(
    slice: Slice<ElementOf<R>> & { readonly ring: R },
    helper?: Helper<ElementOf<R>>,
  ): Matrix<R> {
    if (typeof slice?.at !== "function" || ![slice.rows, slice.cols].every((n) => Number.isSafeInteger(n) && n >= 0)) {
      throw new RingmatError("invalid-argument", "A slice has a ring, counts of rows and cols, and an at method.");
    }
    if (helper && helper.ring !== slice.ring) {
      throw new RingmatError("ring-mismatch", `The slice is over ${slice.ring}, but the helper is for ${helper.ring}.`);
    }
    return new Matrix(slice, helper ?? helperFor(slice.ring));
  }

  /** @internal For results, whose ring the caller vouches for. */
  static of<R extends Ring = Ring>(slice: Slice): Matrix<R> {
    return new Matrix(slice, helperFor(slice.ring));
  }

  static zeros<R extends Ring>(ring: R, rows: number, cols: number = rows): Matrix<R> {
    return Matrix.of(entries.zeroSlice(helperFor(ring), rows, cols));
  }

  static identity<R extends Ring>(ring: R, size: number): Matrix<R> {
    return Matrix.of(entries.identitySlice(helperFor(ring), size));
  }

  at(i: number, j: number): ElementOf<R> {
    requireIndex(i, this.rows, "row");
    requireIndex(j, this.cols, "column");
    return this.slice.at(i, j);
  }

  toArray(): ElementOf<R>[][] {
    return rowsOf(this.slice);
  }

  toStrings(): string[][] {
    return this.toArray().map((row) => row.map((entry) => this.ring.format(entry)));
  }

  /** The same entries in another ring. It reduces modulo n, and lifts residues as their representatives in [0, n). */
  over<S extends Ring>(ring: S): Matrix<S> {
    if ((ring as Ring) === this.ring) return this as Matrix as Matrix<S>;
    return this.#converted(helperFor(ring), converter(this.ring, ring)) as Matrix<S>;
  }

  /** Puts values in for symbols, all at once. The result lies in the smallest ring for what is left. */
  substitute(values: Readonly<Record<string, unknown>>): Matrix {
    const { ring, apply } = substitution(this.ring, values);
    return this.#converted(helperFor(ring), apply);
  }

  add<A extends Ring>(this: Matrix<A>, other: Matrix<NoInfer<A>>): Matrix<A>;
  add<A extends Ring, B extends Ring>(this: Matrix<A>, other: Matrix<B>): Matrix<CommonRing<A, B>>;
  add(other: Matrix): Matrix {
    const [a, b] = inCommonRing(this, other);
    return a.#sibling(entries.add(a.helper, a.slice, b.slice));
  }

  sub<A extends Ring>(this: Matrix<A>, other: Matrix<NoInfer<A>>): Matrix<A>;
  sub<A extends Ring, B extends Ring>(this: Matrix<A>, other: Matrix<B>): Matrix<CommonRing<A, B>>;
  sub(other: Matrix): Matrix {
    const [a, b] = inCommonRing(this, other);
    return a.#sibling(entries.subtract(a.helper, a.slice, b.slice));
  }

  /** The matrix product. */
  mul<A extends Ring>(this: Matrix<A>, other: Matrix<NoInfer<A>>): Matrix<A>;
  mul<A extends Ring, B extends Ring>(this: Matrix<A>, other: Matrix<B>): Matrix<CommonRing<A, B>>;
  mul(other: Matrix): Matrix {
    const [a, b] = inCommonRing(this, other);
    return a.#sibling(multiplySlices(a.helper, a.slice, b.slice));
  }

  neg(): Matrix<R> {
    return this.#sibling(entries.negate(this.helper, this.slice));
  }

  /** Multiplies every entry. A factor from outside the ring widens it, as `"1/2"` or `"x"` does `ZZ`. */
  scale<A extends Ring, N extends number>(this: Matrix<A>, factor: N): Matrix<RingWithNumber<A, N>>;
  scale<A extends Ring>(this: Matrix<A>, factor: bigint | ElementOf<A>): Matrix<A>;
  scale(factor: unknown): Matrix;
  scale(factor: unknown): Matrix {
    if (typeof factor === "bigint" || Number.isSafeInteger(factor)) {
      return this.#sibling(entries.scaleByInteger(this.helper, this.slice, BigInt(factor as number)));
    }
    const { ring, elements } = inferElements([factor], () => "The factor", this.ring);
    const widened = this.over(ring);
    return widened.#sibling(entries.scale(widened.helper, widened.slice, elements[0]));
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

  /** The complex conjugate of each entry. Symbols count as real. */
  conjugate(): Matrix<R> {
    if (!traitsOf(this.ring).conjugate) return this;
    return this.#sibling(mapEntries(this.helper, this.slice, (entry) => conjugate(this.ring, entry)));
  }

  /** Aᴴ. Symbols count as real. */
  conjugateTranspose(): Matrix<R> {
    return this.conjugate().transpose();
  }

  /** The submatrix that lacks row i and column j. */
  without(i: number, j: number): Matrix<R> {
    this.at(i, j);
    return this.#sibling(
      entries.tabulate(this.helper, this.rows - 1, this.cols - 1, (r, c) =>
        this.slice.at(r < i ? r : r + 1, c < j ? c : c + 1),
      ),
    );
  }

  equals(other: Matrix): boolean {
    const [a, b] = inCommonRing(this, other);
    return entries.areEqual(a.helper, a.slice, b.slice);
  }

  /** One line for each row, with aligned columns. */
  toString(): string {
    return entries.toText(this.helper, this.slice);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Matrix ${shapeText(this)} over ${this.ring}\n${this}`;
  }

  #sibling(slice: Slice): Matrix<R> {
    return new Matrix(slice, this.helper);
  }

  #converted(helper: Helper, convert: (entry: unknown) => unknown): Matrix {
    const elements = mapLocated(entriesOf(this.slice), (index) => entryPlace(index, this.cols), convert);
    return new Matrix(helper.fromEntries(this.rows, this.cols, elements), helper);
  }
}

export function requireMatrix(value: unknown): asserts value is Matrix {
  if (value instanceof Matrix) return;
  const hint = typeof value === "string" ? "parseMatrix(text)" : "matrix(rows) or Matrix.from(ring, rows)";
  throw new RingmatError("invalid-argument", `Expected a Matrix, but got ${describe(value)}. Make one with ${hint}.`);
}

/** `what` begins the message. */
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
