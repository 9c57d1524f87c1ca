import { divisionByZero, Printable } from "@ringmat/basics";
import { type Expression, plainText, tree } from "@ringmat/expression";
import { lcm } from "@ringmat/integers";
import { converter } from "../conversion/converter.ts";
import { bindConstants, buildRing } from "../definition/build-ring.ts";
import type { Field, GcdDomain, Ring } from "../interfaces/ring.ts";
import { RingElement } from "../interfaces/ring-element.ts";
import { withoutDenominators } from "../polynomials/associates.ts";
import type { AnyPolynomial } from "../polynomials/elements.ts";
import { requirePolynomial } from "../polynomials/elements.ts";
import { flatShape } from "../polynomials/flattening.ts";
import { coefficientsOf, isPolynomialRing } from "../polynomials/terms.ts";
import { fractionsOf } from "../scalars/fractions.ts";
import { ZZ } from "../scalars/integer-ring.ts";
import { conjugate } from "../traits/conjugation.ts";
import type { Fractions } from "../traits/fractions.ts";
import { knownQuotientOf } from "../traits/shortcuts.ts";
import { complexityOf, measure } from "../traits/sizes.ts";
import type { Speller } from "../traits/spelling.ts";
import { spellingOf, toExpression } from "../traits/spelling.ts";
import { symbolsOf } from "../traits/symbols.ts";
import { polynomialRing } from "./polynomial-ring.ts";

/** A field of fractions, such as `QQ(x)`. */
export interface FractionField<T = unknown> extends Field<Ratio<T>> {
  /** Where numerators and denominators lie. For `QQ(x)` it is `ZZ[x]`. */
  readonly domain: GcdDomain<T>;
}

/** A fraction in lowest terms, such as a rational function. The canonical unit of its denominator is 1. */
export class Ratio<T = unknown> extends RingElement {
  readonly ring: FractionField<T>;
  readonly numerator: T;
  readonly denominator: T;

