import { once } from "@ringmat/basics";
import { plainText } from "@ringmat/expression";
import { lcm } from "@ringmat/integers";
import { bindConstants, buildRing } from "../definition/build-ring.ts";
import type { AnyDefinition } from "../definition/definition.ts";
import { addDense, type Dense, dotDense, mapDense, subtractDense, trimmed } from "../dense/dense.ts";
import { invertDense } from "../dense/gcd.ts";
import { Reducer } from "../dense/reducer.ts";
import { subresultants } from "../dense/subresultant.ts";
import { type Field, isField, type Ring } from "../interfaces/ring.ts";
import { Polynomial, type UnivariateRing } from "../polynomials/elements.ts";
import type { QuotientRing } from "../polynomials/quotient-element.ts";
import { QuotientElement } from "../polynomials/quotient-element.ts";
import { isNilpotent } from "../polynomials/units.ts";
import { denseExpression } from "../polynomials/univariate.ts";
import { ZZ } from "../scalars/integer-ring.ts";
import { QQ } from "../scalars/rational-field.ts";
import { joinConstants } from "../towers/common-ring.ts";
import { layersOf } from "../towers/layers.ts";
import { polynomialRing } from "../towers/polynomial-ring.ts";
import type { Extension } from "../traits/extension.ts";
import type { FiniteRing } from "../traits/finite.ts";
import { isFiniteRing } from "../traits/finite.ts";
import { complexityOf, measureAll, polynomialComplexity } from "../traits/sizes.ts";
import { spellingOf, toExpression } from "../traits/spelling.ts";
import { freeVariable } from "../traits/symbols.ts";
import { conjugationOf } from "./conjugation.ts";
import type { QuotientMaker } from "./through-fractions.ts";
import { divideThroughFractions, overFractions } from "./through-fractions.ts";

/**
 * Presents a quotient as an extension. The norm of a polynomial is its resultant with the modulus, taken in the
 * generator.
 */
function extensionOf<T>(ring: QuotientRing<T>, generator: QuotientElement<T>): Extension<QuotientElement<T>> {
  const { modulus } = ring;
  const subfield = modulus.ring.base as Field<T>;
  const polynomials = polynomialRing(subfield, freeVariable(subfield));
  const inX = (coefficients: T[]): Polynomial<T> => new Polynomial(polynomials, trimmed(subfield, coefficients));
  return {
    subfield,
    generator,
    norm(f) {
      const byGenerator = mapDense(polynomials, modulus.coefficients, (_, k) =>
        inX(f.map((c) => c.coefficients[k] ?? subfield.zero)),
      );
      return subresultants(
        polynomials,
        modulus.coefficients.map((c) => inX([c])),
        byGenerator,
      ).resultant.coefficients;
    },
  };
}

/** Counts through a quotient of a finite ring: the digits of an index, to the base's order, pick the coefficients. */
function enumeration<T, E extends QuotientElement<T>>(
  base: FiniteRing<T>,
  degree: number,
  make: (a: Dense<T>) => E,
): FiniteRing<E>["finite"] {
  const { order, elementAt, indexOf } = base.finite;
  return {
    order: order ** BigInt(degree),
    elementAt(index) {
      const digits: T[] = [];
      for (let rest = index; rest > 0n; rest /= order) digits.push(elementAt(rest % order));
      return make(digits);
    },
    indexOf: ({ coefficients }) => coefficients.reduceRight((index, c) => index * order + indexOf(c), 0n),
  };
}

/**
 * Finds the common ring. A quotient holds every ring that its coefficients hold, and one over ZZ also widens to the
 * same over QQ.
 */
function join(ring: QuotientRing, other: Ring, widen: () => Ring): Ring | undefined {
  const { base } = ring.modulus.ring;
  const { constants } = layersOf(base);
  if (joinConstants(constants, other) === constants) return ring;
  const widened = base === ZZ ? widen() : undefined;
  return other === QQ || other === widened ? widened : undefined;
}

