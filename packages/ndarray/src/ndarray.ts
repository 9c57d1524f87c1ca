import { describe, optionsWith, requireFunction } from "@ringmat/basics";
import { entriesOf, type Selector, type Tensor, tensors, validateSparseSize } from "@ringmat/entries/internal";
import { type FractionsOf, Matrix } from "@ringmat/matrix";
import {
  type Container,
  type ContainerKind,
  concatInOneRing,
  Entrywise,
  helperFor,
  isList,
  type Over,
  type RingWith,
  requireMatrix,
  tabulatedTensor,
} from "@ringmat/matrix/internal";
import { type ElementOf, type Ring, RingmatError } from "@ringmat/ring";
import { doubleOf, inferElements } from "@ringmat/ring/internal";
import type { Nested } from "./nested.ts";
import { checkShape, flattenNested, nestedText, toNested } from "./nested.ts";

interface Arrays extends ContainerKind {
  readonly container: NDArray<this["ring"]>;
}

/** Numbers one by one, or in one array. */
type Numbers = readonly number[] | readonly [readonly number[]];

function numbersIn(given: Numbers): readonly number[] {
  return (given.length === 1 && Array.isArray(given[0]) ? given[0] : given) as readonly number[];
}

function keyOf(shape: readonly number[], index: readonly number[]): number {
  if (index.length !== shape.length) {
    throw new RingmatError(
      "invalid-argument",
      `The shape ${tensors.describeShape(shape)} takes ${shape.length} indices, but got ${index.length}.`,
    );
  }
  return tensors
    .stridesOf(shape)
    .reduce((key, stride, axis) => key + stride * tensors.resolveIndex(index[axis], shape[axis]), 0);
}

/**
 * An immutable array over a ring, with any number of axes. Entrywise operations broadcast as in NumPy.
 * @example NDArray.from(QQ, [[[1, 2]], [[3, 4]]]).mul([10, "1/2"]).sum(0).toArray() // [[40, 3]]
 */
export class NDArray<out R extends Ring = Ring> extends Entrywise<R, Arrays> {
  readonly #shape: readonly number[];

  private constructor({ slice, helper, shape }: Tensor) {
    super(slice, helper);
    this.#shape = checkShape(shape);
    Object.freeze(this);
  }

  /** From nested arrays, each entry being anything that `ring.from` takes. A bare value gives an array without axes. */
  static from<R extends Ring>(ring: R, nested: unknown): NDArray<R> {
    const { shape, values } = flattenNested(nested);
    return new NDArray(tabulatedTensor(ring, shape, (key) => values[key]));
  }

  /** From values in row order. */
  static fromFlat<R extends Ring>(ring: R, shape: readonly number[], values: ArrayLike<unknown>): NDArray<R> {
    return NDArray.fromMatrix(Matrix.rowVector(ring, values)).reshape(shape);
  }

  /** With two axes, in the same storage. */
  static fromMatrix<R extends Ring>(matrix: Matrix<R>): NDArray<R> {
    requireMatrix(matrix);
    return new NDArray(matrix.tensor);
  }

  static tabulate<R extends Ring>(
    ring: R,
    shape: readonly number[],
    valueAt: (...index: number[]) => unknown,
  ): NDArray<R> {
    requireFunction(valueAt);
    return new NDArray(tabulatedTensor(ring, checkShape(shape), (key) => valueAt(...tensors.indexOfKey(shape, key))));
  }

  static filled<R extends Ring>(ring: R, shape: readonly number[], value: unknown): NDArray<R> {
    const element = helperFor(ring).ring.from(value);
    return new NDArray(tabulatedTensor(ring, checkShape(shape), () => element));
  }

  static zeros<R extends Ring>(ring: R, shape: readonly number[]): NDArray<R> {
    return NDArray.filled(ring, shape, helperFor(ring).ring.zero);
  }

  static ones<R extends Ring>(ring: R, shape: readonly number[]): NDArray<R> {
    return NDArray.filled(ring, shape, helperFor(ring).ring.one);
  }

  /** Stores only the non-zero entries, each given as its indices and then its value. Those at one place add up. */
  static sparse<R extends Ring>(
    ring: R,
    shape: readonly number[],
    entries: Iterable<readonly unknown[]> = [],
  ): NDArray<R> {
    return new NDArray(
      tensors.sparse(helperFor<unknown>(ring), checkShape(shape), (builder) => {
        for (const entry of entries) {
          if (!Array.isArray(entry))
            throw new RingmatError("invalid-argument", `Expected [...indices, value], but got ${describe(entry)}.`);
          builder.putKey(keyOf(shape, numbersIn(entry.slice(0, -1))), ring.from(entry.at(-1)));
        }
      }),
    );
  }

  get shape(): readonly number[] {
    return this.#shape;
  }

  /** The number of axes. */
  get ndim(): number {
    return this.shape.length;
  }

  /** A negative index counts from the end. */
  at(...index: Numbers): ElementOf<R> {
    return tensors.atKey(this.stored, keyOf(this.shape, numbersIn(index)));
  }

  /**
   * One selector for each leading axis. A single index drops its axis, and a list picks from its own axis alone.
   * @example NDArray.from(ZZ, [[[1, 2, 3], [4, 5, 6]]]).slice(0, { start: 1 }, [2, 0]).toArray() // [[6n, 4n]]
   */
  slice(...selectors: Selector[]): NDArray<R> {
    const chosen = tensors.select(this.tensor, selectors);
    return new NDArray(
      tensors.reshape(
        chosen,
        chosen.shape.filter((_, axis) => typeof selectors[axis] !== "number"),
      ),
    );
  }

