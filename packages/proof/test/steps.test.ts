import { formatResult, parseMatrix } from "@ringmat/formats";
import * as exported from "@ringmat/matrix";
import { det, hstack, isRef, isRowEquivalent, isUnimodular, Matrix } from "@ringmat/matrix";
import { explain } from "@ringmat/proof";
import { parseRing, RR, Zmod, ZZ } from "@ringmat/ring";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";
import { Random } from "../../../test/support/random.ts";

const library = { ...exported };

function applied(rows, ring, step) {
  const lines = step.line === "row" ? rows : rows[0].map((_, j) => rows.map((row) => row[j]));
  const [own, other] = [lines[step.target - 1], lines[step.source - 1]];
  const [factor, scale, divisor] = [step.factor, step.scale, step.divisor].map((text) => ring.parse(text ?? "1"));
  const changed = lines.with(
    step.target - 1,
    own.map((entry, k) => {
      if (step.kind === "swap") return other[k];
      if (step.kind === "scale") return ring.mul(factor, entry);
      const total = ring.add(ring.mul(scale, entry), ring.mul(factor, other[k]));
      return step.divisor ? ring.divideExact(total, divisor) : total;
    }),
  );
  if (step.kind === "swap") changed[step.source - 1] = own;
  return step.line === "row" ? changed : changed[0].map((_, i) => changed.map((column) => column[i]));
}

/** Replays the stored JSON, and gives the first and the last matrix of the work. */
function replay(explanation) {
  const { version, steps } = JSON.parse(JSON.stringify(explanation));
  expect(version).toBe(1);
  let first: Matrix | undefined;
  let last: Matrix | undefined;
  for (const step of steps) {
    expect(step.text).toMatch(/\S/);
    const shown = step.matrix && parseMatrix(JSON.stringify(step.matrix));
    if (step.kind === "start") [first, last] = [shown, shown];
    if (step.kind === "determinant") expect(step.value).toBe(shown.ring.format(det(shown)));
    if (!step.target) continue;
    expect(shown.equals(last)).toBe(false);
    last = Matrix.from(last.ring, applied(last.toArray(), last.ring, step));
    expectSame(shown, last);
  }
  return { first, last };
}

const SHAPES = [
  [0, 0],
  [0, 2],
  [2, 0],
  [1, 1],
  [2, 3],
  [3, 3],
  [4, 2],
  [4, 4],
];

function* samples(ring, isSquare = false) {
  const random = new Random(8);
  const isHeavy = /[xk]/.test(ring);
  for (const [rows, cols] of SHAPES.filter(([m, n]) => (!isSquare || m === n) && !(isHeavy && m * n > 9))) {
    for (const density of [1, 0.5]) yield random.matrix(ring, rows, cols, density);
    if (rows > 1 && cols > 1)
      yield random.plantedEchelon(parseRing(ring), rows, cols, Math.min(rows, cols) - 1).scrambled;
  }
}

describe.each(["ZZ", "QQ", "GF(7)", "GF(4)", "ZZi", "QQ[sqrt(2)]", "ZZ[k]", "QQ(x)", "ZZ[k,x]"])("over %s", (ring) => {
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

  test.each(["laplace", "gauss", "bareiss"])("det and charpoly by %s", (method) => {
    for (const a of samples(ring, true)) {
      for (const operation of ["det", "charpoly"]) {
        const explanation = explain(operation, a, { method });
        replay(explanation);
        expect(String(explanation.result)).toBe(String(library[operation](a)));
      }
    }
  });
});

test.each(["ZZ", "QQi", "ZZ[k]"])("Gram-Schmidt over %s", (ring) => {
  for (const a of samples(ring)) {
    const explanation = explain("gramSchmidt", a);
    replay(explanation);
    expect(formatResult(explanation.result)).toBe(formatResult(library.gramSchmidt(a)));
  }
});

test.each(["ZZ", "ZZi", "QQ[x]", "GF(3)[x]", "QQ"])("hermite and smith over %s, with their transforms", (ring) => {
  for (const a of samples(ring)) {
    for (const operation of ["hermite", "smith"]) {
      const explanation = explain(operation, a);
      const { matrix, u, v = Matrix.identity(a.ring, a.cols) } = explanation.result;
      expectSame(replay(explanation).last, library[operation](a).matrix);
      expectSame(u.mul(a).mul(v), matrix);
      expect(isUnimodular(u) && isUnimodular(v)).toBe(true);
    }
  }
});

