import { helperFor, type Slice } from "@ringmat/entries";
import {
  CommonDenominatorSlice,
  factorModulo,
  PackedSlice,
  reduceModulo,
  rowsOf,
  suitsKernel,
} from "@ringmat/entries/internal";
import { type Field, type IntegralDomain, isField, ZZ } from "@ringmat/ring";
import { type Fractions, fractionsOf } from "@ringmat/ring/internal";
import type { ProgressOptions } from "../core/arguments.ts";
import { complement } from "../core/indices.ts";
import { provedRank, provedReduction, suitsLifting } from "../modular/echelon.ts";
import { IntegerMatrix } from "../modular/integer-matrix.ts";
import { clearDenominators, fractionsForDivision, requireDomain } from "./denominators.ts";
import { fractionFree, reduceFractionFree } from "./fraction-free.ts";
import { gauss, reduceGauss } from "./gauss.ts";

/** The reduced echelon form, without the parts that its pivots already tell. */
export interface Reduction {
  readonly pivots: number[];
  /** The columns that have no pivot. */
  readonly free: number[];
  /** The non-zero rows in the free columns, over a field. */
  readonly block: Slice;
}

export function isPackedForKernel(slice: Slice): slice is PackedSlice {
  const { rows, cols } = slice;
  return slice instanceof PackedSlice && isField(slice.ring) && suitsKernel(rows, Math.min(rows, cols), cols);
}

function reducePacked(slice: PackedSlice): Reduction {
  const factorization = factorModulo(slice, slice.modulus);
  const order = Array.from(factorization.columnOrder);
  const block = new PackedSlice(slice.ring, reduceModulo(factorization));
  return { pivots: order.slice(0, factorization.rank), free: order.slice(factorization.rank), block };
}

function reduceOverField(field: Field, slice: Slice, options: ProgressOptions): Reduction {
  const elimination = gauss(field, rowsOf(slice), options);
  const { pivots } = elimination;
  const free = complement(pivots, slice.cols);
  return {
    pivots,
    free,
    block: helperFor(field).fromEntries(pivots.length, free.length, reduceGauss(field, elimination, free)),
  };
}

function reduceOverFractions(fractions: Fractions, slice: Slice, options: ProgressOptions): Reduction {
  const { domain, field } = fractions;
  const { rows } = clearDenominators(fractions, slice);
  const byElimination = (): { pivots: number[]; numerators: unknown[]; denominator: unknown } => {
    const elimination = fractionFree(domain, rows, options);
    const { pivots } = elimination;
    return { pivots, ...reduceFractionFree(domain, elimination, complement(pivots, slice.cols)) };
  };
  const { pivots, numerators, denominator } =
    domain === ZZ && suitsLifting(slice)
      ? provedReduction(IntegerMatrix.fromRows(rows as bigint[][]), options)
      : byElimination();
  const free = complement(pivots, slice.cols);
  const block =
    domain === ZZ
      ? new CommonDenominatorSlice(
          helperFor(ZZ).fromEntries(pivots.length, free.length, numerators as bigint[]),
          denominator as bigint,
        )
      : helperFor(field).fromEntries(
          pivots.length,
          free.length,
          numerators.map((numerator) => fractions.ratio(numerator, denominator)),
        );
  return { pivots, free, block };
}

/** Chooses the road to the reduced echelon form. `what` names the operation in an error. */
export function reduce(slice: Slice, what: string, options: ProgressOptions): Reduction {
  const fractions = fractionsForDivision(slice.ring, what);
  if (fractions) return reduceOverFractions(fractions, slice, options);
  return isPackedForKernel(slice) ? reducePacked(slice) : reduceOverField(slice.ring as Field, slice, options);
}

/** The rank alone, which needs no back substitution and no fractions. */
export function rankOf(slice: Slice, options: ProgressOptions): number {
  const { ring } = slice;
  requireDomain(ring, "The rank");
  if (isPackedForKernel(slice)) return factorModulo(slice, slice.modulus).rank;
  const fractions = fractionsOf(ring);
  if (!fractions && isField(ring)) return gauss(ring, rowsOf(slice), options).pivots.length;
  const domain = fractions?.domain ?? (ring as IntegralDomain);
  const rows = fractions ? clearDenominators(fractions, slice).rows : rowsOf(slice);
  if (domain === ZZ && suitsLifting(slice)) return provedRank(IntegerMatrix.fromRows(rows as bigint[][]), options);
  return fractionFree(domain, rows, options).pivots.length;
}
