// Extends an eigenvector of one diagonal block to the blocks that depend on it, by solving (λ - B)·x = what flows into each.

import { tree } from "@ringmat/expression";
import type { Field } from "@ringmat/ring";
import { skippableZeroTest } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { adjugate } from "../determinant/adjugate.ts";
import { det } from "../determinant/det.ts";
import { EntryGraph } from "../sparse/principal-blocks.ts";
import { principalPart } from "./block-factors.ts";
import type { PrimaryPart } from "./spectrum.ts";
import type { Definition, Spelled } from "./spelled.ts";

/** One diagonal block B, whose part of the vector is adjugate·(inflow)/determinant. */
interface Substitution {
  readonly rows: readonly number[];
  /** Those of λ - B. */
  readonly adjugate: Matrix;
  readonly determinant: unknown;
  /** The rows outside the block from which it gets an inflow. */
  readonly sources: readonly number[];
}

/** Lists the other blocks of a part's support, each after those that it depends on. λ is the one entry of a matrix. */
function substitutionsFor(a: Matrix<Field>, { indices, support }: PrimaryPart, lambda: Matrix): Substitution[] {
  const isZero = skippableZeroTest(a.ring);
  return new EntryGraph(principalPart(a, support).slice)
    .blocks()
    .map((block) => block.map((k) => support[k]))
    .filter((rows) => !indices.includes(rows[0]))
    .map((rows) => {
      const { ring } = lambda;
      const shifted = Matrix.identity(ring, rows.length)
        .scale(lambda.at(0, 0))
        .sub(principalPart(a, rows).over(ring))
        .over(ring);
      const sources = support.filter((j) => !rows.includes(j) && rows.some((i) => !isZero(a.at(i, j))));
      return { rows, sources, adjugate: adjugate(shifted), determinant: det(shifted) };
    });
}

/** Gives the whole eigenvector over the stem field, from its entries in the part's own block. */
export function extendedVector(a: Matrix<Field>, part: PrimaryPart, own: Matrix): Matrix {
  const { stem, indices } = part;
  const { field } = stem;
  const entries = new Array<unknown>(a.rows).fill(field.zero);
  for (const [k, i] of indices.entries()) entries[i] = own.at(k, 0);
  for (const { rows, sources, adjugate, determinant } of substitutionsFor(a, part, Matrix.from(field, [[stem.root]]))) {
    const known = Matrix.columnVector(
      field,
      sources.map((j) => entries[j]),
    );
    const inflow = adjugate.mul(
      a
        .submatrix([...rows], [...sources])
        .over(field)
        .mul(known),
    );
    const inverse = stem.invert(determinant);
    for (const [k, i] of rows.entries()) entries[i] = field.mul(inflow.at(k, 0), inverse);
  }
  return Matrix.columnVector(field, entries);
}

/**
 * Spells the whole eigenvector, with a name for each entry outside the part's own block. Each is defined by earlier ones, so the
 * text grows with the matrix, and not with the expanded products. `own` and `lambda` lie over one ring.
 */
export function namedVector(
  a: Matrix<Field>,
  part: PrimaryPart,
  { own, lambda }: { readonly own: Matrix; readonly lambda: Matrix },
  nameOf: (row: number) => string,
): { entries: Spelled[]; definitions: Definition[] } {
  const entries = new Array<Spelled>(a.rows).fill(() => tree.integer(0n));
  for (const [k, i] of part.indices.entries()) entries[i] = (spell) => spell(own.ring, own.at(k, 0));
  const isZero = (i: number): boolean =>
    part.indices.includes(i) && own.ring.isZero(own.at(part.indices.indexOf(i), 0));
  const definitions = substitutionsFor(a, part, lambda).flatMap(({ rows, sources, adjugate, determinant }) => {
    const { ring } = lambda;
    const weights = adjugate.mul(a.submatrix([...rows], [...sources]).over(ring));
    return rows.map((i, k): Definition => {
      const name = nameOf(i);
      entries[i] = () => tree.symbolPower(name, 1);
      const meaning: Spelled = (spell) => {
        const terms = sources.flatMap((j, m) => {
          if (ring.isZero(weights.at(k, m)) || isZero(j)) return [];
          const entry = entries[j](spell);
          return [tree.term(spell(ring, weights.at(k, m)), tree.isInteger(entry, 1n) ? [] : [entry])];
        });
        const [top, bottom] = [tree.sum(terms), spell(ring, determinant)];
        return tree.startsWithMinus(bottom)
          ? tree.negation(tree.quotient(top, tree.negation(bottom)))
          : tree.quotient(top, bottom);
      };
      return { name, meaning };
    });
  });
  return { entries, definitions };
}
