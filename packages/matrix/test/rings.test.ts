import { parseMatrix } from "@ringmat/formats";
import {
  adjugate,
  charpoly,
  det,
  inverse,
  lu,
  Matrix,
  nullspace,
  rank,
  ref,
  rref,
  solutions,
  solve,
} from "@ringmat/matrix";
import { CC, defineRing, factor, GF, parseRing, QQ, RR, ZZ } from "@ringmat/ring";
import { describe, expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";
import { Random, tabulated } from "../../../test/support/random.ts";

const DOMAINS = [
  "ZZ[x]",
  "QQ[x,y]",
  "GF(3)[x]",
  "QQ(x)",
  "QQ(a)[x]",
  "QQi(x)",
  "ZZi",
  "ZZi[x]",
  "QQi",
  "GF(8)",
  "QQ[w]/(w^3-2)",
  "ZZ[w]/(w^2+5)",
  "QQi[sqrt(2),sqrt(3)]",
  "QQ(a)[w]/(w^2-a)",
];

describe.each(DOMAINS)("over %s", (name) => {
  const ring = parseRing(name);

  test("every method gives one determinant, which the adjugate and the inverse confirm", () => {
    const random = new Random(1);
    for (const size of [0, 1, 2, 3]) {
      const a = random.matrix(ring, size);
      const determinant = det(a);
      for (const method of ["laplace", "bareiss", "berkowitz", "gauss"])
        expect(String(det(a, { method }))).toBe(String(determinant));
      expect(String(charpoly(a.neg()).evaluate(0))).toBe(String(determinant));
      expectSame(a.mul(adjugate(a)), Matrix.identity(ring, size).scale(determinant));
      if (!ring.isZero(determinant)) expectSame(a.mul(inverse(a)), Matrix.identity(ZZ, size));
    }
  });

  test("a planted echelon form is recovered", () => {
    const { reduced, scrambled, pivots } = new Random(2).plantedEchelon(ring, 3, 5, 2);
    const result = rref(scrambled);
    expect(result.pivots).toEqual(pivots);
    expect(result.matrix.equals(reduced)).toBe(true);
    expect(rank(scrambled)).toBe(2);
    expectSame(scrambled.mul(nullspace(scrambled)), Matrix.zeros(ZZ, 3, 3));
    const { p, l, u } = lu(scrambled);
    expectSame(p.mul(scrambled), l.mul(u));
  });
});

describe("assumptions", () => {
  const heard = (compute) => {
    const all = [];
    compute({ onAssumption: (polynomial) => all.push(String(polynomial)) });
    return all;
  };

  test.each([
    ["[1 1; 1 x]", ["x - 1"]],
    ["[x 1; 1 x]", ["x + 1", "x - 1"]],
    ["[x 1; x^2-1 x]", []],
    ["[a b; c d]", ["a*d - b*c"]],
    ["[k 1 1; 1 k 1; 1 1 k]", ["k + 2", "k - 1"]],
    ["[1/x 1; 1 2]", ["x - 2", "x"]],
    ["[x/2 sqrt(2); sqrt(2) 2*x]", ["x + sqrt(2)", "x - sqrt(2)"]],
    ["[2 i; 1 3]", []],
  ])("eliminating %s assumes %j", (text, expected) => {
    const a = parseMatrix(text);
    expect(rref(a).assumptions.map(String)).toEqual(expected);
    const solveOnes = (_, options) => solve(a, new Array(a.rows).fill(1), options);
    for (const compute of [rref, rank, inverse, nullspace, solveOnes])
      expect(heard((options) => compute(a, options))).toEqual(expected);
  });

  test("ref and lu assume each pivot that they divide by", () => {
    const a = parseMatrix("[x 1; 1 x]");
    expect(ref(a).assumptions.map(String)).toEqual(["x", "x + 1", "x - 1"]);
    expect(heard((options) => lu(a, options))).toEqual(["x", "x + 1", "x - 1"]);
  });

  test("no solution is an answer with assumptions too", () => {
    expect(heard((options) => solutions(parseMatrix("[1; 1]"), ["a", 1], options))).toEqual(["a - 1"]);
  });

  test("the answer holds at every value where no assumption vanishes", () => {
    const [ring, random] = [parseRing("GF(5)[x,y]"), new Random(6)];
    let excluded = 0;
    for (let round = 0; round < 12; round++) {
      const a = random.matrix(ring, random.integer(1, 3), random.integer(1, 4), 0.6);
      const { matrix, assumptions } = rref(a);
      for (let k = 0; k < 25; k++) {
        const point = { x: k % 5, y: Math.floor(k / 5) };
        if (assumptions.some((p) => p.evaluate(point) === 0n)) excluded++;
        else expectSame(matrix.substitute(point), rref(a.substitute(point)).matrix);
      }
    }
    expect(excluded).toBeLessThan(200);
  });
});

test("the Vandermonde determinant has ten linear factors", () => {
  const a = tabulated(parseRing("ZZ[a,b,c,d,e]"), 5, 5, (i, j) => `${"abcde"[i]}^${j}`);
  expect(String(factor(det(a)))).toBe(
    "(a - b)*(a - c)*(a - d)*(a - e)*(b - c)*(b - d)*(b - e)*(c - d)*(c - e)*(d - e)",
  );
});

test("the inverse of 25 symbols takes the right values", () => {
  const names = Array.from({ length: 25 }, (_, k) => `a${k}`);
  const a = tabulated(parseRing(`ZZ[${names}]`), 5, 5, (i, j) => names[5 * i + j]);
  const random = new Random(1);
  const point = Object.fromEntries(names.map((name) => [name, random.integer(-9, 9)]));
  expectSame(inverse(a).substitute(point), inverse(a.substitute(point)));
});

test("substituting at a pole is a division by zero", () => {
  const a = parseMatrix("[1/(x-1) y]");
  expect(a.substitute({ x: "1/y" }).toStrings()).toEqual([["-y/(y - 1)", "y"]]);
  expectError(() => a.substitute({ x: 1 }), "division-by-zero");
  expect(a.over(parseRing("GF(2)(x,y)")).toStrings()).toEqual([["1/(x + 1)", "y"]]);
});

test("the conjugate transpose of a unitary matrix is its inverse", () => {
  const a = parseMatrix("[1 i; i 1]").scale("1/sqrt(2)");
  expectSame(a.conjugateTranspose(), inverse(a));
  expectSame(parseMatrix("[1 2]", { ring: GF(3) }).conjugateTranspose(), parseMatrix("[1; 2]"));
});

test("a gcd domain of one's own is eliminated over its fractions", () => {
  const { name, zero, one, characteristic, add, neg, mul, equals, fromInteger, format, tryDivide, gcd, canonicalUnit } =
    ZZ;
  const domain = {
    name: `My${name}`,
    zero,
    one,
    characteristic,
    add,
    neg,
    mul,
    equals,
    fromInteger,
    format,
    tryDivide,
  };
  const text = "[2 -4 1; 6 3 -5]";
  const reduced = rref(parseMatrix(text, { ring: defineRing({ ...domain, gcd, canonicalUnit }) })).matrix;
  expect(String(reduced.ring)).toBe("Frac(MyZZ)");
  expectSame(reduced, rref(parseMatrix(text)).matrix);
  expectError(() => rref(parseMatrix(text, { ring: defineRing(domain) })), "unsupported", /gcd/);
});

describe("inexact fields", () => {
  test("elimination pivots by size", () => {
    const a = parseMatrix("[1e-30 1; 1 1]", { ring: RR(10) });
    expect(solve(a, [1, 2]).toStrings()).toEqual([["1"], ["1"]]);
    expect(lu(a).p.toStrings()[0]).toEqual(["0", "1"]);
  });

  test("rank ignores rounding errors, whatever the scale, and takes a tolerance", () => {
    for (const ring of [RR(15), CC(40)]) {
      const random = new Random(3);
      for (const scale of ["1/7", "1e-80/3", "1e80/3"]) {
        const exact = random
          .matrix(QQ, 7, 4)
          .mul(random.matrix(QQ, 4, 8))
          .scale(scale);
        expect(rank(exact.over(ring))).toBe(4);
      }
      const a = parseMatrix("[1 0; 0 1e-9]", { ring });
      expect([rank(a), rank(a, { tolerance: 1e-6 }), rank(a, { tolerance: "1e-12" })]).toEqual([2, 1, 2]);
    }
    expectError(() => inverse(parseMatrix("[1 2 3; 4 5 6; 7 8 9]", { ring: RR(20) })), "not-invertible", /tolerance/);
    expectError(() => rank(parseMatrix("[1]"), { tolerance: 0.1 }), "invalid-argument", /exact/);
    expectError(() => rref(parseMatrix("[x]", { ring: parseRing("RR(9)[x]") })), "unsupported");
  });

  test("results agree with the exact ones to nearly all digits", () => {
    const exact = new Random(5).matrix("QQi", 5);
    const rounded = exact.over(CC(40));
    const shown = (values) => values.flat().map((value) => String(CC(30).from(value)));
    expect(shown([det(rounded)])).toEqual(shown([det(exact)]));
    for (const compute of [inverse, adjugate])
      expect(shown(compute(rounded).toArray())).toEqual(shown(compute(exact).toArray()));
    expect(shown(charpoly(rounded).coefficients)).toEqual(shown(charpoly(exact).coefficients));
  });
});
