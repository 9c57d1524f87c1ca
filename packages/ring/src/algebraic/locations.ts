// Where the roots of an irreducible polynomial lie, if its coefficients are complex numbers.
import type { Decimal } from "decimal.js";
import { commonRing } from "../conversion/common-ring.ts";
import { tryConvert } from "../conversion/element-from.ts";
import { overCommonDenominator, RATIONALS } from "../fractions/fractions.ts";
import { gcdDense } from "../gcd/univariate.ts";
import { Complex } from "../numbers/complex.ts";
import { QQi } from "../numbers/gaussian.ts";
import { isNumberRing, signOf } from "../numbers/order.ts";
import { roundedParts } from "../numbers/rounding.ts";
import { type Dense, derivativeDense, divRemDense, evaluateDense } from "../polynomials/dense.ts";
import type { Polynomial } from "../polynomials/univariate.ts";
import type { Rational } from "../rationals/rational.ts";
import { QQ } from "../rationals/rational-field.ts";
import type { Ring } from "../tower/ring.ts";
import { conjugate, traitsOf } from "../tower/traits.ts";
import { compareLocations, type Location } from "./algebraic-number.ts";
import { IsolatedRoots } from "./isolation.ts";

function rationalCoefficients({ ring: { base }, coefficients }: Polynomial): Rational[] | undefined {
  const converted = base.characteristic === 0n ? coefficients.map((c) => tryConvert(base, QQ, c)) : [undefined];
  return converted.every((c) => c !== undefined) ? converted : undefined;
}

/** The product of f's conjugates is a power of the minimal polynomial of its roots over QQ. */
function minimalOverRationals(field: Ring, f: Dense<unknown>): Dense<Rational> {
  const extension = traitsOf(field).extension?.();
  if (extension) return minimalOverRationals(extension.subfield, extension.norm(f));
  const power = f as Dense<Rational>;
  return divRemDense(QQ, power, gcdDense(QQ, power, derivativeDense(QQ, power)))[0];
}

/** Which of the isolated roots are f's own. A polynomial of degree n has a root within n·|f/f'| of any point. */
function ownRoots(f: Polynomial, roots: IsolatedRoots): number[] {
  const field = commonRing(f.ring.base, QQi);
  const coefficients = f.coefficients.map(field.from);
  const squareAt = (p: Dense<unknown>, z: unknown, scale: unknown): unknown => {
    const value = field.mul(evaluateDense(field, p, z), field.from(scale));
    return field.mul(value, conjugate(field, value));
  };
  for (; ; roots.narrow()) {
    const own = Array.from({ length: roots.count }, (_, k) => k).filter((k) => {
      const { re, im } = roots.disc(k);
      const z = field.from(new Complex(QQi, re, im));
      return (
        signOf(
          field.sub(
            squareAt(derivativeDense(field, coefficients), z, roots.reach),
            squareAt(coefficients, z, f.degree),
          ),
        ) > 0
      );
    });
    if (own.length === f.degree) return own;
  }
}

function remembering(round: (digits: number) => [Decimal, Decimal]): Location["rounded"] {
  const known = new Map<number, [Decimal, Decimal]>();
  return (digits) => known.get(digits) ?? (known.set(digits, round(digits)).get(digits) as [Decimal, Decimal]);
}

/** For an element of a ring of numbers. */
export function numberAt(ring: Ring, value: unknown): Omit<Location, "disc"> {
  const rounded = remembering((digits) => roundedParts(value, digits) as [Decimal, Decimal]);
  return { isReal: ring.equals(value, conjugate(ring, value)), rounded };
}

/** In their order, or `undefined` where the coefficients are no complex numbers. */
export function locateRoots(f: Polynomial): Location[] | undefined {
  const rational = rationalCoefficients(f);
  if (!rational && !isNumberRing(f.ring.base)) return undefined;
  if (rational?.length === 2) {
    const re = QQ.neg(rational[0]);
    return [{ ...numberAt(QQ, re), disc: () => ({ re, im: QQ.zero, radius: QQ.zero }) }];
  }
  const roots = new IsolatedRoots(
    overCommonDenominator(RATIONALS, rational ?? minimalOverRationals(f.ring.base, f.coefficients)).numerators,
  );
  return (rational ? rational.slice(1).map((_, k) => k) : ownRoots(f, roots))
    .map((k) => ({
      isReal: roots.isReal(k),
      rounded: remembering((digits) => roots.rounded(k, digits)),
      disc: () => roots.disc(k),
    }))
    .sort(compareLocations);
}
