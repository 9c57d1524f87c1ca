import { det, Matrix, nullspace, rank, rref, solutions } from "@ringmat/matrix";
import { GF } from "@ringmat/ring";
import { expect, test } from "vitest";
import { Random } from "../../../test/support/random.ts";
import {
  filledResidueDeterminant,
  filledResidueEchelonForm,
  filledResidueRank,
} from "../src/families/residues/sparse-core.ts";

/** The first row is full, so that its sum is longer than one run in doubles. */
function sparseResidues(prime, rows, cols, weight) {
  const random = new Random(rows + cols);
  const columnsOf = (i) => new Set(Array.from({ length: i === 0 ? cols : weight }, () => random.integer(0, cols - 1)));
  const triples = Array.from({ length: rows }, (_, i) =>
    [...columnsOf(i)].map((j) => [i, j, random.pick([1, prime - 1, (prime + 1) >>> 1])]),
  );
  return Matrix.sparse(GF(prime), rows, cols, triples.flat());
}

test.each([2, 3, 65521, 2147483647])("modulo %i, setting columns aside gives the dense echelon form", (prime) => {
  for (const [rows, cols, weight] of [
    [60, 60, 1],
    [90, 70, 3],
    [40, 260, 9],
    [450, 450, 14],
  ]) {
    const a = sparseResidues(prime, rows, cols, weight);
    const { matrix: form, pivots } = rref(a.toDense());
    const found = filledResidueEchelonForm(a.slice, {});
    const free = Array.from({ length: cols }, (_, j) => j).filter((j) => !pivots.includes(j));
    expect([filledResidueRank(a.slice, {}), found.pivots]).toEqual([pivots.length, pivots]);
    expect(Matrix.fromSlice(found.freePart).equals(form.submatrix({ end: pivots.length }, free))).toBe(true);
  }
});

test.each([2, 3, 65521])("modulo %i, setting columns aside gives the dense determinant", (prime) => {
  const found = [20, 21, 22, 23, 60, 61, 62, 63, 64, 65].flatMap((size) =>
    [0, 1, 2, 5].map((weight) => {
      const shift = Array.from({ length: size }, (_, i) => [i, (i + weight + 1) % size, 1]);
      const a = sparseResidues(prime, size, size, weight).add(Matrix.sparse(GF(prime), size, size, shift));
      expect(filledResidueDeterminant(a.slice, {})).toBe(det(a.toDense()));
      return det(a);
    }),
  );
  expect(found.some((value) => value !== 0n)).toBe(true);
});

test.each([2, 65521])("modulo %i, a sparse matrix that fills in has its rank, nullspace and solutions", (prime) => {
  const a = sparseResidues(prime, 1100, 1120, 9);
  const [basis, b] = [nullspace(a), a.column(0).add(a.column(7))];
  expect(rank(a)).toBe(rank(a.toDense()));
  expect([basis.cols, a.mul(basis).isZero()]).toEqual([a.cols - rank(a), true]);
  expect(a.mul(solutions(a, b).particular).equals(b)).toBe(true);
});
