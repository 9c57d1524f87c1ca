// Evaluates exp(A·t) at a non-zero rational time, as numbers that can be rounded correctly.

import { LazyNumber } from "@ringmat/algebraic";
import type { ComplexParts, Real } from "@ringmat/balls";
import { ComplexBall, complexExp, signOfNonZero } from "@ringmat/balls";
import { once, remembering } from "@ringmat/basics";
import type { Field, Rational } from "@ringmat/ring";
import { fractionField, QQ } from "@ringmat/ring";
import type { Decimal } from "decimal.js";
import { factorial } from "../basics/factorial.ts";
import { Matrix } from "../core/matrix.ts";
import type { Components } from "../spectral/components.ts";
import { componentsOf, entryOf, isZeroPart } from "../spectral/components.ts";
import { valueAtRoot } from "../spectral/over-stem.ts";
import { realAndImaginary } from "../spectral/real-parts.ts";

/**
 * One entry of exp(A·t): an algebraic `constant` from the eigenvalue 0, plus the `rest`, Σ weight·exp(λ·t) over the
 * others.
 */
interface ExponentialSum {
  readonly constant: LazyNumber;
  readonly rest: (bits: number) => ComplexBall;
}

function sumsOf(parts: readonly Components[], t: Rational): (i: number, j: number) => ExponentialSum {
  const time = LazyNumber.of(t);
  const modes = parts.flatMap((part) => {
    const { stem, values } = part;
    const weights = part
      .components()
      .map((component, j) => component.scale(QQ.div(QQ.pow(t, j), QQ.from(factorial(j)))))
      .reduce((x, y) => x.add(y));
    return values.map((value) => ({
      isConstant: isZeroPart(part),
      weightAt: (i: number, j: number) => valueAtRoot(stem, entryOf(part, weights, i, j), value),
      growth: remembering((bits) => complexExp(value.location.number.mul(time).enclose(bits))),
    }));
  });
  return (i, j) => {
    const terms = modes
      .filter(({ isConstant }) => !isConstant)
      .map((mode) => ({ ...mode, weight: mode.weightAt(i, j) }));
    return {
      constant: modes.find(({ isConstant }) => isConstant)?.weightAt(i, j) ?? LazyNumber.of(0n),
      rest: remembering((bits) =>
        terms.reduce(
          (sum, { weight, growth }) => sum.add(weight.enclose(bits).mul(growth(bits))),
          ComplexBall.integer(0n, bits),
        ),
      ),
    };
  };
}

/**
 * Compares a real entry with a rounding boundary. By the Lindemann–Weierstrass theorem the rest is transcendental
 * unless every weight is zero, and then its ball is exactly zero. So only the constant can equal the boundary, and the
 * sign of the rest then decides.
 */
function compareSum({ constant, rest }: ExponentialSum, boundary: Decimal): number {
  const gap = constant.re.sub(LazyNumber.of(boundary));
  if (gap.sign() === 0) return signOfNonZero((bits) => rest(bits).re);
  return signOfNonZero((bits) => gap.enclose(bits).add(rest(bits)).re);
}

export function exponentialEntries(
  a: Matrix<Field>,
  parts: readonly Components[],
  t: Rational,
): (i: number, j: number) => ComplexParts {
  const sumAt = sumsOf(parts, t);
  const isReal = a.equals(a.conjugate());
  // Both parts of exp(A·t) are entries of the exponential of the real matrix [re -im; im re].
  const realSums = once(() => {
    if (isReal) return sumAt;
    const [re, im] = realAndImaginary(a);
    const doubled = Matrix.fromBlocks([
      [re, im.neg()],
      [im, re],
    ]);
    return sumsOf(componentsOf(doubled.over(fractionField(doubled.ring)), {}), t);
  });
  return (i, j) => {
    const { constant, rest } = sumAt(i, j);
    const partOf = (part: "re" | "im", row: number): Real => ({
      enclose: (bits) => constant.enclose(bits).add(rest(bits))[part],
      compareTo: (boundary) => compareSum(realSums()(row, j), boundary),
    });
    return [partOf("re", i), isReal ? LazyNumber.of(0n).parts()[0] : partOf("im", a.rows + i)];
  };
}
