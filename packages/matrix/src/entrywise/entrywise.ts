import type { ElementaryFunction } from "@ringmat/balls";
import { optionsWith } from "@ringmat/basics";
import * as entries from "@ringmat/entries";
import { type Tensor, tensors } from "@ringmat/entries/internal";
import { type ElementOf, type IntegerRing, type Ring, ZZ } from "@ringmat/ring";
import { conjugate, hasConjugation, hasPrimitiveElements, numberRings } from "@ringmat/ring/internal";
import type { CommonRing, FractionsOf, MagnitudesOf, RingWithNumber } from "../basics/result-rings.ts";
import type { Container, ContainerKind, Over } from "./container.ts";
import { inOneRing, scalarTensor } from "./conversion.ts";
import { divide, raise, remainder } from "./division.ts";
import { absolute, applyElementary, areClose, extremeIn, mask } from "./magnitudes.ts";
import { Reducible } from "./reducible.ts";
import { requireOwnRoot } from "./roots.ts";

/** The ring of the result where the second operand has type B: a container, an integer, or any other scalar. */
export type RingWith<R extends Ring, B> = B extends { readonly ring: infer S extends Ring; readonly shape: unknown }
  ? CommonRing<R, S>
  : B extends number
    ? RingWithNumber<R, B>
    : B extends bigint | ElementOf<R>
      ? R
      : Ring;

/** Operations entry by entry. The other operand is a container or a scalar, and two rings mix in their common ring. */
export abstract class Entrywise<out R extends Ring, F extends ContainerKind> extends Reducible<R, F> {
  /**
   * @internal Checks the other operand's shape and gives its tensor, or `undefined` for a scalar. `verb` goes into an
   * error.
   */
  abstract operand(other: unknown, verb: string): Tensor | undefined;

  /** Adds another of the same kind, or one scalar to every entry. */
  add<A extends Ring>(this: Container<A, F>, other: Container<NoInfer<A>, F>): Over<F, A>;
  add<A extends Ring, const B>(this: Container<A, F>, other: B): Over<F, RingWith<A, B>>;
  add(other: unknown): unknown {
    return this.#linear(other, "add");
  }

  /** Subtracts another of the same kind, or one scalar from every entry. */
  sub<A extends Ring>(this: Container<A, F>, other: Container<NoInfer<A>, F>): Over<F, A>;
  sub<A extends Ring, const B>(this: Container<A, F>, other: B): Over<F, RingWith<A, B>>;
  sub(other: unknown): unknown {
    return this.#linear(other, "subtract");
  }

  neg(): Over<F, R> {
    return this.withSlice(entries.negate(this.helper, this.stored));
  }

