// Factors the characteristic polynomial block by block, so that the product of the blocks' polynomials is never expanded.

import type { ProgressOptions } from "@ringmat/basics";
import { range } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import { factor } from "@ringmat/ring";
import { denseLists, hasFunctions, isFiniteRing, type Polynomial } from "@ringmat/ring/internal";
import { charpoly } from "../charpoly/charpoly.ts";
import { Matrix } from "../core/matrix.ts";
import { polynomialsOver } from "../core/symbols.ts";
import { EntryGraph } from "../sparse/principal-blocks.ts";
import { commonFactor, factorsOverFunctions } from "./function-factors.ts";
import type { PrimaryFactor } from "./primary-factor.ts";

export interface BlockFactor extends PrimaryFactor {
  /** The rows of the diagonal blocks whose characteristic polynomials have this factor, ascending. */
  readonly indices: readonly number[];
}

export function union(...lists: readonly (readonly number[])[]): number[] {
  return [...new Set(lists.flat())].sort((a, b) => a - b);
}

/** Takes the entries whose row and column are both among these. */
export function principalPart(a: Matrix<Field>, indices: readonly number[]): Matrix<Field> {
  return indices.length === a.rows
    ? a
    : Matrix.tabulate(a.ring, indices.length, indices.length, (i, j) => a.at(indices[i], indices[j]));
}

function factorsOfBlock(
  block: Matrix<Field>,
  polynomials: Polynomial["ring"],
  options: ProgressOptions,
): PrimaryFactor[] {
  const { ring } = block;
  if (block.rows === 1)
    return [{ f: polynomials.fromCoefficients([ring.neg(block.at(0, 0)), ring.one]), multiplicity: 1 }];
  const f = polynomials.fromCoefficients(charpoly(block, options).coefficients);
  if (hasFunctions(ring)) return factorsOverFunctions(block.over(ring), f);
  return factor(f).factors.map(({ factor: { coefficients }, multiplicity }) => ({
    f: polynomials.fromCoefficients(denseLists.monic(ring, coefficients)),
    multiplicity,
  }));
}

function merged(f: Polynomial, a: BlockFactor, b: BlockFactor): BlockFactor {
  return { f, multiplicity: a.multiplicity + b.multiplicity, indices: union(a.indices, b.indices) };
}

/** Adds a factor to coprime ones, and splits off what it shares with each. That serves where they need not be irreducible. */
function withCoprimeFactor(field: Field, known: readonly BlockFactor[], added: BlockFactor): BlockFactor[] {
  const { fromCoefficients } = added.f.ring;
  let rest = added.f.coefficients;
  const factors = known.flatMap((old) => {
    const common = rest.length > 1 ? commonFactor(field, old.f.coefficients, rest) : rest;
    if (common.length === 1) return [old];
    [rest] = denseLists.divRem(field, rest, common);
    const [own] = denseLists.divRem(field, old.f.coefficients, common);
    return [merged(fromCoefficients(common), old, added), { ...old, f: fromCoefficients(own) }];
  });
  return [...factors, { ...added, f: fromCoefficients(rest) }].filter(({ f }) => f.degree > 0);
}

/** Lists coprime monic factors without repeated roots, by their first rows. They are irreducible, except over functions. */
export function primaryFactors(a: Matrix<Field>, { onProgress }: ProgressOptions): BlockFactor[] {
  const { ring } = a;
  const polynomials = polynomialsOver(a);
  // A finite field's eigenvalues have no order but that of the factors of the whole polynomial, which are quick to find.
  const blocks = isFiniteRing(ring) && a.rows > 0 ? [range(a.rows)] : new EntryGraph(a.slice).blocks();
  const found = blocks
    .sort((x, y) => x[0] - y[0])
    .flatMap((indices) =>
      factorsOfBlock(principalPart(a, indices), polynomials, { onProgress }).map((part) => ({ ...part, indices })),
    );
  if (hasFunctions(ring))
    return found.reduce<BlockFactor[]>((known, added) => withCoprimeFactor(ring, known, added), []);
  const factors: BlockFactor[] = [];
  for (const added of found) {
    const place = factors.findIndex(({ f }) => f.degree === added.f.degree && polynomials.equals(f, added.f));
    if (place < 0) factors.push(added);
    else factors[place] = merged(added.f, factors[place], added);
  }
  return factors;
}
