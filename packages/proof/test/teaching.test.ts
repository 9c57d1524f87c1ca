import { parseMatrix } from "@ringmat/formats";
import { det, isRowEquivalent, jordan, rank, rref } from "@ringmat/matrix";
import { checkSteps, exercise, explain } from "@ringmat/proof";
import { Zmod } from "@ringmat/ring";
import { expect, test } from "vitest";
import { expectError } from "../../../test/support/assertions.ts";
import { Random } from "../../../test/support/random.ts";

test.each([
  ["[2 4; 1 2]", "[1 2; 0 0]", true],
  ["[1 2; 0 0]", "[1 3; 0 0]", false],
  ["[1 0; 0 1]", "[1 0; 0 0]", false],
  ["[1 2]", "[1 2; 0 0]", false],
  ["[1/2 x]", "[1 2*x]", true],
  ["[1 2]", "[5 4]", true, Zmod(6)],
  ["[1 2]", "[2 4]", false, Zmod(6)],
])("%s and %s are row equivalent: %s", (a, b, expected, ring) => {
  expect(isRowEquivalent(parseMatrix(a, { ring }), parseMatrix(b, { ring }))).toBe(expected);
});

test("correct work follows, however many steps are skipped", () => {
  const random = new Random(5);
  for (const [rows, cols] of [
    [3, 3],
    [3, 4],
    [4, 3],
    [4, 4],
    [2, 2],
  ]) {
    const a = random.integers(rows, cols, 3);
    const work = explain("rref", a).steps.flatMap(({ matrix }) => matrix ?? []);
    expect(checkSteps(work)).toEqual({ valid: true });
    expect(checkSteps([a, work[rows - 1], rref(a).matrix])).toEqual({ valid: true });
    expect(checkSteps([a, explain("ref", a).result.matrix])).toEqual({ valid: true });
  }
});

test.each([
  [
    ["[1 2 | 3; 2 5 | 7]", "[1 2 | 3; 0 1 | 1]", "[1 0 | 2; 0 1 | 1]"],
    2,
    /row 1.*R1 <- R1 - 2\*R2 would give \[1, 0, 1\]/,
  ],
  [["[1 2 3; 4 5 6; 7 8 10]", "[1 2 3; 0 -3 -7; 0 -6 -11]", "[1 0 0; 0 1 0; 0 0 1]"], 1, /row 2/],
  [["[1 2; 3 4]", "[1 2; 0 0]"], 1, /lost/],
  [["[1 2; 2 4]", "[1 2]"], 1, /1x2/],
])("names the first slip in %j", (texts, index, reason) => {
  expect(checkSteps(texts.map((text) => parseMatrix(text)))).toEqual({
    valid: false,
    index,
    reason: expect.stringMatching(reason),
  });
});

test.each([1, 2, 3, 4, 5])("the exercises of seed %i have the answers asked for, and short entries", (seed) => {
  const made = [];
  const make = (options) => made[made.push(exercise({ ...options, seed })) - 1];
  for (const wanted of [0, 1, 2, 3]) {
    const a = make({ rows: 3, cols: 5, rank: wanted });
    expect(rank(a)).toBe(wanted);
    expect(String(rref(a).matrix)).toMatch(/^(?:[-[\]\s]|\d\b)*$/);
  }
  for (const determinant of [0, 1, -1, 12, -13]) expect(det(make({ rows: 4, determinant }))).toBe(BigInt(determinant));
  const blocksOf = (a) => jordan(a).blocks.map(({ eigenvalue, size }) => `${eigenvalue}:${size}`);
  expect(blocksOf(make({ eigenvalues: [2, -1, 2] }))).toEqual(["-1:1", "2:1", "2:1"]);
  expect(
    blocksOf(
      make({
        blocks: [
          { eigenvalue: 3, size: 1 },
          { eigenvalue: 3, size: 3 },
        ],
      }),
    ),
  ).toEqual(["3:3", "3:1"]);
  expect(made.flatMap((a) => a.toFlatArray()).filter((entry) => entry > 30n || entry < -30n)).toEqual([]);
  expect(exercise({ seed }).equals(exercise({ seed }))).toBe(true);
  expect(exercise({ seed }).equals(exercise({ seed: seed + 1 }))).toBe(false);
});

test.each([
  { rank: 4 },
  { rank: 1, determinant: 0 },
  { rows: 13 },
  { eigenvalues: [] },
  { eigenvalues: [1], rows: 2 },
  { blocks: [null] },
])("there is no exercise for %j", (options) => {
  expectError(() => exercise(options), "invalid-argument");
});