  /** One length may be -1, for what the others leave. */
  reshape(...shape: Numbers): NDArray<R> {
    return new NDArray(tensors.reshape(this.tensor, numbersIn(shape)));
  }

  /** All entries along one axis, in row order. */
  ravel(): NDArray<R> {
    return this.reshape(this.size);
  }

  /** The axes in a new order, by default reversed. */
  transpose(...axes: Numbers): NDArray<R> {
    return new NDArray(
      tensors.permuteAxes(this.tensor, axes.length > 0 ? numbersIn(axes) : [...this.shape.keys()].reverse()),
    );
  }

  broadcastTo(shape: readonly number[]): NDArray<R> {
    if (tensors.broadcastShape(this.shape, checkShape(shape)).join() === shape.join())
      return new NDArray(tensors.broadcast(this.tensor, shape));
    throw new RingmatError(
      "shape-mismatch",
      `The shape ${tensors.describeShape(this.shape)} does not stretch to ${tensors.describeShape(shape)}.`,
    );
  }

  /** Joins others on, along an axis that is by default the first. */
  concat<A extends Ring>(
    this: NDArray<A>,
    others: NDArray<NoInfer<A>> | readonly NDArray<NoInfer<A>>[],
    axis?: number | { readonly axis?: number },
  ): NDArray<A>;
  concat(others: NDArray | readonly NDArray[], axis?: number | { readonly axis?: number }): NDArray;
  concat(others: NDArray | readonly NDArray[], along?: number | { readonly axis?: number }): NDArray {
    const parts = [this, others].flat().map((part) => this.tensorOfSameKind(part));
    return new NDArray(concatInOneRing(parts, optionsWith<{ axis: number }>("axis", along).axis ?? 0));
  }

  /** Entrywise, like NumPy's `*`. It is `hadamard` under its usual name here. */
  mul<A extends Ring, const B>(this: Container<A, Arrays>, other: B): NDArray<RingWith<A, B>>;
  mul(other: unknown): unknown {
    return this.hadamard(other);
  }

  /** Entrywise, like NumPy's `/`. */
  div<A extends Ring, const B>(this: Container<A, Arrays>, other: B): NDArray<FractionsOf<RingWith<A, B>>>;
  div(other: unknown): unknown {
    return this.divEntries(other);
  }

  /** Entrywise, like NumPy's `**`. */
  pow<A extends Ring>(this: Container<A, Arrays>, exponents: unknown): NDArray<A | FractionsOf<A>>;
  pow(exponents: unknown): unknown {
    return this.powEntries(exponents);
  }

  /** Two axes give a matrix of that shape, and one a column. */
  toMatrix(): Matrix<R> {
    if (this.ndim !== 1 && this.ndim !== 2) {
      throw new RingmatError(
        "shape-mismatch",
        `The shape ${tensors.describeShape(this.shape)} is no matrix. Use reshape or slice.`,
      );
    }
    const [rows, cols = 1] = this.shape;
    validateSparseSize(rows, cols);
    return Matrix.of(tensors.reshape(this.tensor, [rows, cols]).slice);
  }

  toArray(): Nested<ElementOf<R>> {
    return toNested(this.tensor, (entry) => entry);
  }

  toFlatArray(): ElementOf<R>[] {
    return entriesOf(this.stored).slice();
  }

  toStrings(): Nested<string> {
    return toNested(this.tensor, (entry) => this.ring.format(entry));
  }

  /** Nested arrays of the nearest doubles. The entries must be real. */
  toNumbers(): Nested<number> {
    return toNested(this.tensor, (entry) => doubleOf<unknown>(this.ring, entry));
  }

  /** What `JSON.stringify` writes. `NDArray.from(parseRing(ring), entries).reshape(shape)` reads it back. */
  toJSON(): { ring: string; shape: readonly number[]; entries: Nested<string> } {
    return { ring: String(this.ring), shape: this.shape, entries: this.toStrings() };
  }

  override toString(): string {
    return nestedText(this.tensor, false);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const storage = this.storage === "dense" ? "" : ", sparse";
    return `NDArray (${this.shape.join(", ")}) over ${this.ring}${storage}\n${nestedText(this.tensor, true)}`;
  }

  /** @internal */
  rebuilt<S extends Ring = R>(tensor: Tensor): Over<Arrays, S> {
    return new NDArray(tensor);
  }

  /** @internal */
  afterReduction(tensor: Tensor, axis: number): Tensor {
    return tensors.reshape(tensor, tensor.shape.toSpliced(axis, 1));
  }

  /** @internal */
  tensorOfSameKind(other: unknown): Tensor {
    if (other instanceof NDArray) return other.tensor;
    throw new RingmatError(
      "invalid-argument",
      `Expected an NDArray, but got ${describe(other)}. Make one with NDArray.from.`,
    );
  }

  /** @internal */
  operand(other: unknown): Tensor | undefined {
    if (other instanceof Entrywise) return other.tensor;
    if (!isList(other)) return undefined;
    const { shape, values } = flattenNested(other);
    const { ring, elements } = inferElements(values, (key) => tensors.placeInShape(shape, key), this.ring);
    return tabulatedTensor(ring, shape, (key) => elements[key]);
  }
}
