import assert from "node:assert";
import { exponential, inverse, Matrix, matrix } from "@ringmat/matrix";
import { NDArray } from "@ringmat/ndarray";
import { parseRing, QQ, ZZ } from "@ringmat/ring";
import { expect, test } from "vitest";

function expectDeeply(areEqual, a, b) {
  for (const [x, y] of [
    [a, b],
    [b, a],
    [{ list: [a, a] }, { list: [b, b] }],
  ]) {
    (areEqual ? assert.deepStrictEqual : assert.notDeepStrictEqual)(x, y);
    (areEqual ? assert.deepEqual : assert.notDeepEqual)(x, y);
    (areEqual ? expect(x) : expect(x).not).toEqual(y);
    (areEqual ? expect(x) : expect(x).not).toStrictEqual(y);
  }
}

const over = (name, ...entries) => Matrix.from(parseRing(name), [entries]);

test.each(["ZZ", "QQ", "GF(2)", "GF(7)", "GF(256)", "Zmod(2^70)", "QQi", "QQ(x)", "RR(10)", "Elementary"])(
  "over %s, storage and bar do not count, and one entry does",
  (name) => {
    const ring = parseRing(name);
    const a = Matrix.diagonal(ring, [1, 0, 1]);
    const lazy = Matrix.fromSlice({ ring, rows: 3, cols: 3, at: (i, j) => a.at(i, j) });
    for (const b of [a.toDense(), a.toSparse(), a.withBar(1), a.toDense().transpose(), lazy]) {
      expectDeeply(true, a, b);
      expectDeeply(false, Matrix.identity(ring, 3), b);
    }
    expectDeeply(false, Matrix.zeros(ring, 0, 2), Matrix.zeros(ring, 0, 3));
  },
);

test("it does not count which entries of an inverse were read", () => {
  const a = matrix([
    [1, 2],
    [3, 4],
  ]);
  const read = inverse(a);
  read.at(1, 0);
  expectDeeply(true, read, inverse(a));
  expectDeeply(
    true,
    inverse(a),
    matrix([
      [-2, 1],
      ["3/2", "-1/2"],
    ]),
  );
  expectDeeply(false, inverse(a), inverse(a.transpose()));
  expectDeeply(true, a.mul(read), Matrix.identity(ZZ, 2));
});

test.each([
  [true, "QQ[x]", "x/2 + 1", "QQ(x)", "x/2 + 1"],
  [true, "ZZ[x,y]", "x + y^2 + y", "QQ[y][z,x]", "x + y^2 + y"],
  [true, "QQ(x,y)", "1/(y - x)", "QQ(y,x)", "1/(y - x)"],
  [true, "QQi", "i/2", "QQ[sqrt(-1),sqrt(2)][t]", "i/2"],
  [true, "QQ[sqrt(-3)]", "sqrt(-3)", "QQ[sqrt(-1),sqrt(3)]", "sqrt(-3)"],
  [true, "GF(7)", "3", "Zmod(7)[x]", "3"],
  [true, "GF(7)(x)", "x/2", "GF(7)[x]", "4*x"],
  [true, "QQbar", "sqrt(5 + 2*sqrt(6))", "QQ[sqrt(2),sqrt(3)]", "sqrt(2) + sqrt(3)"],
  [true, "Elementary", "sin(2*x)", "Elementary", "2*sin(x)*cos(x)"],
  [true, "Elementary", "4*atan(1/5) - atan(1/239) - pi/4", "ZZ", "0"],
  [false, "Elementary", "sin(x)", "Elementary", "sin(x) + 10^-400"],
  [false, "Elementary", "pi", "ZZ[pi]", "pi + 1"],
  [false, "GF(5)", "1", "GF(7)", "1"],
  [false, "ZZ", "1", "GF(7)", "1"],
  [false, "ZZi", "i", "ZZ[i]", "i"],
  [false, "QQ[w]/(w^2-2)", "w", "QQ[w]/(w^2-3)", "w"],
  [false, "QQ[w]/(w^2-2)", "w", "QQ[w]", "w"],
])("it is %s that over %s, %s is deeply equal to what %s has as %s", (areEqual, first, x, second, y) => {
  expectDeeply(areEqual, over(first, x), over(second, y));
});

test("a comparison does not depend on the one before it", () => {
  const plain = over("QQ[sqrt(2),sqrt(3)]", "sqrt(2) + sqrt(3)");
  expectDeeply(false, over("ZZ", 1), over("QQbar", "sqrt(5 + 2*sqrt(6))"));
  expectDeeply(true, plain, plain.toSparse());
});

test("mutable matrices, arrays and closed forms go by their values too", () => {
  const [a, b] = [
    matrix([
      [0, 1],
      [-1, 0],
    ]),
    matrix([
      [0, 2],
      [-1, 0],
    ]),
  ];
  for (const make of [(m) => m.toMutable(), (m) => NDArray.fromMatrix(m.over(QQ)), exponential]) {
    expectDeeply(true, make(a), make(a.toSparse()));
    expectDeeply(false, make(a), make(b));
  }
  expectDeeply(false, NDArray.zeros(ZZ, [2, 1]), NDArray.zeros(ZZ, [1, 1, 2]));
});

test("a failed comparison shows the entries", () => {
  expect(() => assert.deepStrictEqual(matrix([[1, 2]]), matrix([[1, 3]]))).toThrow("[0][1] = 3");
});
