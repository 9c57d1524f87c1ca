import { requireFunction } from "@ringmat/basics";
import type { Helper, Slice } from "@ringmat/entries";
import {
  entriesOf,
  isSparse,
  storedEntries,
  type Tensor,
  tensors,
  toDense,
  toSparse,
  visitNonZeros,
} from "@ringmat/entries/internal";
import type { ElementOf, Ring } from "@ringmat/ring";
import { hasFunctions, substitution } from "@ringmat/ring/internal";
import { helperFor } from "../families/helper-for.ts";
import { converted, overSmallestRing, tabulatedTensor, tensorOver } from "./conversion.ts";
import { makeComparable } from "./deep-equality.ts";

/**
 * Stands for `Matrix` or `NDArray` with the ring left open, so that a shared method can return the same kind over
 * another ring.
 */
export interface ContainerKind {
  readonly ring: Ring;
  readonly container: unknown;
}

/** The container of kind F over the ring R. */
export type Over<F extends ContainerKind, R extends Ring> = (F & { readonly ring: R })["container"];

/** Gets an entry, then its index along each axis. */
export type Visitor<R extends Ring, Result = void> = (entry: ElementOf<R>, ...index: number[]) => Result;

/** What `Matrix` and `NDArray` share: immutable entries of one ring, and the ways to visit and convert them. */
export abstract class Container<out R extends Ring, F extends ContainerKind> {
  readonly #stored: Slice<ElementOf<R>>;
  readonly #helper: Helper<ElementOf<R>>;

  /** @internal */
  constructor(slice: Slice, helper: Helper) {
    this.#stored = slice;
    this.#helper = helper;
    makeComparable(this);
  }

  get ring(): R {
    return this.#stored.ring as R;
  }

  /** @internal */
  get stored(): Slice<ElementOf<R>> {
    return this.#stored;
  }

  /** @internal */
  get helper(): Helper<ElementOf<R>> {
    return this.#helper;
  }

  /** The length of each axis. */
  abstract get shape(): readonly number[];

  /** @internal Wraps a tensor as a container of this kind. The caller knows that its ring is S. */
  abstract rebuilt<S extends Ring = R>(tensor: Tensor): Over<F, S>;

  /** The number of entries, zeros included. */
  get size(): number {
    return tensors.sizeOf(this.shape);
  }

  get storage(): "dense" | "sparse" | "diagonal" {
    return isSparse(this.stored) ? this.stored.kind : "dense";
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  /** An entry by its place in row order. A negative place counts from the end. */
  atFlat(index: number): ElementOf<R> {
    return tensors.atKey(this.stored, tensors.resolveIndex(index, this.size));
  }

  toDense(): Over<F, R> {
    return this.withSlice(toDense(this.helper, this.stored));
  }

  toSparse(): Over<F, R> {
    return this.withSlice(toSparse(this.stored));
  }

  /** The same entries in another ring. It reduces modulo n, and lifts residues as their representatives in [0, n). */
  over<S extends Ring>(ring: S): Over<F, S> {
    return Object.is(ring, this.ring)
      ? (this as Over<F, S>)
      : this.rebuilt(tensorOver(this.tensor, helperFor(ring).ring));
  }

  /** Puts values in for symbols, all at once. The result lies in the smallest ring for what is left. */
  substitute(values: Readonly<Record<string, unknown>>): Over<F, Ring> {
    const { ring, apply } = substitution(this.ring, values, hasFunctions(this.ring) ? storedEntries(this.stored) : []);
    return this.rebuilt(overSmallestRing(converted(this.tensor, ring, apply)));
  }

  /** Visits every entry in row order, zeros included. */
  forEach(visit: Visitor<R>): void {
    requireFunction(visit);
    const { shape, size, stored } = this;
    for (let key = 0; key < size; key++) visit(tensors.atKey(stored, key), ...tensors.indexOfKey(shape, key));
  }

  forEachNonZero(visit: Visitor<R>): void {
    requireFunction(visit);
    const { shape } = this;
    visitNonZeros(this.stored, (entry, _i, _j, key) => visit(entry, ...tensors.indexOfKey(shape, key)));
  }

  countNonZero(): number {
    return storedEntries(this.stored).reduce<number>((count, entry) => count + Number(!this.ring.isZero(entry)), 0);
  }

  /** Replaces every entry, so the result is dense. `change` gives anything that the ring, or `options.ring`, takes. */
  map<S extends Ring = R>(change: Visitor<R, unknown>, options: { readonly ring?: S } = {}): Over<F, S> {
    requireFunction(change);
    const { ring } = helperFor<unknown>(options.ring ?? this.ring);
    const [entries, { shape }] = [entriesOf(this.stored), this];
    return this.rebuilt(tabulatedTensor(ring, shape, (key) => change(entries[key], ...tensors.indexOfKey(shape, key))));
  }

  /** Like `map`, but leaves zeros alone, and so keeps sparse storage. */
  mapNonZero<S extends Ring = R>(change: Visitor<R, unknown>, options: { readonly ring?: S } = {}): Over<F, S> {
    requireFunction(change);
    const { ring } = helperFor<unknown>(options.ring ?? this.ring);
    const { shape } = this;
    const changeAt = (entry: unknown, key: number): unknown =>
      this.ring.isZero(entry) ? ring.zero : ring.from(change(entry, ...tensors.indexOfKey(shape, key)));
    return this.rebuilt(converted(this.tensor, ring, changeAt));
  }

  /** @internal */
  get tensor(): Tensor {
    return { helper: this.helper, slice: this.stored, shape: this.shape };
  }

  /** @internal Wraps other entries of the same shape and ring. */
  withSlice(slice: Slice): Over<F, R> {
    return this.rebuilt({ ...this.tensor, slice });
  }
}
