import { det, Matrix, matrix, power, rref } from "@ringmat/matrix";
import { GF, parseRing, QQ, Zmod, ZZ } from "@ringmat/ring";
import JSBI from "jsbi";
import { expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";

test.each([
  [[[1, 2n, "3", JSBI.BigInt(4)]], "ZZ"],
  [[["4/2", "1.0", "x - x"]], "ZZ"],
  [[[1, 0.5]], "QQ"],
  [[["2^-1"]], "QQ"],
  [[["b", "a10", "a2"]], "ZZ[a2,a10,b]"],
  [[["x/2"]], "QQ[x]"],
  [[[parseRing("GF(5)[x]").parse("x"), "1/2", "y"]], "GF(5)[x,y]"],
  [[], "ZZ"],
])("the smallest ring is inferred, case %#", (rows, name) => {
  expect(String(matrix(rows).ring)).toBe(name);
});

test("arithmetic mixes rings", () => {
  const product = matrix([["a", 1]]).mul(matrix([["b/2"], [3]]));
  expect([String(product.ring), product.toStrings()]).toEqual(["QQ[a,b]", [["a*b/2 + 3"]]]);
  expect(
    matrix([[7]])
      .sub(Matrix.from(GF(5), [[3]]))
      .at(0, 0),
  ).toBe(4n);
  expect(
    matrix([[1, 2]])
      .scale("x/2")
      .toStrings(),
  ).toEqual([["x/2", "x"]]);
  expect(
    Matrix.from(GF(7), [[1]])
      .scale(0.5)
      .at(0, 0),
  ).toBe(4n);
  expect(matrix([[2]]).equals(Matrix.from(QQ, [["4/2"]]))).toBe(true);
  expect(matrix([[2]]).equals(matrix([[2, 2]]))).toBe(false);
  expectError(() => Matrix.from(GF(5), [[1]]).add(Matrix.from(GF(7), [[1]])), "ring-mismatch");
});

test("powers of Fibonacci's matrix hold his numbers, for either sign", () => {
  const a = matrix([
    [1, 1],
    [1, 0],
  ]);
  expect(a.pow(90).at(0, 1)).toBe(2880067194370816120n);
  expectSame(a.pow(0), Matrix.identity(ZZ, 2));
  expectSame(
    power(a, -3),
    matrix([
      [-1, 2],
      [2, -3],
    ]),
  );
  expectSame(a.over(Zmod(10)).pow(60n * 10n ** 30n), Matrix.identity(ZZ, 2));
  expectError(() => a.pow(-1), "invalid-argument", /power\(A, -1\)/);
  expectError(() => a.pow(0.5), "invalid-argument");
  expectError(() => a.pow(10n ** 30n), "too-large");
});

test("substitution is simultaneous, and leaves the smallest ring", () => {
  const a = matrix([["a - b", "a*b^2"]]);
  expect(a.substitute({ a: "b", b: "a" }).toStrings()).toEqual([["-a + b", "a^2*b"]]);
  expect(String(a.substitute({ a: 1 }).ring)).toBe("ZZ[b]");
  expect(a.substitute({ a: 3, b: 2 }).toArray()).toEqual([[1n, 12n]]);
  expect(a.substitute({ a: "1/2", b: 1 }).ring).toBe(QQ);
  expect(a.over(parseRing("GF(5)[a,b]")).substitute({ a: "1/2", b: 1 }).toArray()).toEqual([[2n, 3n]]);
  expectError(() => a.substitute({ c: 1 }), "invalid-argument", /no variable c/);
});

test("over reduces and lifts, and refuses what has no image", () => {
  expect(
    matrix([["1/2", -1]])
      .over(GF(7))
      .toArray(),
  ).toEqual([[4n, 6n]]);
  expect(
    Matrix.from(Zmod(6), [[5]])
      .over(GF(3))
      .at(0, 0),
  ).toBe(2n);
  expect(
    Matrix.from(GF(7), [[-1]])
      .over(ZZ)
      .at(0, 0),
  ).toBe(6n);
  expectError(() => matrix([[1, "1/7"]]).over(GF(7)), "not-invertible", /Entry \[0\]\[1\]/);
  expectError(() => matrix([["1/2"]]).over(ZZ), "ring-mismatch");
  expectError(() => Matrix.from(GF(5), [[1]]).over(GF(7)), "ring-mismatch");
});

test("columns are aligned in print, and an empty matrix shows its shape", () => {
  expect(
    String(
      matrix([
        [1, "-1/2"],
        [100, "x"],
      ]),
    ),
  ).toBe("[  1  -1/2]\n[100     x]");
  expect(String(Matrix.zeros(ZZ, 3, 0))).toBe("[](3x0)");
});

test("a matrix does not change with the arrays that go in or come out", () => {
  const rows = [[1n, 2n]];
  const a = Matrix.from(ZZ, rows);
  rows[0][0] = 5n;
  a.toArray()[0][1] = 5n;
  expect(a.toArray()).toEqual([[1n, 2n]]);
  expect(Object.isFrozen(a)).toBe(true);
});

test("a storage of one's own runs through the algorithms", () => {
  const hilbert = Matrix.fromSlice({ ring: QQ, rows: 3, cols: 3, at: (i, j) => QQ.parse(`1/${i + j + 1}`) });
  expect(String(det(hilbert))).toBe("1/2160");
  expectSame(rref(hilbert.mul(hilbert)).matrix, Matrix.identity(QQ, 3));
});

test("a call that does not fit gets its typed error", () => {
  const wide = matrix([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  expectError(() => matrix([[1, 2], [3]]), "ragged-rows", /Row 1 has length 1, but row 0 has length 2/);
  expectError(() => matrix([1, 2]), "invalid-argument", /array of rows/);
  expectError(() => matrix("[1 2]"), "invalid-argument", /parseMatrix/);
  expectError(() => matrix([[1, undefined]]), "invalid-argument", /Entry \[0\]\[1\]/);
  expectError(() => matrix([[0.1 + 0.2]]), "inexact-number");
  expectError(() => Matrix.from("QQ", [[1]]), "invalid-argument", /parseRing/);
  expectError(() => wide.mul(wide), "shape-mismatch", /2x3 by a 2x3/);
  expectError(() => wide.add(wide.transpose()), "shape-mismatch");
  expectError(() => wide.add([[1]]), "invalid-argument");
  expectError(() => wide.pow(2), "not-square", /2x3/);
  for (const [i, j] of [
    [2, 0],
    [0, 3],
    [-1, 0],
    [0.5, 0],
  ])
    expectError(() => wide.at(i, j), "out-of-range");
});
