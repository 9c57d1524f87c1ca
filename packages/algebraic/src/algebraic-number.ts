import { requireDigits, roundReal, roundToDouble } from "@ringmat/balls";
import { Printable, RingmatError } from "@ringmat/basics";
import { type Expression, plainText, tree } from "@ringmat/expression";
import type { Field, Polynomial, Ring } from "@ringmat/ring";
import { ZZ } from "@ringmat/ring";
import { functionFields, inSmallestRing, type Speller, toExpression, towerOf } from "@ringmat/ring/internal";
import type { Decimal } from "decimal.js";
import type { Disc } from "./isolation.ts";
import type { Location } from "./locations.ts";
import { comparePositions } from "./locations.ts";

/** Everything that is known about one root. `location` is there where the root is a complex number. */
export interface RootDescription {
  readonly minimalPolynomial: Polynomial;
  readonly index: number;
  readonly field: Field;
  readonly element: unknown;
  readonly location?: Location;
  /**
   * Whether printing `element` identifies the value. It does for `1 + sqrt(2)`, and not for the generator of a quotient
   * ring.
   */
  readonly isExplicit: boolean;
  /** Spells the value better than `element` does, as in radicals. It gives `undefined` where it cannot. */
  formula?(spell: Speller): Expression | undefined;
}

/** The digits that are printed beside a root. */
const SHOWN_DIGITS = 10;

/** An exact eigenvalue or singular value: one root of an irreducible polynomial. */
export class AlgebraicNumber extends Printable {
  /** Monic, and irreducible over the field of the matrix. */
  readonly minimalPolynomial: Polynomial;
  /** Which of its roots this is, from 1. The real ones come first, and each kind ascends. */
  readonly index: number;
  /** The smallest field that has this value and the matrix's entries. */
  readonly field: Field;
  /** This value as an element of `field`. */
  readonly element: unknown;
  /** `undefined` where the value is no complex number, as with symbols or in a finite field. */
  readonly isReal: boolean | undefined;
  readonly #description: RootDescription;

  /** @internal */
  constructor(description: RootDescription) {
    super();
    this.minimalPolynomial = description.minimalPolynomial;
    this.index = description.index;
    this.field = description.field;
    this.element = description.element;
    this.isReal = description.location?.isReal;
    this.#description = description;
  }

  /** @internal */
  get description(): RootDescription {
    return this.#description;
  }

  /**
   * Rounds the real and the imaginary part correctly to this many significant digits. A part that is zero is exactly 0.
   */
  approximate(digits: number): { re: Decimal; im: Decimal } {
    requireDigits(digits);
    const [re, im] = this.location.number.parts().map((part) => roundReal(part, digits));
    return { re, im };
  }

  /** Gives a disc with a rational centre that is proved to hold this root of the minimal polynomial, and no other. */
  isolatingDisc(): Disc {
    return this.location.disc();
  }

  /** @internal Spells the value. With `digits`, a complex number is spelled as its decimal alone. */
  toExpression(spell: Speller, digits?: number): Expression {
    const { location, isExplicit, formula } = this.#description;
    const rounded = (count: number): Expression => {
      const { re, im } = this.approximate(count);
      return tree.complexSum(tree.decimal(String(re)), tree.decimal(String(im)));
    };
    if (location && digits !== undefined) return rounded(digits);
    if (isExplicit) return formula?.(spell) ?? spell(this.field, this.element);
    const { minimalPolynomial: f, index } = this;
    const exact = formula?.(spell) ?? tree.indexedRoot(toExpression(f.ring, f), index, f.ring.variables[0]);
    return location ? { kind: "approximation", exact, rounded: rounded(SHOWN_DIGITS) } : exact;
  }

  /** @internal Spells the value without its decimals, for a field of functions to read. */
  exactExpression(): Expression {
    const expression = this.toExpression(toExpression);
    return expression.kind === "approximation" ? expression.exact : expression;
  }

  /** @internal Whether the value has a symbol named i, which a field of functions would misread as the imaginary unit. */
  get hasSymbolI(): boolean {
    return tree.symbolsIn(this.exactExpression()).includes("i");
  }

  /**
   * @internal Gives this value as an element, for use beside those of `ring`. In K[lambda]/(f) every root of f is the same element, so
   * that serves only where the ring is this field already. Elsewhere the root is told by its index.
   */
  elementBeside(ring: Ring): unknown {
    const { field, element } = this;
    if (this.#description.isExplicit || field.characteristic !== 0n || towerOf(ring).includes(field)) return element;
    if (this.hasSymbolI) {
      const problem = `i is a symbol in ${this.minimalPolynomial.ring.base}, and the imaginary unit in Elementary`;
      throw new RingmatError("ring-mismatch", `${problem}. Rename the symbol.`);
    }
    const wide = functionFields().holding([]);
    return inSmallestRing(wide, [wide.functions.evaluate(this.exactExpression())]).elements[0];
  }

  /** @internal */
  override asNumber(): number {
    if (this.isReal === undefined) return this.hasSymbolI ? Number.NaN : Number(this.elementBeside(ZZ));
    return this.isReal ? roundToDouble(this.location.number.parts()[0]) : Number.NaN;
  }

  toString(): string {
    return plainText(this.toExpression(toExpression));
  }

  /** @internal */
  get location(): Location {
    const { location } = this.#description;
    if (location) return location;
    throw new RingmatError(
      "undefined-over-ring",
      `A value over ${this.minimalPolynomial.ring.base} is no complex number, and has no decimals.`,
    );
  }
}

/** Orders two different values, real ones first. Values that are no complex numbers come last, and keep their order. */
export function compareAlgebraic({ description: a }: AlgebraicNumber, { description: b }: AlgebraicNumber): number {
  return a.location && b.location
    ? comparePositions(a.location, b.location)
    : Number(!a.location) - Number(!b.location);
}
