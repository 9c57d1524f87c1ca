import { formatResult, parseMatrix } from "@ringmat/formats";
import * as exported from "@ringmat/matrix";
import { hstack, isRef, isRowEquivalent, Matrix } from "@ringmat/matrix";
import { explain } from "@ringmat/proof";
import { Zmod } from "@ringmat/ring";
import { describe, expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";
import { Random } from "../../../test/support/random.ts";
import { RINGS, replay, samples } from "./support/replay.ts";

const library = { ...exported };

describe.each(RINGS)("over %s", (ring) => {
  test("the steps of ref and rref lead from the input to the result", () => {
    for (const a of samples(ring)) {
      for (const operation of ["ref", "rref"]) {
        const explanation = explain(operation, a);
        const { first, last } = replay(explanation);
        expectSame(first, a.over(first.ring));
        expectSame(last, explanation.result.matrix);
        expect(isRef(last) && isRowEquivalent(a, last)).toBe(true);
        expect(explanation.result.pivots).toEqual(library.rref(a).pivots);
        if (operation === "rref") expectSame(last, library.rref(a).matrix);
      }
    }
  });

  test("nullspace, solve, lu and inverse reach what the plain functions give", () => {
    const random = new Random(2);
    for (const a of samples(ring)) {
      const jobs = [
        ["nullspace", library.nullspace(a)],
        ["lu", library.lu(a)],
      ];
      if (a.isSquare() && library.rank(a) === a.rows) jobs.push(["inverse", library.inverse(a)]);
      for (const b of [random.matrix(ring, a.rows, 1), a.mul(random.matrix(ring, a.cols, 2))])
        jobs.push(["solve", library.solutions(a, b), b]);
      for (const [operation, expected, b] of jobs) {
        const explanation = explain(operation, a, { b });
        const { last } = replay(explanation);
        expect(formatResult(explanation.result)).toBe(formatResult(expected));
        if (operation === "lu") expectSame(last, expected.u);
        if (operation === "inverse") expectSame(last, hstack(Matrix.identity(a.ring, a.rows), expected));
      }
    }
  });
});

test("inverts modulo 6 when no entry is a unit, and refuses what has no inverse", () => {
  const explanation = explain(
    "inverse",
    Matrix.from(Zmod(6), [
      [4, 3],
      [3, 4],
    ]),
  );
  expect(replay(explanation).last.toStrings().join(";")).toBe("1,0,4,3;0,1,3,4");
  expectError(
    () =>
      explain(
        "inverse",
        Matrix.from(Zmod(6), [
          [2, 0],
          [0, 1],
        ]),
      ),
    "not-invertible",
  );
  expectError(() => explain("inverse", parseMatrix("[1 2; 2 4]")), "not-invertible");
});

test("every method numbers the unknowns when too few names are given", () => {
  const [a, b] = [parseMatrix("[1 2; 3 4]"), [1, 2]];
  for (const method of ["gauss", "cramer", "inverse", "lu"])
    expect(String(explain("solve", a, { b, method, unknowns: ["p"] }))).toBe(
      String(explain("solve", a, { b, method })),
    );
});