test.each([
  "[2 1; 1 2]",
  "[1 1; 0 1]",
  "[0 -1; 1 0]",
  "[1 1; 1 0]",
  "[0 0 1; 1 0 1; 0 1 0]",
  "[a b; b a]",
  "[a b; c d]",
  "[2 0; 0 2]",
])("the eigenvectors of %s", (text) => {
  const a = parseMatrix(text);
  const explanation = explain("eigen", a);
  replay(explanation);
  expect(explanation.result.map(({ value }) => String(value))).toEqual(
    library.eigen(a).map(({ value }) => String(value)),
  );
  for (const [k, { value, vectors }] of explanation.result.entries()) {
    expectSame(a.over(value.field).mul(vectors), vectors.scale(value.element));
    expect(library.rank(vectors)).toBe(library.eigen(a)[k].geometricMultiplicity);
  }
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

test("a pivot of 1 is preferred, and fractions come last", () => {
  const texts = explain("rref", parseMatrix("[3 1 2; 1 4 1]")).steps.map(({ text }) => text);
  expect(texts.slice(1, 3)).toEqual([
    "Bring up the simplest pivot: R1 <-> R2",
    "Clear column 1 below the pivot: R2 <- R2 - 3*R1",
  ]);
  const random = new Random(3);
  for (let round = 0; round < 20; round++) {
    const steps = explain("rref", random.integers(3, 5, 4)).steps.filter((step) => step.target);
    const firstFraction = steps.findIndex(({ matrix }) => String(matrix).includes("/"));
    expect(steps.slice(firstFraction).filter(({ kind }) => kind !== "scale")).toEqual([]);
  }
});

test("assumptions are said, and rows get other names beside resistances", () => {
  const heard = [];
  const explanation = explain("rref", parseMatrix("[1 R1; 2 R2]"), { onAssumption: (p) => heard.push(String(p)) });
  expect(heard).toEqual(["2*R1 - R2"]);
  expect(String(explanation)).toContain("Row2 <- Row2 - 2*Row1");
  expect(String(explanation)).toContain("assume 2*R1 - R2 != 0");
});

test.each([
  "ref",
  "rref",
  "inverse",
  "solve",
  "nullspace",
  "det",
  "lu",
  "charpoly",
  "eigen",
  "gram-schmidt",
  "hermite",
  "smith",
])("KaTeX accepts the steps of %s, in LaTeX and in Markdown", (operation) => {
  const a = parseMatrix(
    operation === "inverse" || operation === "det" ? "[2 1 0; 1 3 1; 1 0 2]" : "[2 1 3; 1 3 4; 3 4 7]",
  );
  const explanation = explain(operation, a, { b: [1, 2, 3] });
  const formulas = [...formatResult(explanation, { format: "markdown" }).matchAll(/\$\$(.*?)\$\$|\$(.*?)\$/gs)].map(
    (found) => found[1] ?? found[2],
  );
  for (const latex of [formatResult(explanation, { format: "latex" }), ...formulas]) {
    expect(katex.renderToString(latex, { displayMode: true, strict: true })).toContain("katex");
  }
  expect(formulas.length).toBeGreaterThan(3);
});

test("refuses what it cannot show", () => {
  expect(explain("rref", new Random(1).integers(12, 12, 4)).result.rank).toBe(12);
  expectError(() => explain("rref", Matrix.identity(ZZ, 13)), "too-large", /12x12/);
  expectError(() => explain("det", new Random(1).integers(12, 12, 4), { method: "laplace" }), "too-large");
  expectError(
    () =>
      explain(
        "det",
        Matrix.tabulate(
          parseRing(`ZZ[${Array.from({ length: 64 }, (_, k) => `a${k}`)}]`),
          8,
          8,
          (i, j) => `a${8 * i + j}`,
        ),
      ),
    "too-large",
  );
  expectError(() => explain("svd", Matrix.identity(ZZ, 2)), "invalid-argument");
  expectError(() => explain("det", Matrix.identity(ZZ, 2), { method: "modular" }), "unsupported");
  expectError(() => explain("rref", Matrix.identity(RR(9), 2)), "unsupported");
  expectError(() => explain("rref", Matrix.identity(Zmod(6), 2)), "undefined-over-ring");
});
