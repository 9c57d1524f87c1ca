import * as lib from "@ringmat/matrix";
import { inverse, lu, Matrix, matrix, nullspace, rank, ref, rref, solutions, solve } from "@ringmat/matrix";
import { GF, parseRing, QQ, Zmod, ZZ } from "@ringmat/ring";
import { describe, expect, test } from "vitest";
import { expectError, expectSame, withoutWebAssembly } from "../../../test/support/assertions.ts";
import { Random, tabulated } from "../../../test/support/random.ts";

// Rows, columns and rank, on both sides of where the kernel takes over.
const SHAPES = [
  [0, 0, 0],
  [0, 3, 0],
  [3, 0, 0],
  [1, 1, 0],
  [1, 1, 1],
  [3, 5, 2],
  [5, 3, 3],
  [4, 4, 4],
  [11, 11, 9],
  [12, 12, 12],
  [19, 25, 17],
  [20, 20, 20],
  [20, 20, 0],
  [21, 30, 21],
  [33, 22, 15],
];

describe.each(["ZZ", "QQ", "GF(2)", "GF(65521)", "Zmod(7)", "GF(2147483647)", "GF(2305843009213693951)"])(
  "over %s",
  (name) => {
    const ring = parseRing(name);
    const random = new Random(1);
    const planted = SHAPES.map((shape) => random.plantedEchelon(ring, ...shape));

    test("a planted reduced echelon form is recovered, with and without the kernel", () => {
      for (const { scrambled, reduced, pivots } of planted) {
        for (const run of [(action) => action(), withoutWebAssembly]) {
          const result = run(() => rref(scrambled));
          expectSame(result.matrix, reduced);
          expect(result).toMatchObject({ pivots, rank: pivots.length, assumptions: [] });
          expect(run(() => [rank(scrambled), rank(scrambled.transpose())])).toEqual([pivots.length, pivots.length]);
        }
      }
    });

    test("p*A = l*u, with l unit lower triangular and u the echelon form of ref", () => {
      for (const a of [...planted.map(({ scrambled }) => scrambled), random.matrix(ring, 14, 15, 0.2)]) {
        const { p, l, u } = lu(a);
        expectSame(p.mul(a), l.mul(u));
        expectSame(p.mul(p.transpose()), Matrix.identity(ring, a.rows));
        expectSame(
          l,
          tabulated(l.ring, a.rows, a.rows, (i, j) => (i > j ? l.at(i, j) : Number(i === j))),
        );
        const leads = u.toStrings().map((row) => row.findIndex((entry) => entry !== "0"));
        const { pivots } = rref(a);
        expect(leads).toEqual([...pivots, ...new Array(a.rows - pivots.length).fill(-1)]);
        expectSame(ref(a).matrix, u);
        expectSame(
          withoutWebAssembly(() => lu(a).l),
          l,
        );
      }
    });

    test("the four subspaces have their bases", () => {
      for (const { scrambled: a, reduced, pivots } of planted) {
        const r = pivots.length;
        const basis = nullspace(a);
        expectSame(a.mul(basis), Matrix.zeros(ring, a.rows, a.cols - r));
        const freeRows = basis.toStrings().filter((_, variable) => !pivots.includes(variable));
        expect(freeRows).toEqual(Matrix.identity(ring, a.cols - r).toStrings());
        expectSame(lib.leftNullspace(a).mul(a), Matrix.zeros(ring, a.rows - r, a.cols));
        expect(rank(lib.leftNullspace(a))).toBe(a.rows - r);
        expect(lib.rowSpace(a).toStrings()).toEqual(reduced.toStrings().slice(0, r));
        expectSame(lib.columnSpace(a).mul(lib.rowSpace(a)), a);
      }
    });

    test("a system of any shape has its solutions, or none", () => {
      for (const { scrambled: a, pivots } of planted) {
        const x = random.matrix(ring, a.cols, 2);
        const b = a.mul(x);
        const result = solutions(a, b);
        expectSame(a.mul(result.particular), b);
        if (pivots.length === a.cols) expectSame(solve(a, b), x);
        else {
          expectSame(result.basis, nullspace(a));
          expectError(() => solve(a, b), "not-unique");
        }
        if (pivots.length === a.rows) continue;
        const hit = lib
          .leftNullspace(a)
          .toStrings()[0]
          .findIndex((entry) => entry !== "0");
        const outside = tabulated(ring, a.rows, 1, (i) => Number(i === hit));
        expect(solutions(a, outside)).toEqual({ kind: "none" });
        expectError(() => solve(a, outside), "no-solution");
      }
    });

    test("a square matrix has an inverse exactly at full rank", () => {
      for (const a of [...planted.map(({ scrambled }) => scrambled), random.matrix(ring, 7), random.matrix(ring, 24)]) {
        if (a.rows !== a.cols) expectError(() => inverse(a), "not-square");
        else if (rank(a) < a.rows) expectError(() => inverse(a), "not-invertible", new RegExp(`rank is ${rank(a)},`));
        else expectSame(inverse(a).mul(a), Matrix.identity(ring, a.rows));
      }
    });
  },
);

test("division over the integers answers in the rationals", () => {
  const a = Matrix.from(ZZ, [
    [2, 1],
    [1, 3],
  ]);
  expect([inverse(a), rref(a).matrix, nullspace(a), lu(a).l, solve(a, [1, 2])].map(({ ring }) => ring)).toEqual(
    new Array(5).fill(QQ),
  );
  expect(solve(a, ["1/2", 0]).toStrings()).toEqual([["3/10"], ["-1/10"]]);
  expect(solve(a.over(GF(7)), [["1/2"], [0]]).toStrings()).toEqual([["1"], ["2"]]);
  expectError(() => solve(a, [1, 2, 3]), "shape-mismatch", /A is 2x2 and b is 3x1/);
});

test("inverts modulo 6 when no entry is a unit", () => {
  const a = Matrix.from(Zmod(6), [
    [4, 3],
    [3, 4],
  ]);
  expectSame(inverse(a).mul(a), Matrix.identity(ZZ, 2));
  expectSame(a.mul(solve(a, [1, 5])), matrix([[1], [5]]));
  expectError(
    () =>
      inverse(
        Matrix.from(Zmod(6), [
          [2, 0],
          [0, 1],
        ]),
      ),
    "not-invertible",
    /determinant, 2, is no unit/,
  );
});

test.each(["Zmod(26)", "Zmod(18446744073709551616)", "Zmod(4)[x]"])(
  "a matrix with a unit determinant inverts over %s",
  (name) => {
    const ring = parseRing(name);
    const unit = ring.parse(name.endsWith("]") ? "1 + 2*x" : "3");
    for (const size of ring.variables ? [0, 1, 4] : [0, 1, 4, 25]) {
      const a = new Random(size).unimodular(size).over(ring).scale(unit);
      expectSame(a.mul(inverse(a)), Matrix.identity(ZZ, size));
    }
  },
);

test("echelon forms have no meaning modulo a composite", () => {
  for (const compute of [rref, ref, rank, lu]) {
    expectError(() => compute(Matrix.identity(Zmod(6), 2)), "undefined-over-ring", /howell/);
  }
});

test("the rank with symbols is the generic one", () => {
  expect(
    rank(
      matrix([
        [1, 1],
        [1, "x"],
      ]),
    ),
  ).toBe(2);
  expect(
    rank(
      matrix([
        ["a", "b", "a + b"],
        ["a*c", "b*c", "a*c + b*c"],
      ]),
    ),
  ).toBe(1);
});
