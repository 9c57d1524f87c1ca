import { formatResult, parseMatrix } from "@ringmat/formats";
import { Matrix, rref, rrefCases, solutions, solveCases } from "@ringmat/matrix";
import { GF, parseRing, QQ } from "@ringmat/ring";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";

function outline(cases) {
  return cases.map(({ zero, nonzero, kind, rank }) => `${zero.join(", ")} | ${nonzero.join(", ")} | ${kind ?? rank}`);
}

test("the textbook splits", () => {
  expect(outline(rrefCases(parseMatrix("[2 -1 7; 1 2 2; 0 5 -3; 5 0 5+k]")))).toEqual([
    " | k - 11 | 3",
    "k - 11 |  | 2",
  ]);
  expect(outline(solveCases(parseMatrix("[1 2 3; 4 5 6; 7 8 9]"), ["a", "a^2", "a^3"]))).toEqual([
    " | a, a - 1 | none",
    "a |  | many",
    "a - 1 |  | many",
  ]);
  expect(outline(solveCases(parseMatrix("[k 1 1; 1 k 1; 1 1 k]"), [1, 1, 1]))).toEqual([
    " | k + 2, k - 1 | unique",
    "k + 2 |  | none",
    "k - 1 |  | many",
  ]);
});

test("cases with one answer are merged", () => {
  expect(outline(solveCases(parseMatrix("[k^2-1 | 1]")))).toEqual([" | k + 1, k - 1 | unique", "k^2 - 1 |  | none"]);
  expect(outline(rrefCases(parseMatrix("[k; k+1]")))).toEqual([" |  | 1"]);
  expect(outline(rrefCases(parseMatrix("[a*b; 1-a*b]")))).toEqual([" |  | 1"]);
  expect(outline(rrefCases(parseMatrix("[1 2; 2 4]")))).toEqual([" |  | 1"]);
  expect(outline(rrefCases(parseMatrix("[1/k]")))).toEqual([" | k | 1"]);
});

/** The one case that holds at the point, with the values put in. */
function caseAt(cases, ring, point) {
  const vanishes = (p) =>
    Matrix.from(ring, [[p]])
      .substitute(point)
      .isZero();
  const holding = cases.filter(({ zero, nonzero }) => zero.every(vanishes) && !nonzero.some(vanishes));
  expect(holding).toHaveLength(1);
  const parts = Object.entries(holding[0]).filter(([name]) => !["zero", "nonzero"].includes(name));
  return Object.fromEntries(
    parts.map(([name, part]) => [name, part instanceof Matrix ? part.substitute(point) : part]),
  );
}

test("irrational roots are cases too", () => {
  const a = parseMatrix("[k 2 1; 1 k k/2]");
  for (const k of ["sqrt(2)", "-sqrt(2)", "1", "0"])
    expectSame(caseAt(rrefCases(a), a.ring, { k }).matrix, rref(a.substitute({ k })).matrix);
  expect(outline(rrefCases(a))).toEqual([" | k^2 - 2 | 2", "k^2 - 2 |  | 1"]);
});

// Entries with small roots make the special values lie on a small grid. In GF(3) the grid is all there is.
test.each([
  ["QQ[a]", ["a", "a-1", "a^2", "a+1", "a^2-a", "2*a"], [-2, -1, 0, 1, 2, "1/2"], 60],
  ["ZZ[a,b]", ["a", "b", "a-b", "a*b", "b+1", "a^2"], [-1, 0, 1, 2], 40],
  ["GF(3)[a,b,c]", ["a", "b", "c", "a+b", "b*c"], [0, 1, 2], 25],
])(
  "over %s, exactly one case holds at each value, and agrees with the plain functions",
  (name, symbols, values, numRuns) => {
    const ring = parseRing(name);
    const points = ring.variables.reduce(
      (sofar, symbol) => sofar.flatMap((point) => values.map((value) => ({ ...point, [symbol]: value }))),
      [{}],
    );
    const entries = fc.array(fc.constantFrom("0", "1", "-1", ...symbols), { minLength: 12, maxLength: 12 });
    const property = fc.property(
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 2, max: 4 }),
      entries,
      (rows, cols, flat) => {
        const a = Matrix.fromFlat(ring, rows, cols, flat.slice(0, rows * cols)).withBar(cols - 1);
        const [forms, systems] = [rrefCases(a), solveCases(a)];
        for (const point of points) {
          const plain = a
            .substitute(point)
            .over(ring.characteristic === 0n ? QQ : GF(3))
            .withBar(cols - 1);
          expectSame(caseAt(forms, ring, point).matrix, rref(plain).matrix);
          expect(formatResult(caseAt(systems, ring, point))).toBe(formatResult(solutions(plain)));
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns });
  },
);

test("too many cases, and rings without elimination, are errors", () => {
  const names = Array.from({ length: 9 }, (_, k) => `a${k}`);
  expectError(() => rrefCases(Matrix.diagonal(parseRing(`ZZ[${names}]`), names)), "too-large", /200 cases/);
  expectError(() => rrefCases(Matrix.identity(parseRing("Zmod(6)[k]"), 2)), "undefined-over-ring");
});
