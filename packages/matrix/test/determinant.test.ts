import { adjugate, charpoly, cofactor, det, Matrix, matrix, minor, trace } from "@ringmat/matrix";
import { isField, isIntegralDomain, parseRing, QQ, ZZ } from "@ringmat/ring";
import { symbolsOf } from "@ringmat/ring/internal";
import { describe, expect, test } from "vitest";
import { expectError, expectSame, withoutWebAssembly } from "../../../test/support/assertions.ts";
import { Random, tabulated } from "../../../test/support/random.ts";

const NUMBERS = [
  "ZZ",
  "QQ",
  "GF(2)",
  "GF(65521)",
  "GF(2147483647)",
  "GF(2305843009213693951)",
  "Zmod(6)",
  "Zmod(4294967296)",
];
const POLYNOMIALS = ["ZZ[x]", "QQ[x]", "GF(3)[x]", "Zmod(6)[x]", "ZZ[a,b,c]", "Zmod(4)[a,b]", "ZZ[a][y]"];

/** The definition: a signed sum over all permutations. */
function leibniz(ring, rows) {
  return rows.reduce(
    (sum, row, i) => {
      const term = ring.mul(
        row[0],
        leibniz(
          ring,
          rows.toSpliced(i, 1).map((other) => other.slice(1)),
        ),
      );
      return i % 2 === 0 ? ring.add(sum, term) : ring.sub(sum, term);
    },
    rows.length === 0 ? ring.one : ring.zero,
  );
}

describe.each([...NUMBERS, ...POLYNOMIALS])("over %s", (name) => {
  const ring = parseRing(name);
  const isNumeric = symbolsOf(ring).length === 0;
  // 12 and 20 are where the kernel takes over, for residues and for integers.
  const sizes = isNumeric ? [0, 1, 2, 3, 5, 11, 12, 19, 20, 23] : [0, 1, 2, 3, 5];
  const samples = (seed) => {
    const random = new Random(seed);
    return sizes.flatMap((n) => [
      random.matrix(ring, n),
      random.matrix(ring, n, n, 0.35),
      ...[1, 2].filter((lost) => lost <= n).map((lost) => random.plantedEchelon(ring, n, n, n - lost).scrambled),
    ]);
  };

  test("every method gives one determinant, which is Leibniz's sum", () => {
    for (const a of samples(1)) {
      const methods = [undefined, "berkowitz"];
      if (a.rows <= 12) methods.push("laplace");
      if (isIntegralDomain(ring)) methods.push("bareiss");
      if (isIntegralDomain(ring) && isNumeric) methods.push("gauss");
      if (isNumeric) methods.push("modular");
      const expected = ring.format(a.rows <= 5 ? leibniz(ring, a.toArray()) : det(a, { method: "berkowitz" }));
      for (const method of methods) expect(ring.format(det(a, { method })), `${method}, size ${a.rows}`).toBe(expected);
      if (isNumeric) expect(ring.format(withoutWebAssembly(() => det(a, { method: "modular" })))).toBe(expected);
    }
  });

  test("det(AB) = det A * det B", () => {
    const random = new Random(2);
    for (const n of sizes) {
      const [a, b] = [random.matrix(ring, n), random.matrix(ring, n)];
      expect(ring.format(det(a.mul(b)))).toBe(ring.format(ring.mul(det(a), det(b))));
    }
  });

  test("the adjugate holds the cofactors, and A * adj A = det A * I", () => {
    for (const a of samples(3)) {
      const result = adjugate(a);
      expect(result.ring).toBe(ring);
      expectSame(a.mul(result), Matrix.identity(ring, a.rows).scale(det(a)));
      for (let i = 0; i < a.rows; i++) {
        const j = (2 * i + 1) % a.rows;
        expect(ring.format(result.at(j, i))).toBe(ring.format(cofactor(a, i, j)));
      }
    }
  });

  test("every method gives one characteristic polynomial, and Cayley-Hamilton holds", () => {
    for (const a of samples(4)) {
      const n = a.rows;
      const polynomial = charpoly(a);
      const { coefficients } = polynomial;
      expect([polynomial.degree, ring.format(coefficients[n])]).toEqual([n, "1"]);
      if (n > 0) expect(ring.format(ring.neg(coefficients[n - 1]))).toBe(ring.format(trace(a)));
      const identity = Matrix.identity(ring, n);
      const zero = Matrix.zeros(ring, n);
      expectSame(
        coefficients.reduceRight((value, c) => value.mul(a).add(identity.scale(c)), zero),
        zero,
      );
      const methods = ["berkowitz", ...(n <= 5 ? ["laplace"] : []), ...(isNumeric ? ["modular"] : [])];
      if (isField(ring) && n <= 12) methods.push("hessenberg");
      for (const method of methods) expect(String(charpoly(a, { method })), method).toBe(String(polynomial));
      if (isNumeric)
        expect(String(withoutWebAssembly(() => charpoly(a, { method: "modular" })))).toBe(String(polynomial));
    }
  });
});

