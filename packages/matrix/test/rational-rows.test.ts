import * as full from "@ringmat/matrix";
import { rationalDet as det, rationalInverse as inverse, rationalSolve as solve } from "@ringmat/matrix/internal";
import { QQ } from "@ringmat/ring";
import fc from "fast-check";
import { expect, test } from "vitest";

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return error.code ?? error;
  }
}

const entry = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.constantFrom("1/2", "-2/3", 0.25, 10n ** 30n));
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });

test("arrays of rows have the answers and the errors of matrices", () => {
  const systems = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.constantFrom(0, 0, 0, 1, -1))
    .chain(([size, more]) => fc.tuple(list(list(entry, Math.max(size + more, 1)), size), list(entry, size)));
  fc.assert(
    fc.property(systems, ([rows, b]) => {
      const a = full.matrix(rows);
      expect(outcome(() => det(rows))).toEqual(outcome(() => full.det(a)));
      expect(outcome(() => inverse(rows))).toEqual(outcome(() => full.inverse(a).toArray()));
      expect(outcome(() => solve(rows, b))).toEqual(outcome(() => full.solve(a.over(QQ), b).toFlatArray()));
    }),
    { seed: 1, numRuns: 500 },
  );
  expect([det([]), inverse([]), solve([], [])]).toEqual([1n, [], []]);
});

test("what is no rational matrix is refused", () => {
  const calls = [
    () => det([[1], [1, 2]]),
    () => det([[0.1 + 0.2]]),
    () => det([["x"]]),
    () => solve([[1]], [1, 2]),
    () => solve([[1]], 1),
  ];
  expect(calls.map(outcome)).toEqual([
    "ragged-rows",
    "inexact-number",
    "ring-mismatch",
    "shape-mismatch",
    "invalid-argument",
  ]);
});
