// Joins eigenvalues into pairs centre ± offset, whose terms add up to cosines and sines, or to cosh and sinh.

import type { AlgebraicNumber } from "@ringmat/algebraic";
import { range } from "@ringmat/basics";
import { fractionField } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { converter, type Polynomial } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import type { SquareRoot } from "./radicals.ts";
import { compositionOf, elementaryFor, rootsAsElements, squareRootsOfRoots } from "./radicals.ts";
import { isRealMatrix, realAndImaginary } from "./real-parts.ts";
import type { PrimaryPart } from "./spectrum.ts";
import { byEigenvalue } from "./spectrum.ts";

/** One eigenvalue alone, or the upper one of two complex conjugates. */
interface OwnGroup<P> {
  readonly kind: "single" | "conjugates";
  readonly part: P;
  readonly value: AlgebraicNumber;
}

/** Two roots of one factor with symbols, which lie on opposite sides of its centre. */
export interface MirrorGroup<P> {
  readonly kind: "mirror";
  readonly part: P;
  readonly field: FunctionField;
  readonly centre: unknown;
  readonly offset: SquareRoot<unknown>;
}

export type Group<P> = OwnGroup<P> | MirrorGroup<P>;

/** Which roots of a factor with symbols are paired: none, those whose offset is imaginary, or all. */
export type Mirrors = "none" | "imaginary" | "all";

function asMatrix({ field, element }: AlgebraicNumber): Matrix {
  return Matrix.from(field, [[element]]);
}

/** Finds the centre of a polynomial that is even about it, with the polynomial g for which it is g((x - centre)²). */
export function evenForm(field: FunctionField, f: Polynomial): { centre: unknown; inner: unknown[] } | undefined {
  const { centre, step, inner } = compositionOf(fractionField(f.ring.base), f.coefficients);
  if (step % 2 !== 0) return undefined;
  const convert = converter(f.ring.base, field);
  const spread = range(f.degree / 2 + 1).map((k) =>
    k % (step / 2) === 0 ? convert(inner[k / (step / 2)]) : field.zero,
  );
  return { centre: convert(centre), inner: spread };
}

function mirrorsOf<P extends PrimaryPart>(part: P, mirrors: Mirrors): MirrorGroup<P>[] | undefined {
  const { f, values } = part;
  const { isExplicit, location } = values[0].description;
  const field = mirrors === "none" || isExplicit || location ? undefined : elementaryFor(f.ring.base);
  const form = field && evenForm(field, f);
  if (!form) return undefined;
  const offsets = squareRootsOfRoots(field, form.inner, rootsAsElements(field, form.inner));
  if (mirrors === "imaginary" && !offsets.some(({ isImaginary }) => isImaginary)) return undefined;
  return offsets.map((offset) => ({ kind: "mirror", part, field, centre: form.centre, offset }));
}

/** Tells whether the imaginary part is spelled with a minus sign. Symbols have no sign, so this only chooses the plainer of a pair. */
function looksLower(value: AlgebraicNumber): boolean {
  const [, im] = realAndImaginary(asMatrix(value));
  return /^\(*-/.test(im.ring.format(im.at(0, 0)));
}

/** Gives each eigenvalue of a real matrix that is one of two conjugates its side: 1 for the upper, and -1 for the lower. */
function sidesOf(a: Matrix, values: readonly AlgebraicNumber[]): Map<AlgebraicNumber, number> {
  const sides = new Map<AlgebraicNumber, number>();
  const areAllLocated = values.every(({ isReal }) => isReal !== undefined);
  const open: AlgebraicNumber[] = [];
  for (const value of values) {
    const { isReal, minimalPolynomial: f, description } = value;
    if (isReal) continue;
    if (isReal === false && (areAllLocated || isRealMatrix(Matrix.rowVector(a.ring, f.coefficients))))
      sides.set(value, value.location.number.im.sign());
    else if (description.isExplicit && !isRealMatrix(asMatrix(value))) open.push(value);
  }
  for (const value of open) {
    const mirrored = asMatrix(value).conjugate();
    const isPartner = (other: AlgebraicNumber): boolean =>
      other !== value && !sides.has(other) && asMatrix(other).equals(mirrored);
    const partner = sides.has(value) ? undefined : open.find(isPartner);
    if (!partner) continue;
    const side = looksLower(value) ? -1 : 1;
    sides.set(value, side).set(partner, -side);
  }
  return sides;
}

/** Groups the eigenvalues, in their order. Conjugates are joined only for a real matrix. Without mirrors, that also takes a field of functions. */
export function groupsOf<P extends PrimaryPart>(a: Matrix, parts: readonly P[], mirrors: Mirrors): Group<P>[] {
  const spectrum = byEigenvalue(parts);
  const hasPairs = isRealMatrix(a) && (mirrors !== "none" || elementaryFor(a.ring) !== undefined);
  const sides = sidesOf(a, hasPairs ? spectrum.map(([value]) => value) : []);
  const mirrored = new Map(parts.map((part) => [part, mirrorsOf(part, mirrors)]));
  return spectrum.flatMap(([value, part]): Group<P>[] => {
    const pairs = mirrored.get(part);
    if (pairs) return value === part.values[0] ? pairs : [];
    return sides.get(value) === -1 ? [] : [{ kind: sides.has(value) ? "conjugates" : "single", part, value }];
  });
}