  /** @internal */
  constructor(ring: FractionField<T>, numerator: T, denominator: T) {
    super();
    this.ring = ring;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** @internal */
  override asNumber(): number {
    const { numerator } = this;
    return numerator instanceof Printable && String(this.denominator) === "1" ? numerator.asNumber() : super.asNumber();
  }
}

/**
 * Writes a fraction. A monic denominator over a number field may hide fractions of integers, which are cleared for the
 * reader.
 */
function ratioExpression<T>(domain: GcdDomain<T>, { numerator, denominator }: Ratio<T>, spell: Speller): Expression {
  const denominatorOf = isPolynomialRing(domain) ? spellingOf(domain.base).denominator : undefined;
  if (!denominatorOf || domain.equals(denominator, domain.one)) {
    return tree.quotient(spell(domain, numerator), spell(domain, denominator));
  }
  const coefficients = [numerator, denominator].flatMap((part) => coefficientsOf(requirePolynomial(part)));
  const scale = domain.fromInteger(lcm(coefficients.map(denominatorOf)));
  return tree.quotient(spell(domain, domain.mul(numerator, scale)), spell(domain, domain.mul(denominator, scale)));
}

function conversionInto<T>(field: FractionField<T>, source: Ring): ((element: unknown) => Ratio<T>) | undefined {
  const { domain } = field;
  const fractions = fractionsOf(source);
  if (fractions?.field === source) {
    const convert = converter(fractions.domain, field);
    return (a) => field.div(convert(fractions.numerator(a)), convert(fractions.denominator(a)));
  }
  if (!isPolynomialRing(source) || !isPolynomialRing(domain)) return undefined;
  const { bottom } = flatShape(source);
  if (bottom === ZZ || bottom === domain.base) {
    if (!symbolsOf(source).every((name) => symbolsOf(domain).includes(name))) return undefined;
    const convert = converter<AnyPolynomial, T>(source, domain);
    return (p) => new Ratio(field, convert(requirePolynomial(p)), domain.one);
  }
  const below = fractionsOf(source.base);
  if (!below) return undefined;
  return (p) => {
    const { numerator, denominator } = withoutDenominators(below, requirePolynomial(p), polynomialRing);
    return field.div(field.from(numerator), converter(below.domain, field)(denominator));
  };
}

export function ratioField<T>(name: string, domain: GcdDomain<T>): FractionField<T> {
  type F = Ratio<T>;
  let field: FractionField<T>;
  const [add, mul, gcd] = [domain.add, domain.mul, domain.gcd].map((operation) => operation.bind(domain));
  const equals = domain.equals.bind(domain);
  const known = knownQuotientOf(domain);
  const divide = (a: T, b: T): T => (equals(b, domain.one) ? a : known(a, b));
  const whole = (a: T): F => new Ratio(field, a, domain.one);
  const [zero, one] = [domain.zero, domain.one].map(whole);
  const coprime = (numerator: T, denominator: T): F => {
    if (domain.isZero(numerator)) return zero;
    const unit = domain.canonicalUnit(denominator);
    return new Ratio(field, divide(numerator, unit), divide(denominator, unit));
  };
  const ratio = (numerator: T, denominator: T): F => {
    if (domain.isZero(denominator)) throw divisionByZero();
    const common = gcd(numerator, denominator);
    return coprime(divide(numerator, common), divide(denominator, common));
  };
  const fractions = (): Fractions<T, F> => ({
    domain,
    field,
    numerator: (a) => a.numerator,
    denominator: (a) => a.denominator,
    ratio,
  });
  const complexity = complexityOf(domain);
  field = buildRing<F, FractionField<T>>(
    {
      name,
      domain,
      zero,
      one,
      characteristic: domain.characteristic,
      // Henrici's method: only a common factor of the denominators can cancel.
      add(a, b) {
        const shared = gcd(a.denominator, b.denominator);
        const restOfA = divide(a.denominator, shared);
        const numerator = add(mul(a.numerator, divide(b.denominator, shared)), mul(b.numerator, restOfA));
        const common = gcd(numerator, shared);
        return coprime(divide(numerator, common), mul(restOfA, divide(b.denominator, common)));
      },
      neg: (a) => new Ratio(field, domain.neg(a.numerator), a.denominator),
      mul(a, b) {
        const first = a === b ? domain.one : gcd(a.numerator, b.denominator);
        const second = a === b ? domain.one : gcd(b.numerator, a.denominator);
        return coprime(
          mul(divide(a.numerator, first), divide(b.numerator, second)),
          mul(divide(a.denominator, second), divide(b.denominator, first)),
        );
      },
      inv: (a) => coprime(a.denominator, a.numerator),
      equals: (a, b) => equals(a.numerator, b.numerator) && equals(a.denominator, b.denominator),
      isZero: (a) => domain.isZero(a.numerator),
      fromInteger: (n) => whole(domain.fromInteger(n)),
      format: (a) => plainText(ratioExpression(domain, a, toExpression)),
    },
    {
      layer: { kind: "fractions", base: domain, embed: whole },
      fractions,
      conjugate: (a) => coprime(conjugate(domain, a.numerator), conjugate(domain, a.denominator)),
      spelling: {
        isElement: (value) => value instanceof Ratio && value.ring === field,
        toExpression: (a, spell) => ratioExpression(domain, a, spell),
      },
      mixing: {
        join: (other) => (other === domain ? field : undefined),
        quickMapFrom: (source) => conversionInto(field, source),
      },
      sizes: {
        measure(a) {
          const [top, bottom] = [measure(domain, a.numerator), measure(domain, a.denominator)];
          return { terms: Math.max(top.terms, bottom.terms), bits: Math.max(top.bits, bottom.bits) };
        },
        complexity: complexity && ((a) => complexity(a.numerator) + complexity(a.denominator)),
      },
    },
  );
  bindConstants(field, [zero, one]);
  return field;
}
