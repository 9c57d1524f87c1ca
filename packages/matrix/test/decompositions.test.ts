import { parseMatrix } from "@ringmat/formats";
import {
  cholesky,
  distances,
  gramSchmidt,
  isPositiveDefinite,
  isPositiveSemidefinite,
  ldl,
  leastSquares,
  lu,
  Matrix,
  norm,
  normalize,
  numericEigen,
  pseudoInverse,
  qr,
  rank,
  squaredDistances,
  squaredNorm,
  svd,
} from "@ringmat/matrix";
import { CC, GF, parseRing, QQ, RR, ZZ } from "@ringmat/ring";
import { describe, expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";
import { Random } from "../../../test/support/random.ts";
import { inEveryStorage, SHAPES } from "../../../test/support/storages.ts";
import { askPari, lacks, pariMatrix } from "../../../test/support/tools.ts";

/** Each shape at full rank, at a lower one and zero. */
function samples(name) {
  const random = new Random(7);
  return [...SHAPES, [3, 5], [5, 5]].flatMap(([rows, cols]) => [
    random.matrix(name, rows, cols),
    random
      .matrix(name, rows, 2)
      .mul(random.matrix(name, 2, cols, 0.7))
      .toSparse(),
    Matrix.zeros(parseRing(name), rows, cols),
  ]);
}

const gram = (a) => a.conjugateTranspose().mul(a);
const hilbert = (size) => Matrix.tabulate(QQ, size, size, (i, j) => `1/${i + j + 1}`);

describe.each(["ZZ", "QQi", "QQ[sqrt(2)]"])("exactly over %s", (name) => {
  test("the pseudo-inverse meets Penrose's conditions, and solves least squares", () => {
    for (const a of samples(name)) {
      const p = pseudoInverse(a);
      expectSame(a.mul(p).mul(a), a);
      expectSame(p.mul(a).mul(p), p);
      expect([a.mul(p).isHermitian(), p.mul(a).isHermitian()]).toEqual([true, true]);
      const b = new Random(1).matrix(name, a.rows, 2);
      expectSame(leastSquares(a, b), p.mul(b));
    }
  });

  test("Gram-Schmidt and LDL multiply out", () => {
    for (const a of samples(name)) {
      const { q, r } = gramSchmidt(a);
      expectSame(q.mul(r), a);
      expect([q.cols, gram(q).isDiagonal(), r.isUpperTriangular()]).toEqual([rank(a), true, true]);
      const { l, d } = ldl(gram(a));
      expectSame(l.mul(d).mul(l.conjugateTranspose()), gram(a));
      expect([l.isLowerTriangular(), isPositiveSemidefinite(gram(a)), isPositiveDefinite(gram(a))]).toEqual([
        true,
        true,
        rank(a) === a.cols,
      ]);
    }
  });
});

test("what has no decomposition says so", () => {
  expect(
    ["[0 1; 1 0]", "[0 0; 0 -1]", "[1 2; 2 3.999999]", "[2 1; 0 2]", "[1 0 0]"].map((text) =>
      isPositiveSemidefinite(parseMatrix(text)),
    ),
  ).not.toContain(true);
  expectError(() => ldl(parseMatrix("[0 1; 1 0]")), "not-invertible");
  expectError(() => ldl(parseMatrix("[1 2; 3 4]")), "invalid-argument");
  expectError(() => lu(parseMatrix("[0 1; 1 0]"), { pivoting: false }), "not-invertible");
  expect(lu(parseMatrix("[1 2; 3 4]", { ring: RR(9) }), { pivoting: false }).u.toStrings()).toEqual([
    ["1", "2"],
    ["0", "-2"],
  ]);
  expectError(() => cholesky(parseMatrix("[1 2; 2 1]")), "no-solution");
  expectError(() => pseudoInverse(parseMatrix("[1; 1]", { ring: GF(2) })), "not-invertible");
  expectError(() => isPositiveDefinite(parseMatrix("[x]")), "undefined-over-ring");
  expectError(() => svd(parseMatrix("[1 2]")), "inexact-number", /digits/);
  expectError(() => svd(parseMatrix("[1]", { ring: GF(5) }), { digits: 5 }), "undefined-over-ring");
});

test("exact input without digits gives square roots", () => {
  expectSame(cholesky(parseMatrix("[4 2; 2 3]")), parseMatrix("[2 0; 1 sqrt(2)]"));
  const { q, r } = qr(parseMatrix("[1 1; 1 0]"));
  expectSame(q, parseMatrix("[1 1; 1 -1]").scale("1/sqrt(2)"));
  expectSame(r, parseMatrix("[2 1; 0 1]").scale("1/sqrt(2)"));
  expectSame(pseudoInverse(parseMatrix("[1 x]")), parseMatrix("[1; x]").divEntries("1 + x^2"));
});

describe.each([
  ["ZZ", 30],
  ["QQi", 25],
  ["RR(15)", 15],
  ["CC(120)", 120],
])("over %s to %d digits", (name, digits) => {
  const options = name.includes("(") ? {} : { digits };
  const inputs = name.includes("(")
    ? samples(name[0] === "R" ? "QQ" : "QQi").map((a) => a.over(parseRing(name)))
    : samples(name);
  const expectNear = (a, b) => expect(a.approxEquals(b, `1e${4 - digits}`)).toBe(true);
  const expectOrthonormal = (q) => expectNear(gram(q), Matrix.identity(ZZ, q.cols));

  test("qr and svd have small residuals", () => {
    for (const a of inputs) {
      const { q, r } = qr(a, options);
      expectNear(q.mul(r), a);
      expect([q.cols, r.isUpperTriangular(), r.diagonal().atLeast(0).all()]).toEqual([
        Math.min(a.rows, a.cols),
        true,
        true,
      ]);
      const { u, singularValues, v } = svd(a, options);
      expectNear(u.mul(Matrix.diagonal(u.ring, singularValues)).mul(v.conjugateTranspose()), a);
      for (const basis of [q, u, v]) expectOrthonormal(basis);
      expect(singularValues).toEqual(singularValues.toSorted((x, y) => y.comparedTo(x)));
      if (a.ring.isExact) expect(singularValues.filter((value) => !value.isZero())).toHaveLength(rank(a));
      else expectNear(a.mul(pseudoInverse(a)).mul(a), a);
    }
  });

  test("eigenvectors and Cholesky factors have small residuals", () => {
    for (const a of inputs.filter((square) => square.isSquare())) {
      const hermitian = a.add(a.conjugateTranspose());
      for (const b of [a, hermitian]) {
        const { values, vectors } = numericEigen(b, options);
        expectNear(b.mul(vectors), vectors.mul(Matrix.diagonal(CC(digits), values)));
        expectNear(gram(vectors).diagonal(), Matrix.ones(ZZ, a.rows, 1));
        if (b === hermitian) expectOrthonormal(vectors);
      }
      const positive = gram(a).add(Matrix.identity(ZZ, a.rows));
      expect(gram(cholesky(positive, options).conjugateTranspose()).approxEquals(positive)).toBe(true);
    }
  });
});

test.each([
  ["[5 4 2 1; 0 1 -1 -1; -1 -1 3 0; 1 1 -1 2]", ["1", "2", "4", "4"]],
  ["[2 2 -2; 5 1 -3; 1 5 -3]", ["0", "0", "0"]],
  ["[0 0 0 1; 1 0 0 0; 0 1 0 0; 0 0 1 0]", ["-1", "1", "-i", "i"]],
  ["[1 2 3; 4 5 6; 7 8 9]", ["-1.1168439698", "0", "16.11684397"]],
])("the rounded eigenvalues of %s are %j", (text, expected) => {
  expect(numericEigen(parseMatrix(text), { digits: 11 }).values.map(String)).toEqual(expected);
});

test("rounded semidefiniteness allows for rounding", () => {
  const a = gram(parseMatrix("[1/3 2/7 1/9; 1/11 5/3 1]")).over(RR(20));
  expect([isPositiveSemidefinite(a), isPositiveDefinite(a), isPositiveDefinite(hilbert(6).over(RR(20)))]).toEqual([
    true,
    false,
    true,
  ]);
  expect(gramSchmidt(a).q.cols).toBe(2);
});

test.skipIf(lacks("gp", "PARI/GP"))("singular values, eigenvalues and R agree with PARI/GP to the last digit", () => {
  const random = new Random(3);
  for (const a of [hilbert(12), random.integers(7, 7, 8), random.integers(4, 4, 100)]) {
    const m = pariMatrix(a);
    const answers = askPari([
      `default(realprecision, 150); apply(x -> sqrt(x), Vecrev(polrootsreal(charpoly(${m}~*${m}))))`,
      `Vec(polroots(charpoly(${m})))`,
      `my(r = matqr(${m}*1.)[2]); vector(#r, k, abs(r[k, k]))`,
    ]).map((line) =>
      line
        .slice(1, -1)
        .replace(/\.?\s*E/g, "e")
        .replaceAll("I", "i")
        .split(","),
    );
    const shown = (values) => values.map((value) => String(CC(30).from(value)).replace(/ . \S+e-1\d\d\*i/, ""));
    expect(shown(svd(a, { digits: 30 }).singularValues)).toEqual(shown(answers[0]));
    expect(shown(numericEigen(a, { digits: 30 }).values).sort()).toEqual(shown(answers[1]).sort());
    expect(shown(qr(a, { digits: 30 }).r.diagonal().toFlatArray())).toEqual(shown(answers[2]));
  }
});

describe("norms", () => {
  test.each([
    ["[1 -2; -3 4]", 1, "6"],
    ["[1 -2; -3 4]", Number.POSITIVE_INFINITY, "7"],
    ["[1 2; 2 4]", "frobenius", "5"],
    ["[1 2; 2 -2]", 2, "3"],
    ["[1 1; 1 -1]", 2, "sqrt(2)"],
    ["[1 1 1]", 2, "sqrt(3)"],
    ["[3 -4 5]", 3, "6"],
    ["[3; -4; 5]", 1, "12"],
    ["[1/2 -2/3]", Number.POSITIVE_INFINITY, "2/3"],
    ["[3+4i 1; 1 1+i]", 1, "6"],
    ["[1+i 1]", Number.POSITIVE_INFINITY, "sqrt(2)"],
    ["[1+sqrt(2) 0; 0 0]", "frobenius", "1 + sqrt(2)"],
    ["[](0x3)", 2, "0"],
    ["[0 0; 0 0]", 2, "0"],
  ])("that of %s with p = %s is exactly %s", (text, p, expected) => {
    for (const a of inEveryStorage(parseMatrix(text))) {
      expect(String(norm(a, { p }))).toBe(expected);
      expect(String(RR(15).from(norm(a.over(CC(20)), p)))).toBe(String(RR(15).from(expected)));
    }
  });

  test("one outside the ring comes to the digits asked for", () => {
    expect(norm(parseMatrix("[3 4]"), { digits: 5 })).toBe(5n);
    const rounded = (text, p) => String(norm(parseMatrix(text), { p, digits: 10 }));
    expect([rounded("[1 1]", 2), rounded("[1 2; 3 4]", 2), rounded("[1 1]", 1.5), rounded("[1+i 1]", 1)]).toEqual([
      "1.414213562",
      "5.464985704",
      "1.587401052",
      "2.414213562",
    ]);
    expectError(() => norm(parseMatrix("[1 2; 3 4]"), 2), "inexact-number", /digits/);
    expectError(() => norm(parseMatrix("[1 2; 3 4]"), 3), "unsupported");
    expectError(() => norm(parseMatrix("[1]"), 0.5), "invalid-argument");
    expectError(() => norm(parseMatrix("[x]")), "undefined-over-ring");
    expect(String(squaredNorm(parseMatrix("[x 1+i]")))).toBe("x^2 + 2");
  });

  test("distances and unit vectors", () => {
    for (const a of inEveryStorage(parseMatrix("[0 2; 3 6; 1 1]"))) {
      expectSame(distances(a), parseMatrix("[0 5 sqrt(2); 5 0 sqrt(29); sqrt(2) sqrt(29) 0]"));
      expectSame(distances(a, 1), parseMatrix("[0 7 2; 7 0 7; 2 7 0]"));
      expectSame(squaredDistances(a), distances(a).powEntries(2));
      expect(distances(a, { digits: 3 }).toStrings()[0]).toEqual(["0", "5", "1.41"]);
      expectSame(normalize(a, { axis: 1 }), parseMatrix("[0 1; 1/sqrt(5) 2/sqrt(5); 1/sqrt(2) 1/sqrt(2)]"));
      expectSame(normalize(a, 1), a.divEntries(13));
      expect(normalize(a, { axis: 0, digits: 3 }).toStrings()[1]).toEqual(["0.949", "0.937"]);
    }
    expect(distances(Matrix.zeros(ZZ, 0, 2)).rows).toBe(0);
    expectError(() => normalize(parseMatrix("[1 0; 0 0]").toSparse(), { axis: 0 }), "division-by-zero");
  });
});
