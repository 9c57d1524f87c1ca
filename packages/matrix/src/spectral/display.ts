// What lies over the field of an eigenvalue, in a form that a person can read beside others.
import { type AlgebraicNumber, CC, type Complex, polynomialRing, ZZ } from "@ringmat/ring";
import { freeName, isNumberRing } from "@ringmat/ring/internal";
import type { Decimal } from "decimal.js";
import { Matrix } from "../core/matrix.ts";
import { GUARD_DIGITS } from "../numeric/precision.ts";
import { assembleJordan } from "./eigen.ts";
import type { Chains, Stem } from "./spectrum.ts";

export type Rounded = Complex<Decimal>;

export function roundedValue(value: AlgebraicNumber, digits: number): Rounded {
  const [field, { re, im }] = [CC(digits), value.approximate(digits)];
  return field.add(field.from(re), field.mul(field.from(im), field.parse("i")));
}

/** The terms of an entry that is a polynomial in the root, each times a factor. */
export function roundedTerms(stem: Stem, entry: unknown, root: Rounded, factor: Rounded): Rounded[] {
  const { ring } = root;
  let power = factor;
  return stem.coefficientsOf(entry).map((coefficient, k) => {
    if (k > 0) power = ring.mul(power, root);
    return ring.mul(ring.from(coefficient), power);
  });
}

/**
 * Sums lists of rounded terms, with as many more digits as their cancellation costs. A sum may be zero only if each of its
 * terms is.
 */
export function roundedSums(digits: number, termsAt: (digits: number) => Rounded[][]): Rounded[] {
  const sizeOf = ({ re, im }: Rounded): Decimal => re.abs().plus(im.abs());
  const [target, unit] = [CC(digits), CC(digits).parse("i")];
  for (let spare = GUARD_DIGITS / 2; ; spare *= 4) {
    const field = CC(digits + GUARD_DIGITS + spare);
    const lists = termsAt(field.digits);
    const sums = lists.map((terms) => terms.reduce(field.add, field.zero));
    if (
      !lists.every((terms, k) =>
        terms.every((term) => sizeOf(term).lessThanOrEqualTo(sizeOf(sums[k]).times(`1e${spare}`))),
      )
    )
      continue;
    return sums.map((sum) => {
      const noise = sizeOf(sum).times(`1e-${digits + GUARD_DIGITS / 2}`);
      const [re, im] = [sum.re, sum.im].map((part) => target.from(part.abs().greaterThan(noise) ? part : 0n));
      return target.add(re, target.mul(im, unit));
    });
  }
}

/** With the eigenvalue put in: as itself where it has a spelling, as a decimal if `digits` asks, and otherwise by name. */
export function readable(value: AlgebraicNumber, stem: Stem, generic: Matrix, name: string, digits?: number): Matrix {
  if (value.description.isExplicit) return stem.at(value, generic);
  if (digits !== undefined && isNumberRing(stem.f.ring.base)) {
    const entries = roundedSums(digits, (working) => {
      const root = roundedValue(value, working);
      return generic.toFlatArray().map((entry) => roundedTerms(stem, entry, root, root.ring.one));
    });
    return Matrix.fromFlat(CC(digits), generic.rows, generic.cols, entries);
  }
  const polynomials = polynomialRing(stem.f.ring.base, name);
  return generic.map((entry) => polynomials.fromCoefficients(stem.coefficientsOf(entry)), { ring: polynomials });
}

/** A name for each eigenvalue that has no spelling of its own. */
export function namesOf(values: readonly AlgebraicNumber[]): Map<AlgebraicNumber, string> {
  const unnamed = values.filter(({ description }) => !description.isExplicit);
  return new Map(unnamed.map((value, k) => [value, freeName(value.minimalPolynomial.ring.base, `lambda_${k + 1}`)]));
}

/** J and P whatever fields the eigenvalues lie in, with the names that they use. */
export function readableJordan(
  spectrum: readonly [AlgebraicNumber, Chains][],
  digits?: number,
): { matrix: Matrix; p: Matrix; names: Map<AlgebraicNumber, string> } {
  const names = namesOf(spectrum.map(([value]) => value));
  const blocks = spectrum.flatMap(([eigenvalue, { stem, chains }]) => {
    const show = (generic: Matrix): Matrix => readable(eigenvalue, stem, generic, names.get(eigenvalue) ?? "", digits);
    const value = show(Matrix.from(stem.field, [[stem.root]]));
    return chains.map((chain) => ({ value, chain: show(chain) }));
  });
  const form = assembleJordan(ZZ, blocks);
  return { ...form, names: form.matrix.ring.isExact ? names : new Map() };
}
