// In a triangular matrix with many symbols, a projection multiplies out to pages. As v·wᵀ, with a name for each entry of the right
// and the left eigenvector, it grows only with the matrix.

import { withinWork } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { tree } from "@ringmat/expression";
import type { Field } from "@ringmat/ring";
import type { Speller } from "@ringmat/ring/internal";
import { freeName, hasParameters } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { ringOfNames } from "../core/symbols.ts";
import { holdsNumbers } from "../entrywise/numbers.ts";
import { EntryGraph } from "../sparse/principal-blocks.ts";
import { namedVector } from "../spectral/back-substitution.ts";
import type { Components } from "../spectral/components.ts";
import { assumeComponents, componentsOf } from "../spectral/components.ts";
import { spectrumWithinLimit } from "../spectral/limits.ts";
import { writingFieldFor } from "../spectral/naming.ts";
import type { SpectralOptions } from "../spectral/polynomials.ts";
import { assumeApart } from "../spectral/spectrum.ts";
import type { Definition, SpelledMatrix } from "../spectral/spelled.ts";

const MAX_EXPANDED_LENGTH = 200;
const MAX_EXPANDING_WORK = 2 ** 18;

/** Tells whether an eigenvalue stands alone in 1×1 blocks that do not reach each other. Each then has its own two eigenvectors. */
function isOnSeparateDiagonal(graph: EntryGraph, { f, indices, multiplicity }: Components): boolean {
  const reachesOnlyItself = (i: number): boolean => graph.reaching([i]).every((j) => j === i || !indices.includes(j));
  return f.degree === 1 && indices.length === multiplicity && indices.every(reachesOnlyItself);
}

/** Lists the parts whose projections are too long to be multiplied out. */
function partsToName(a: Matrix<Field>, parts: readonly Components[]): Components[] {
  if (holdsNumbers(a.slice) || !hasParameters(a.ring)) return [];
  const graph = new EntryGraph(a.slice);
  const isShort = (part: Components): boolean =>
    withinWork(MAX_EXPANDING_WORK, () =>
      part.components()[0].all((entry) => String(entry).length <= MAX_EXPANDED_LENGTH),
    ) ?? false;
  return parts.filter((part) => part.rows.length > 2 && isOnSeparateDiagonal(graph, part) && !isShort(part));
}

/** Spells a part's projection as a sum of products v·wᵀ. The names of the entries are numbered by the row of the eigenvalue. */
export function namedProjection(
  a: Matrix<Field>,
  part: Components,
): { projection: SpelledMatrix; definitions: Definition[] } {
  const taken = ringOfNames(a);
  const ring = writingFieldFor(a.ring) ?? a.ring;
  const start = { own: Matrix.identity(ring, 1), lambda: Matrix.from(a.ring, [[part.stem.root]]).over(ring) };
  const pairs = part.indices.map((index) =>
    [a, a.transpose()].map((side, k) => {
      const own = { ...part, indices: [index], support: new EntryGraph(side.slice).reaching([index]) };
      return namedVector(side, own, start, (row) => freeName(taken, `${"vw"[k]}${index + 1}_${row + 1}`));
    }),
  );
  const spelled = (i: number, j: number, spell: Speller): Expression =>
    tree.sum(
      pairs.flatMap(([right, left]) => {
        const [x, y] = [right.entries[part.rows[i]](spell), left.entries[part.rows[j]](spell)];
        return tree.isInteger(x, 0n) || tree.isInteger(y, 0n) ? [] : [tree.term(x, tree.isInteger(y, 1n) ? [] : [y])];
      }),
    );
  const size = part.rows.length;
  return {
    projection: { rows: size, cols: size, spelled },
    definitions: pairs.flat().flatMap(({ definitions }) => definitions),
  };
}

/** The components of each factor, and those among them that are shown by names. */
export interface Expansion {
  readonly parts: readonly Components[];
  readonly named: readonly Components[];
}

/** Prepares the components for a closed form, and reports what they assume. */
export function expansionOf(a: Matrix<Field>, options: SpectralOptions): Expansion {
  const parts = componentsOf(a, options);
  return spectrumWithinLimit(a, parts, () => {
    const named = partsToName(a, parts);
    for (const part of parts) {
      if (named.includes(part)) assumeApart(part, part.neighbours, options);
      else assumeComponents(part, options);
    }
    return { parts, named };
  });
}
