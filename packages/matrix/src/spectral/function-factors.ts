// Factors a characteristic polynomial over a field of functions, where no method finds every factor.

import { range } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import type { FunctionField, Polynomial } from "@ringmat/ring/internal";
import { denseLists } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import type { PrimaryFactor } from "./primary-factor.ts";
import { compositionOf, countRadicals, rootsInRadicals, squareRootOf } from "./radicals.ts";

type Coefficients = readonly unknown[];

/** Finds the monic gcd. It spares the division that Euclid's last step would make. */
export function commonFactor(field: Field, p: Coefficients, q: Coefficients): Coefficients {
  let [common, next] = [p, q];
  while (next.length > 1) [common, next] = [next, denseLists.divRem(field, common, next)[1]];
  return next.length === 1 ? [field.one] : denseLists.monic(field, common);
}

/** Divides out each candidate that is proved to be a root, as often as it goes. What is left comes last. */
function withRootsSplit(field: Field, f: Polynomial, candidates: readonly unknown[]): PrimaryFactor[] {
  const factors: PrimaryFactor[] = [];
  let rest = f.coefficients;
  for (const root of candidates) {
    const divisor = [field.neg(root), field.one];
    let multiplicity = 0;
    for (; rest.length > 2 && field.isZero(denseLists.evaluate(field, rest, root)); multiplicity++)
      [rest] = denseLists.divRem(field, rest, divisor);
    if (multiplicity > 0) factors.push({ f: f.ring.fromCoefficients(divisor), multiplicity });
  }
  return [...factors, { f: f.ring.fromCoefficients(rest), multiplicity: 1 }];
}

/** Splits f into factors without repeated roots. Each gcd with the derivative lowers every multiplicity by one. */
function squareFreeFactors(field: FunctionField, f: Polynomial): PrimaryFactor[] {
  if (f.degree === 1 || (f.degree > 2 && field.functions.hasSimpleRoots(f.coefficients)))
    return [{ f, multiplicity: 1 }];
  const quotient = (p: Coefficients, q: Coefficients): Coefficients => denseLists.divRem(field, p, q)[0];
  // The k-th of these has each root of multiplicity above k, once.
  const radicals: Coefficients[] = [];
  for (let p = f.coefficients; p.length > 1; ) {
    const repeated = commonFactor(field, p, denseLists.derivative(field, p));
    radicals.push(quotient(p, repeated));
    p = repeated;
  }
  return radicals
    .map((radical, k) => ({
      f: f.ring.fromCoefficients(quotient(radical, radicals[k + 1] ?? [field.one])),
      multiplicity: k + 1,
    }))
    .filter((part) => part.f.degree > 0);
}

/** Splits a quadratic whose roots need no radical. */
function withPlainRootsSplit(field: FunctionField, f: Polynomial): PrimaryFactor[] {
  const isPlain = (): boolean =>
    countRadicals(field, squareRootOf(field, field.neg(compositionOf(field, f.coefficients).inner[0])).size) === 0;
  if (f.degree !== 2 || !isPlain()) return [{ f, multiplicity: 1 }];
  return (rootsInRadicals(field, f.coefficients) ?? []).map((root) => ({
    f: f.ring.fromCoefficients([field.neg(root), field.one]),
    multiplicity: 1,
  }));
}

/** Splits each factor further, and multiplies the multiplicities. */
function refined(factors: readonly PrimaryFactor[], split: (f: Polynomial) => PrimaryFactor[]): PrimaryFactor[] {
  return factors.flatMap(({ f, multiplicity }) =>
    split(f).map((part) => ({ f: part.f, multiplicity: part.multiplicity * multiplicity })),
  );
}

/** Splits the characteristic polynomial f of A into monic factors without repeated roots. Two of them may share a root. */
export function factorsOverFunctions(a: Matrix<FunctionField>, f: Polynomial): PrimaryFactor[] {
  const field = a.ring;
  // 0, 1 and -1 serve projections, rotations and reflections.
  const candidates = [...range(a.rows).map((i) => a.at(i, i)), ...[0n, 1n, -1n].map((n) => field.fromInteger(n))];
  const evident = field.functions.evidentFactors(f.coefficients).map(({ coefficients, multiplicity }) => ({
    f: f.ring.fromCoefficients(denseLists.monic(field, coefficients)),
    multiplicity,
  }));
  const splits: ((part: Polynomial) => PrimaryFactor[])[] = [
    (part) => withRootsSplit(field, part, candidates),
    (part) => squareFreeFactors(field, part),
    (part) => withPlainRootsSplit(field, part),
  ];
  return splits.reduce(refined, evident);
}
