import { Printable } from "@ringmat/basics";
import type { Dense } from "../dense/dense.ts";
import type { Ring } from "../interfaces/ring.ts";
import { RingElement } from "../interfaces/ring-element.ts";
import type { Polynomial } from "./elements.ts";

/** Polynomials in one variable, modulo one of them. */
export interface QuotientRing<T = unknown> extends Ring<QuotientElement<T>> {
  /** The polynomial that is set to zero, made monic. */
  readonly modulus: Polynomial<T>;
}

/** An element of a number field, of `GF(p, k)` or of another quotient ring. */
export class QuotientElement<T = unknown> extends RingElement {
  readonly ring: QuotientRing<T>;
  /** The coefficients of its remainder by the modulus: constant term first, with no zero at the end. */
  readonly coefficients: readonly T[];

  /** @internal */
  constructor(ring: QuotientRing<T>, coefficients: Dense<T>) {
    super();
    this.ring = ring;
    this.coefficients = coefficients;
  }

  /** @internal */
  override asNumber(): number {
    const [constant, ...others] = this.coefficients;
    return others.length === 0 && constant instanceof Printable ? constant.asNumber() : super.asNumber();
  }
}
