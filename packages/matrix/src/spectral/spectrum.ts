// Finds the eigenvalues, grouped by the factors of the characteristic polynomial.

import { type AlgebraicNumber, compareAlgebraic, Stem, separablePart } from "@ringmat/algebraic";
import { withinWork } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import { fractionField, resultant } from "@ringmat/ring";
import { hasFunctions, hasParameters } from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { divisorsIn, listAssumptions } from "../generic/elimination/assumptions.ts";
import { EntryGraph } from "../sparse/principal-blocks.ts";
import type { BlockFactor } from "./block-factors.ts";
import { primaryFactors } from "./block-factors.ts";
import { eigenvaluesOf, inRealParts } from "./eigenvalues.ts";
import { factoringWithinLimit } from "./limits.ts";
import type { SpectralOptions } from "./polynomials.ts";
import { discriminantOf } from "./polynomials.ts";
import type { PrimaryFactor } from "./primary-factor.ts";
import { isRealMatrix } from "./real-parts.ts";

/** One factor f, with its roots. */
export interface PrimaryPart extends BlockFactor {
  readonly stem: Stem;
  readonly values: readonly AlgebraicNumber[];
  /** The rows in which a generalised eigenvector can have an entry, ascending. */
  readonly support: readonly number[];
}

export function primaryParts(a: Matrix<Field>, options: SpectralOptions): PrimaryPart[] {
  const factors = factoringWithinLimit(a, () => primaryFactors(a, options));
  const graph = new EntryGraph(a.slice);
  const quadratics: Field[] = [];
  const hasRealFunctions = hasFunctions(a.ring) && isRealMatrix(a);
  return factors.map((part, k) => {
    const found = eigenvaluesOf(part.f, quadratics);
    const values = hasRealFunctions ? found.map(inRealParts) : found;
    if (part.f.degree === 2 && values.length === 2) quadratics.push(values[0].field);
    options.onProgress?.({ stage: "factors", done: k + 1, total: factors.length });
    return { ...part, stem: new Stem(part.f), values, support: graph.reaching(part.indices) };
  });
}

/** Counts how often each root of a factor is a root of the characteristic polynomial. */
export function rootMultiplicity({ multiplicity, stem }: PrimaryPart): number {
  return multiplicity * stem.repeats;
}

/** A longer condition says less than a sentence does. */
const MAX_CONDITION_LENGTH = 300;
const MAX_CONDITION_WORK = 2 ** 20;

/** Reports that an element is taken to be non-zero. If it is long and `words` say the same, they go to `onNote` instead. */
export function assumeNonZero(
  field: Field,
  value: () => unknown,
  words: string | undefined,
  options: SpectralOptions,
): void {
  const { onAssumption, onNote } = options;
  if (!onAssumption || !hasParameters(field)) return;
  const list = (): unknown[] => listAssumptions(field, divisorsIn(field, [value()]), {});
  const conditions = words && onNote ? withinWork(MAX_CONDITION_WORK, list) : list();
  if (words && onNote && (!conditions || conditions.some((c) => field.format(c).length > MAX_CONDITION_LENGTH)))
    onNote(words);
  else for (const condition of conditions ?? []) onAssumption(condition);
}

/** Reports that a factor's roots differ from each other, and from those of the `others`. */
export function assumeApart({ f }: PrimaryFactor, others: readonly PrimaryFactor[], options: SpectralOptions): void {
  const field = fractionField(f.ring.base);
  const wordsFor = (degree: number): string | undefined =>
    degree > 2 ? "Assuming that the eigenvalues that are listed apart are different." : undefined;
  for (const other of others)
    assumeNonZero(field, () => resultant(f, other.f), wordsFor(Math.max(f.degree, other.f.degree)), options);
  if (f.degree > 1) assumeNonZero(field, () => discriminantOf(separablePart(f).g), wordsFor(f.degree), options);
}

/** Lists the other parts that have a block among these rows. */
export function partsAmong<P extends PrimaryPart>(parts: readonly P[], rows: readonly number[], own: PrimaryPart): P[] {
  const wanted = new Set(rows);
  return parts.filter(({ f, indices }) => f !== own.f && indices.some((i) => wanted.has(i)));
}

/** Pairs each eigenvalue with its part, in the order of the eigenvalues. */
export function byEigenvalue<P extends PrimaryPart>(parts: readonly P[]): [AlgebraicNumber, P][] {
  return parts
    .flatMap((part) => part.values.map((value): [AlgebraicNumber, P] => [value, part]))
    .sort(([x], [y]) => compareAlgebraic(x, y));
}
