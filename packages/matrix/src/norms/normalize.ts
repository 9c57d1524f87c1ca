import { LazyNumber } from "@ringmat/algebraic";
import { notingDoubts } from "@ringmat/balls";
import type { Tensor } from "@ringmat/entries/internal";
import { storedEntries, tensors } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import { CC, RingmatError, ZZ } from "@ringmat/ring";
import type { FunctionField } from "@ringmat/ring/internal";
import { Complex, converter } from "@ringmat/ring/internal";
import { Matrix, requireMatrix } from "../core/matrix.ts";
import type { ContainerKind, Over } from "../entrywise/container.ts";
import { inOneRing, tensorOver } from "../entrywise/conversion.ts";
import { divide } from "../entrywise/division.ts";
import { Entrywise } from "../entrywise/entrywise.ts";
import { roundedRingOf } from "../entrywise/numbers.ts";
import { helperFor } from "../families/helper-for.ts";
import { reportDefined, roundableOrSymbolic } from "../spectral/exact-answers.ts";
import { areExact, columnOfNorms } from "./distances.ts";
import { inOwnRingOr, vectorNormIn } from "./formula-norms.ts";
import { Magnitudes } from "./magnitude.ts";
import type { NormKind, NormOptions } from "./norm.ts";
import { readNormOptions, vectorNorm } from "./norm.ts";

type Options = ReturnType<typeof readNormOptions> & { readonly axis?: number };

/** Lists the lines to be normalised. A tensor holds only ring elements, so `places` has each line's place in the list, from 1. */
function linesOf(a: Tensor, axis: number | undefined): { lines: (readonly unknown[])[]; places: Tensor } {
  const lines: (readonly unknown[])[] = [];
  const register = (line: readonly unknown[]): bigint => {
    if (line.every((entry) => a.slice.ring.isZero(entry)))
      throw new RingmatError("division-by-zero", "A zero vector cannot be normalised.");
    return BigInt(lines.push([...line]));
  };
  const integers = helperFor(ZZ);
  const places =
    axis === undefined
      ? tensors.dense(integers, [], () => register(storedEntries(a.slice)))
      : tensors.reduceAlong(integers, a, axis, register, "dense");
  return { lines, places };
}

function dividedByLengths(tensor: Tensor, places: Tensor, lengths: Matrix): Tensor {
  const divisors = tensors.map(lengths.helper, places, (place) => lengths.slice.at(Number(place) - 1, 0));
  const [dividend, divisor] = inOneRing([tensor, divisors]);
  return divide(dividend, divisor);
}

function normalizedNumbers(a: Tensor, digits: number | undefined, options: Options): Tensor {
  const magnitudes = new Magnitudes(a.slice.ring);
  const { lines, places } = linesOf(a, options.axis);
  const norms = lines.map((line) => vectorNorm(magnitudes, line, options.p));
  if (digits === undefined || areExact(magnitudes, norms)) {
    const values = norms.map((value) => magnitudes.result(value, digits, "This norm"));
    return dividedByLengths(a, places, columnOfNorms(magnitudes, values, undefined, "This norm"));
  }
  const target = roundedRingOf(a.slice, digits);
  const quotientOf = (entry: unknown, place: unknown): unknown => {
    const parts = LazyNumber.of(entry).parts(norms[Number(place) - 1].value);
    const [re, im] = parts.map((part) => magnitudes.rounded(part, digits));
    return target.from(new Complex(CC(digits), re, im));
  };
  return tensors.zip<unknown, unknown>(helperFor(target), a, places, quotientOf, "first");
}

/**
 * Divides a `Matrix` or an `NDArray` by the norm of all its entries as one vector. With `axis`, it divides each line along
 * that axis by its own norm: 0 for the columns of a matrix, and 1 for its rows. Symbols count as real.
 * @example normalize(matrix([[1, 1]])) // [sqrt(2)/2 sqrt(2)/2]
 */
export function normalize<F extends ContainerKind>(
  given: Entrywise<Ring, F>,
  options?: NormKind | (NormOptions & { readonly axis?: number }),
): Over<F, Ring> {
  if (!(given instanceof Entrywise)) requireMatrix(given);
  const read: Options = readNormOptions(options);
  const { a: stored, digits } = roundableOrSymbolic(Matrix.of(given.stored), read, "A norm");
  const a = tensorOver(given.tensor, stored.ring);
  const asFormula = (field: FunctionField): Tensor => {
    const { lines, places } = linesOf(a, read.axis);
    const norms = lines.map((line) => vectorNormIn(field, line.map(converter(a.slice.ring, field)), read.p));
    const result = dividedByLengths(a, places, Matrix.columnVector(field, norms));
    reportDefined(
      [
        stored,
        Matrix.rowVector(
          field,
          norms.map((norm) => field.inv(norm)),
        ),
      ],
      read,
    );
    return result;
  };
  return given.rebuilt(
    notingDoubts(read.onNote, () => inOwnRingOr(stored, () => normalizedNumbers(a, digits, read), asFormula)),
  );
}