  /** Multiplies every entry. A factor from outside the ring widens it, as `"1/2"` or `"x"` does `ZZ`. */
  scale<A extends Ring, N extends number>(this: Container<A, F>, factor: N): Over<F, RingWithNumber<A, N>>;
  scale<A extends Ring>(this: Container<A, F>, factor: bigint | ElementOf<A>): Over<F, A>;
  scale(factor: unknown): Over<F, Ring>;
  scale(factor: unknown): unknown {
    const isInteger = typeof factor === "bigint" || (typeof factor === "number" && Number.isSafeInteger(factor));
    if (isInteger && !hasPrimitiveElements(this.ring)) {
      return this.withSlice(entries.scaleByInteger(this.helper, this.stored, BigInt(factor)));
    }
    const [a, b] = inOneRing([this.tensor, this.#scalar(factor)]);
    return this.rebuilt({ ...a, slice: entries.scale(a.helper, a.slice, b.slice.at(0, 0)) });
  }

  /** The entrywise product. */
  hadamard<A extends Ring, const B>(this: Container<A, F>, other: B): Over<F, RingWith<A, B>>;
  hadamard(other: unknown): unknown {
    return this.#zipped(other, "multiply", (ring) => (x, y) => ring.mul(x, y), "either");
  }

  /** The entrywise quotient, over the fractions of a domain. */
  divEntries<A extends Ring, const B>(this: Container<A, F>, other: B): Over<F, FractionsOf<RingWith<A, B>>>;
  divEntries(other: unknown): unknown {
    return this.rebuilt(divide(...this.#pair(other, "divide")));
  }

  /** Each entry to an integer power. */
  powEntries<A extends Ring>(this: Container<A, F>, exponents: unknown): Over<F, A | FractionsOf<A>>;
  powEntries(exponents: unknown): unknown {
    return this.rebuilt(raise(this.tensor, this.operand(exponents, "raise") ?? scalarTensor(exponents, ZZ)));
  }

  /** The remainder of each entry. That of a real number is never negative. */
  mod<A extends Ring, const B>(this: Container<A, F>, other: B): Over<F, RingWith<A, B>>;
  mod(other: unknown): unknown {
    return this.rebuilt(remainder(...this.#pair(other, "divide")));
  }

  /** The smaller of each pair of entries. */
  minimum<A extends Ring, const B>(this: Container<A, F>, other: B): Over<F, RingWith<A, B>>;
  minimum(other: unknown): unknown {
    return this.#zipped(other, "compare", (ring) => extremeIn(ring, -1));
  }

  /** The larger of each pair of entries. */
  maximum<A extends Ring, const B>(this: Container<A, F>, other: B): Over<F, RingWith<A, B>>;
  maximum(other: unknown): unknown {
    return this.#zipped(other, "compare", (ring) => extremeIn(ring, 1));
  }

  /** Exact complex entries give exact square roots. */
  abs<A extends Ring>(this: Container<A, F>): Over<F, MagnitudesOf<A>>;
  abs(): unknown {
    return this.rebuilt(absolute(this.tensor));
  }

  /** The complex conjugate of each entry. Symbols count as real. */
  conjugate(): Over<F, R> {
    if (!hasConjugation(this.ring)) return this.rebuilt(this.tensor);
    return this.rebuilt(tensors.map(this.helper, this.tensor, (entry) => conjugate(this.ring, entry)));
  }

  /** The principal root of each entry, over `RR`, `CC`, `QQbar` and `Elementary`. Rational entries give exact roots. */
  sqrt<A extends Ring>(this: Container<A, F>): Over<F, A extends { readonly isExact: false } ? A : Ring>;
  sqrt(): unknown {
    return this.#applied("sqrt");
  }

  /** Of each entry, over `RR`, `CC` and `Elementary`. This is not the matrix exponential. */
  exp(): Over<F, R> {
    return this.#applied("exp");
  }

  /** The natural logarithm of each entry, over `RR`, `CC` and `Elementary`. */
  log(): Over<F, R> {
    return this.#applied("log");
  }

  log2(): Over<F, R> {
    return this.#applied("log2");
  }

  log10(): Over<F, R> {
    return this.#applied("log10");
  }

  /** log(1 + x), with all its digits for a small x too. */
  log1p(): Over<F, R> {
    return this.#applied("log1p");
  }

  /** 1 where an entry is less than the other operand, and 0 elsewhere. */
  lessThan(other: unknown): Over<F, IntegerRing> {
    return this.#ordered(other, (order) => order < 0);
  }

  /** 1 where an entry is at most the other operand, and 0 elsewhere. */
  atMost(other: unknown): Over<F, IntegerRing> {
    return this.#ordered(other, (order) => order <= 0);
  }

  /** 1 where an entry is greater than the other operand, and 0 elsewhere. */
  greaterThan(other: unknown): Over<F, IntegerRing> {
    return this.#ordered(other, (order) => order > 0);
  }

  /** 1 where an entry is at least the other operand, and 0 elsewhere. */
  atLeast(other: unknown): Over<F, IntegerRing> {
    return this.#ordered(other, (order) => order >= 0);
  }

  /** 1 where an entry is equal to the other operand, and 0 elsewhere. */
  equalTo(other: unknown): Over<F, IntegerRing> {
    return this.#matched(other, true);
  }

  /** 1 where an entry is not equal to the other operand, and 0 elsewhere. */
  notEqualTo(other: unknown): Over<F, IntegerRing> {
    return this.#matched(other, false);
  }

  /** Whether the shapes and all entries are equal, in the common ring. */
  equals(other: Container<Ring, F>): boolean {
    const [a, b] = inOneRing([this.tensor, this.tensorOfSameKind(other)]);
    return a.shape.join() === b.shape.join() && entries.areEqual(a.helper, a.slice, b.slice);
  }

  /**
   * Whether the shapes are equal, and no two entries are further apart than the tolerance. The default is 0 in an exact ring,
   * and otherwise allows for the last three digits of the largest entry.
   */
  approxEquals(other: Container<Ring, F>, options?: number | string | { readonly tolerance?: unknown }): boolean {
    const [a, b] = inOneRing([this.tensor, this.tensorOfSameKind(other)]);
    return (
      a.shape.join() === b.shape.join() &&
      areClose(a, b, optionsWith<{ tolerance: unknown }>("tolerance", options).tolerance)
    );
  }

  /** @internal Checks that `other` is a container of this kind. */
  abstract tensorOfSameKind(other: unknown): Tensor;

  #scalar(value: unknown): Tensor {
    requireOwnRoot(this.helper, value);
    return scalarTensor(value, this.ring);
  }

  #pair(other: unknown, verb: string): [Tensor, Tensor] {
    const [a, b] = inOneRing([this.tensor, this.operand(other, verb) ?? this.#scalar(other)]);
    return [a, b];
  }

  #linear(other: unknown, verb: "add" | "subtract"): unknown {
    const [a, b] = this.#pair(other, verb);
    const {
      helper,
      shape,
      slice: { ring },
    } = a;
    const isAlike = shape.length === b.shape.length && shape.every((length, axis) => length === b.shape[axis]);
    if (isAlike)
      return this.rebuilt({
        helper,
        shape,
        slice: (verb === "add" ? entries.add : entries.subtract)(helper, a.slice, b.slice),
      });
    return this.rebuilt(tensors.zip(helper, a, b, (x, y) => (verb === "add" ? ring.add(x, y) : ring.sub(x, y))));
  }

  #zipped(
    other: unknown,
    verb: string,
    operationIn: (ring: Ring) => (x: unknown, y: unknown) => unknown,
    absorbing?: tensors.Absorbing,
  ): unknown {
    const [a, b] = this.#pair(other, verb);
    return this.rebuilt(tensors.zip(a.helper, a, b, operationIn(a.slice.ring), absorbing));
  }

  #applied(name: ElementaryFunction): Over<F, R> {
    return this.rebuilt(applyElementary(name, this.tensor));
  }

  #ordered(other: unknown, holds: (order: number) => boolean): Over<F, IntegerRing> {
    const [a, b] = this.#pair(other, "compare");
    const compare = numberRings.comparisonIn(a.slice.ring);
    return this.rebuilt(mask(a, b, (x, y) => holds(compare(x, y))));
  }

  #matched(other: unknown, wanted: boolean): Over<F, IntegerRing> {
    const [a, b] = this.#pair(other, "compare");
    return this.rebuilt(mask(a, b, (x, y) => a.slice.ring.equals(x, y) === wanted));
  }
}