test("the adjugate of a larger polynomial matrix takes no division", () => {
  const a = new Random(5).matrix("Zmod(6)[x]", 11);
  expectSame(adjugate(a).mul(a), Matrix.identity(a.ring, 11).scale(det(a)));
});

test("a generic determinant has n! terms", () => {
  const generic = matrix(Array.from({ length: 6 }, (_, i) => Array.from({ length: 6 }, (_, j) => `a${i}${j}`)));
  expect(det(generic).terms.length).toBe(720);
  expect(charpoly(generic).coefficients[1].terms.length).toBe(720);
});

test("Laplace follows the zeros, so it finishes on large sparse matrices in any order", () => {
  const n = 101;
  const shuffled = (k) => (37 * k) % n;
  const tridiagonal = (i, j) => (i === j ? 2 : Math.abs(i - j) === 1 ? -1 : 0);
  expect(
    det(
      tabulated(ZZ, n, n, (i, j) => tridiagonal(shuffled(i), shuffled(j))),
      { method: "laplace" },
    ),
  ).toBe(BigInt(n + 1));
  const random = new Random(6);
  for (let k = 0; k < 30; k++) {
    const a = random.matrix(ZZ, 24, 24, 0.1).add(Matrix.identity(ZZ, 24).scale(k % 3));
    expect(det(a, { method: "laplace" })).toBe(det(a, { method: "bareiss" }));
  }
});

test("Laplace refuses a matrix that it could never finish, before it begins", () => {
  const onProgress = () => expect.unreachable();
  expectError(() => det(new Random(7).matrix(ZZ, 40), { method: "laplace", onProgress }), "too-large", /40x40/);
});

test("the default variable is the first that is free", () => {
  const names = (entry) => charpoly(matrix([[entry]])).ring.variables;
  expect([1, "x", "x + t", "x + t + lambda"].flatMap(names)).toEqual(["x", "t", "lambda", "x1"]);
  expect(
    String(
      charpoly(
        matrix([
          ["a", "b"],
          ["c", "d"],
        ]),
      ),
    ),
  ).toBe("x^2 - (a + d)*x + a*d - b*c");
  expectError(() => charpoly(matrix([["x"]]), { variable: "x" }), "invalid-argument", /taken/);
});

test("a call that does not fit gets its typed error", () => {
  const wide = Matrix.zeros(QQ, 2, 3);
  for (const compute of [det, adjugate, charpoly, trace, (a) => minor(a, 0, 0), (a) => cofactor(a, 0, 0)]) {
    expectError(() => compute(wide), "not-square", /2x3/);
    expectError(() => compute([[1]]), "invalid-argument", /Expected a Matrix/);
  }
  expectError(() => minor(matrix([[1]]), 1, 0), "out-of-range");
  expectError(() => det(matrix([[1]]), { method: "cramer" }), "invalid-argument", /laplace, bareiss/);
  expectError(() => det(matrix([[1]]), "laplace"), "invalid-argument");
  expectError(() => det(Matrix.identity(parseRing("Zmod(6)"), 2), { method: "bareiss" }), "undefined-over-ring");
  expectError(() => det(matrix([["sqrt(2)"]]), { method: "modular" }), "unsupported");
});