/** Makes the quotient by a monic polynomial. `isIrreducible` makes it an integral domain, and over a field a field. */
export function polynomialQuotient<T>(
  modulus: Polynomial<T>,
  isIrreducible: boolean,
  quotientRing: QuotientMaker,
): QuotientRing<T> {
  type E = QuotientElement<T>;
  let ring: QuotientRing<T>;
  const polynomials: UnivariateRing<T> = modulus.ring;
  const {
    base,
    variables: [variable],
  } = polynomials;
  const reducer = new Reducer(base, modulus.coefficients);
  const make = (coefficients: Dense<T>): E => new QuotientElement(ring, coefficients);
  const constant = (c: T): E => make(base.isZero(c) ? [] : [c]);
  const lists = (elements: readonly E[]): Dense<T>[] => elements.map((a) => a.coefficients);
  const [zero, one, generator] = [[], [base.one], reducer.reduce([base.zero, base.one])].map(make);
  const widen = (): QuotientRing => overFractions(ring, quotientRing);
  const tryInvert = (a: E): E | undefined => {
    if (!isField(base)) return divideThroughFractions(one, a, widen());
    const inverse = invertDense(base, a.coefficients, modulus.coefficients);
    return inverse && make(inverse);
  };
  const claims: Partial<AnyDefinition<E>> = isField(base)
    ? { inv: (a) => tryInvert(a) as E }
    : { tryDivide: (a, b) => divideThroughFractions(a, b, widen()) };
  const { denominator } = spellingOf(base);
  const conjugation = once(() => conjugationOf(ring, generator));
  ring = buildRing<E, QuotientRing<T>>(
    {
      name: `${polynomials}/(${String(modulus).replaceAll(" ", "")})`,
      modulus,
      zero,
      one,
      characteristic: base.characteristic,
      add: (a, b) => make(addDense(base, a.coefficients, b.coefficients)),
      sub: (a, b) => make(subtractDense(base, a.coefficients, b.coefficients)),
      neg: (a) => make(a.coefficients.map((c) => base.neg(c))),
      mul: (a, b) => make(reducer.multiply(a.coefficients, b.coefficients)),
      equals: ({ coefficients: a }, { coefficients: b }) =>
        a.length === b.length && a.every((c, k) => base.equals(c, b[k])),
      isZero: (a) => a.coefficients.length === 0,
      tryInvert,
      fromInteger: (n) => constant(base.fromInteger(n)),
      format: (a) => plainText(toExpression(ring, a)),
      ...(isIrreducible ? claims : {}),
    },
    {
      layer: { kind: "quotient", base, embed: constant, relation: toExpression(polynomials, modulus) },
      finite: isFiniteRing(base) ? enumeration(base, modulus.degree, make) : undefined,
      extension: () => extensionOf(ring, generator),
      conjugate: (a) => conjugation()(a),
      spelling: {
        isElement: (value) => value instanceof QuotientElement && value.ring === ring,
        symbols: new Map([[variable, generator]]),
        toExpression: (a, spell) => denseExpression(base, variable, a.coefficients, spell),
        denominator: denominator && ((a) => lcm(a.coefficients.map(denominator))),
      },
      mixing: {
        join: (other) => join(ring, other, widen),
        fractionField: () => widen() as QuotientRing & Field<QuotientElement>,
      },
      sizes: {
        measure: (a) => measureAll(base, a.coefficients),
        complexity:
          complexityOf(base) && ((a) => polynomialComplexity(base, a.coefficients.length - 1, a.coefficients)),
      },
      shortcuts: {
        dot: (a, b) => make(reducer.reduce(dotDense(base, lists(a), lists(b)))),
        // Over a field, multiplying by a nilpotent element is a nilpotent matrix of this size.
        isNilpotent: (a) => ring.pow(a, modulus.degree).coefficients.every((c) => isNilpotent(base, c)),
      },
    },
  );
  bindConstants(ring, [zero, one, generator]);
  return ring;
}
