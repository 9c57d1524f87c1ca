import { roundToDouble } from "@ringmat/balls";
import { Printable } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { plainText, tree } from "@ringmat/expression";
import type { Field } from "@ringmat/ring";
import type { Value } from "../arithmetic/value.ts";
import { isConstant } from "../arithmetic/value.ts";
import { decideWithIdentities } from "../identities/rewriting.ts";
import { costOf } from "../writing/forms.ts";
import { writeValue } from "../writing/write-value.ts";
import { isRealConstant, partsOfValue } from "./constants.ts";
import { showingOperands } from "./undecided.ts";

/** An element of `QQbar` or of `Elementary`. Two that print differently may be equal, so compare them with the ring's `equals`. */
export class ElementaryElement extends Printable {
  /** @internal */
  readonly value: Value;
  readonly #ring: () => Field<ElementaryElement>;
  readonly #source: Expression | undefined;
  #written: Expression | undefined;
  #verdict: { readonly isZero: boolean | undefined } | undefined;

  /** @internal `source` is the expression that the value was read from, if that reads back to it. */
  constructor(ring: () => Field<ElementaryElement>, value: Value, source?: Expression) {
    super();
    this.#ring = ring;
    this.value = value;
    this.#source = source;
  }

  get ring(): Field<ElementaryElement> {
    return this.#ring();
  }

  /** @internal Tells whether this is zero, or gives `undefined` where that cannot be decided. */
  decideZero(): boolean | undefined {
    this.#verdict ??= { isZero: this.value.numerator.size === 0 || decideWithIdentities(this.value) };
    return this.#verdict.isZero;
  }

  /** @internal Writes the shortest natural form, or the text that was read where that is shorter still. */
  toExpression(): Expression {
    if (this.#written) return this.#written;
    const own = this.decideZero() ? tree.integer(0n) : writeValue(this.value);
    this.#written = this.#source && tree.needsFunctions(own) && costOf(this.#source) < costOf(own) ? this.#source : own;
    return this.#written;
  }

  /** @internal The same value in another of these fields. */
  within(ring: () => Field<ElementaryElement>): ElementaryElement {
    return new ElementaryElement(ring, this.value, this.#source);
  }

  /** @internal Tells whether this has no symbols, and is real. */
  isRealNumber(): boolean {
    return isConstant(this.value) && showingOperands(() => isRealConstant(this.value));
  }

  /** @internal */
  override asNumber(): number {
    return this.isRealNumber() ? roundToDouble(partsOfValue(this.value)[0]) : Number.NaN;
  }

  toString(): string {
    return plainText(this.toExpression());
  }
}
