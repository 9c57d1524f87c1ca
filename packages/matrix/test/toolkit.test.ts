import { inspect } from "node:util";
import { formatMatrix, parseMatrix } from "@ringmat/formats";
import { det, hstack, kronecker, Matrix, multiplyAll, rank, vstack } from "@ringmat/matrix";
import { CC, defineRing, GF, parseRing, QQ, RR, ZZ } from "@ringmat/ring";
import { describe, expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";
import { grid, Random, tabulated } from "../../../test/support/random.ts";
import { inEveryStorage, naive, SHAPES, viewOf } from "../../../test/support/storages.ts";

/** Each shape, full, with zeros and diagonal, in each storage. */
function samples(ring, seed = 1) {
  const random = new Random(seed);
  return SHAPES.flatMap(([rows, cols]) => {
    const diagonal = tabulated(ring, rows, cols, (i, j) => (i === j ? random.element(ring) : 0));
    return [random.matrix(ring, rows, cols), random.matrix(ring, rows, cols, 0.3), diagonal].flatMap(inEveryStorage);
  });
}

function pairs(ring, fits = (a, b) => a.rows === b.rows && a.cols === b.cols) {
  const others = samples(ring, 2);
  return samples(ring).flatMap((a) => others.filter((b) => fits(a, b)).map((b) => [a, b]));
}

function expectEntries(actual, rows, cols, entryAt) {
  expect(viewOf(actual)).toEqual(naive(actual.ring, rows, cols, entryAt));
}

describe.each(["ZZ", "QQ", "GF(7)", "Zmod(6)", "QQi[x]"])("on every storage over %s", (name) => {
  const ring = parseRing(name);
  const total = (values) => values.reduce(ring.add, ring.zero);
  const line = (count, at) => grid(1, count, (_, k) => at(k))[0];

  test("reading agrees with the entries", () => {
    for (const a of samples(ring)) {
      const { rows, cols } = a;
      const flat = line(a.size, (k) => a.at(Math.floor(k / cols), k % cols));
      expect(a.toFlatArray().map(ring.format)).toEqual(flat.map(ring.format));
      expectEntries(a.transpose(), cols, rows, (i, j) => a.at(j, i));
      expectEntries(a.reshape(cols, rows), cols, rows, (i, j) => flat[i * rows + j]);
      expectEntries(a.reshape(a.size, 1, { order: "column" }), a.size, 1, (k) => a.at(k % rows, Math.floor(k / rows)));
      expectSame(Matrix.fromFlat(ring, rows, cols, a.toFlatArray({ order: "column" }), { order: "column" }), a);
      expectSame(Matrix.sparse(ring, rows, cols, a.toTriples()), a);
      expectEntries(a.diagonal(), Math.min(rows, cols), 1, (k) => a.at(k, k));
      expectEntries(a.submatrix({ step: -1 }, { start: 1 }), rows, Math.max(cols - 1, 0), (i, j) =>
        a.at(rows - 1 - i, j + 1),
      );
      expectEntries(a.submatrix({ end: -1, step: 2 }), Math.floor(rows / 2), cols, (i, j) => a.at(2 * i, j));
      const places = grid(rows, cols, (i, j) => [i, j]).flat();
      const filled = places.filter(([i, j]) => !ring.isZero(a.at(i, j)));
      const [all, some] = [[], []];
      a.forEach((_, i, j) => void all.push([i, j]));
      a.forEachNonZero((_, i, j) => void some.push([i, j]));
      expect([all, some, a.countNonZero()]).toEqual([places, filled, filled.length]);
      expect([a.isEmpty(), a.isZero(), a.any(), a.all()]).toEqual([
        !places.length,
        !filled.length,
        filled.length > 0,
        filled.length === places.length,
      ]);
      expect([a.isDiagonal(), a.isUpperTriangular(), a.isLowerTriangular(), a.isSymmetric()]).toEqual([
        filled.every(([i, j]) => i === j),
        filled.every(([i, j]) => i <= j),
        filled.every(([i, j]) => i >= j),
        rows === cols && places.every(([i, j]) => ring.equals(a.at(i, j), a.at(j, i))),
      ]);
      if (a.isEmpty()) continue;
      expect(a.atFlat(-1)).toEqual(flat.at(-1));
      expectEntries(a.row(-1), 1, cols, (_, j) => a.at(rows - 1, j));
      expectEntries(a.column(0), rows, 1, (i) => a.at(i, 0));
      expectEntries(a.submatrix([-1, 0, -1], [0, 0]), 3, 2, (i) => a.at(i === 1 ? 0 : rows - 1, 0));
    }
  });

  test("operations on one matrix agree with their definitions", () => {
    for (const a of samples(ring)) {
      const { rows, cols } = a;
      expectEntries(a.add(2), rows, cols, (i, j) => ring.add(a.at(i, j), ring.from(2)));
      expectEntries(a.scale(3).neg(), rows, cols, (i, j) => ring.mul(a.at(i, j), ring.from(-3)));
      for (const n of [0, 3]) expectEntries(a.powEntries(n), rows, cols, (i, j) => ring.pow(a.at(i, j), n));
      expectEntries(
        a.map((_, i, j) => i - j),
        rows,
        cols,
        (i, j) => i - j,
      );
      expectEntries(
        a.mapNonZero((_, i) => i),
        rows,
        cols,
        (i, j) => (ring.isZero(a.at(i, j)) ? 0 : i),
      );
      expect(ring.format(a.sum())).toBe(ring.format(total(a.toFlatArray())));
      expectEntries(a.sum(0), 1, cols, (_, j) => total(line(rows, (i) => a.at(i, j))));
      expectEntries(a.product({ axis: -1 }), rows, 1, (i) => line(cols, (j) => a.at(i, j)).reduce(ring.mul, ring.one));
      expectEntries(a.all(1), rows, 1, (i) => Number(!line(cols, (j) => a.at(i, j)).some(ring.isZero)));
    }
  });

  test("operations on two agree with their definitions, and keep sparse storage", () => {
    for (const [a, b] of pairs(ring)) {
      const { rows, cols } = a;
      for (const [method, operation] of [
        ["add", "add"],
        ["sub", "sub"],
        ["hadamard", "mul"],
      ]) {
        expectEntries(a[method](b), rows, cols, (i, j) => ring[operation](a.at(i, j), b.at(i, j)));
      }
      expectEntries(a.equalTo(b), rows, cols, (i, j) => Number(ring.equals(a.at(i, j), b.at(i, j))));
      expect(a.equals(b)).toBe(String(a) === String(b));
      expectEntries(a.mul(b.transpose()), rows, rows, (i, j) =>
        total(line(cols, (k) => ring.mul(a.at(i, k), b.at(j, k)))),
      );
      expectEntries(hstack(a, b), rows, 2 * cols, (i, j) => (j < cols ? a.at(i, j) : b.at(i, j - cols)));
      expectEntries(vstack([a, b]), 2 * rows, cols, (i, j) => (i < rows ? a.at(i, j) : b.at(i - rows, j)));
      if (name === "ZZ") {
        expectEntries(
          kronecker(a, b),
          rows ** 2,
          cols ** 2,
          (i, j) => a.at(Math.floor(i / rows), Math.floor(j / cols)) * b.at(i % rows, j % cols),
        );
      }
      if (a.storage === b.storage)
        expect([a.add(b), a.mul(b.transpose())].map((c) => c.storage)).toEqual([a.storage, a.storage]);
    }
  });
});

test("order and division agree with bigint's on every storage", () => {
  const abs = (x) => (x < 0n ? -x : x);
  for (const [a, b] of pairs(ZZ)) {
    const check = (actual, combine) => expectEntries(actual, a.rows, a.cols, (i, j) => combine(a.at(i, j), b.at(i, j)));
    check(a.lessThan(b), (x, y) => Number(x < y));
    check(a.atLeast(b), (x, y) => Number(x >= y));
    check(a.greaterThan(-1).add(a.atMost("1/2")), (x) => Number(x > -1n) + Number(x <= 0n));
    check(a.minimum(b).add(a.maximum(b).scale(100)), (x, y) => (x < y ? x + 100n * y : y + 100n * x));
    check(a.abs(), abs);
    check(a.mod(-3), (x) => ((x % 3n) + 3n) % 3n);
    if (b.all()) check(a.divEntries(b), (x, y) => `${x}/(${y})`);
    else expectError(() => a.divEntries(b), "division-by-zero");
    if (!a.isEmpty())
      expect([a.min(), a.max()].map(Number)).toEqual(
        [Math.min, Math.max].map((pick) => pick(...a.toFlatArray().map(Number))),
      );
  }
});

test("entrywise results find their ring", () => {
  const shown = (a) => `${a.ring}: ${a.toStrings().flat().join(", ")}`;
  expect(shown(parseMatrix("[3+4i 1-i]").abs())).toBe("QQ[sqrt(2)]: 5, sqrt(2)");
  expect(shown(parseMatrix("[1-sqrt(2) 99-70*sqrt(2)]").abs())).toBe("QQ[sqrt(2)]: -1 + sqrt(2), 99 - 70*sqrt(2)");
  expect(shown(parseMatrix("[4 -1/4 8]").sqrt())).toBe("QQi[sqrt(2)]: 2, i/2, 2*sqrt(2)");
  expect(shown(parseMatrix("[2 x]").powEntries(-2))).toBe("QQ(x): 1/4, 1/x^2");
  expect(shown(parseMatrix("[7/2 -1/3]").mod(2))).toBe("QQ: 3/2, 5/3");
  expect(shown(parseMatrix("[1 2; 4 4]").mean(0))).toBe("QQ: 5/2, 3");
  expect(shown(parseMatrix("[1 2]", { ring: parseRing("Zmod(6)") }).divEntries(5))).toBe("Zmod(6): 5, 4");
  expect(parseMatrix("[1 2+i; 2-i 3]").isHermitian()).toBe(true);
  expectError(() => parseMatrix("[i]").max(), "undefined-over-ring", /not real/);
  expectError(() => parseMatrix("[1]", { ring: GF(5) }).abs(), "undefined-over-ring");
  expectError(() => parseMatrix("[1]").exp(), "undefined-over-ring", /RR/);
  expectError(() => parseMatrix("[3]").powEntries(10 ** 9), "too-large");
  expectError(() => parseMatrix("[1 2]").hadamard(parseMatrix("[1; 2]")), "shape-mismatch");
  expectError(() => Matrix.zeros(ZZ, 0).min(), "invalid-argument");
});

test("elementary functions keep their digits, and take principal values", () => {
  const apply = (name, ring, text) => parseMatrix(`[${text}]`, { ring })[name]().toStrings()[0];
  expect(apply("log1p", RR(12), "1e-40 1e-8 0")).toEqual(["1e-40", "9.99999995e-9", "0"]);
  expect(apply("log2", RR(12), "1024 0.125")).toEqual(["10", "-3"]);
  expect(apply("log10", RR(12), "1e-300")).toEqual(["-300"]);
  expect(apply("exp", RR(12), "1 0")).toEqual(["2.71828182846", "1"]);
  expect(apply("log", CC(6), "-1 i 1+1e-20*i")).toEqual(["3.14159*i", "1.5708*i", "5e-41 + 1e-20*i"]);
  expect(apply("sqrt", CC(6), "-4 -3-4*i")).toEqual(["2*i", "1 - 2*i"]);
  expect(apply("exp", CC(6), "i")).toEqual(["0.540302 + 0.841471*i"]);
  for (const [name, text] of [
    ["sqrt", "-1"],
    ["log", "0"],
    ["log1p", "-2"],
  ])
    expectError(() => apply(name, RR(9), text), "undefined-over-ring");
  expectError(() => apply("exp", RR(9), "1e20"), "too-large");
});

test("approxEquals takes a tolerance, and compares exact entries exactly", () => {
  const [a, b] = [parseMatrix("[1 0]"), parseMatrix("[1 0.03+0.04i]")];
  expect([0.05, { tolerance: "0.0499" }, undefined].map((tolerance) => a.approxEquals(b, tolerance))).toEqual([
    true,
    false,
    false,
  ]);
  expect(a.over(RR(10)).divEntries(3).scale(3).approxEquals(a)).toBe(true);
  expect(a.approxEquals(a.transpose(), 9)).toBe(false);
});

test("constructors", () => {
  const [one, two] = [Matrix.ones(ZZ, 1), Matrix.filled(QQ, 1, 2, "1/2")];
  const blocks = Matrix.fromBlocks([
    [one, two],
    [Matrix.columnVector(ZZ, [7, 8]), Matrix.diagonal(ZZ, [3, 4])],
  ]);
  expectSame(blocks, parseMatrix("[1 1/2 1/2; 7 3 0; 8 0 4]"));
  expectSame(blocks.diagonal(-1), parseMatrix("[7; 0]"));
  expectSame(
    Matrix.tabulate(QQ, 1, 2, (i, j) => `1/${i + j + 1}`).reshape(-1, 1),
    Matrix.rowVector(QQ, [1, 0.5]).transpose(),
  );
  expect(
    Matrix.sparse(ZZ, 1, 2, [
      [0, 1, 2],
      [0, 0, 5],
      [0, 1, -2],
    ]).toTriples(),
  ).toEqual([[0, 0, 5n]]);
  expect(Matrix.identity(ZZ, 10 ** 5, { storage: "sparse" }).isIdentity()).toBe(true);
  expectError(() => Matrix.sparse(ZZ, 1, 1, [[0, 1, 2]]), "out-of-range", /Triple 0/);
  expectError(() => Matrix.fromFlat(ZZ, 2, 2, [1]), "shape-mismatch");
  expectError(() => Matrix.fromBlocks([[one], [two]]), "shape-mismatch");
  expectError(() => blocks.reshape(2, -1), "shape-mismatch");
  expectError(() => blocks.submatrix([3]), "out-of-range");
  expectError(() => blocks.submatrix({ from: 1 }), "invalid-argument");
  expectError(() => blocks.toDiagonal(), "invalid-argument");
});

describe("random matrices", () => {
  test.each(["ZZ", "QQ", "GF(2)", "GF(4)", "QQi", "ZZ[x]"])("have their seed and structure over %s", (name) => {
    const ring = parseRing(name);
    const make = (rows, cols, options) => Matrix.random(ring, rows, cols, { seed: 5, ...options });
    expectSame(make(4, 5), make(4, 5));
    expect(make(4, 5).equals(make(4, 5, { seed: 6 }))).toBe(false);
    for (const wanted of [0, 2, 4]) expect(rank(make(4, 6, { rank: wanted }))).toBe(wanted);
    expect(ring.format(ring.pow(det(make(4, 4, { structure: "unimodular" })), 2))).toBe("1");
    for (const options of [{}, { density: 0.5 }, { rank: 2 }])
      expect(make(5, 5, { structure: "symmetric", ...options }).isSymmetric()).toBe(true);
    const upper = make(5, 6, { structure: "upper-triangular" });
    expect([
      upper.isUpperTriangular(),
      upper.isDiagonal(),
      make(6, 5, { structure: "lower-triangular" }).isLowerTriangular(),
    ]).toEqual([true, false, true]);
  });

  test("follow their distribution", () => {
    const uniform = Matrix.random(ZZ, 30, 30, { seed: 1, min: -2, max: 5 });
    expect([uniform.min(), uniform.max()]).toEqual([-2n, 5n]);
    const normal = Matrix.random(RR(10), 50, 50, { seed: 1, distribution: "normal", mean: 3, deviation: 2 });
    expect(normal.mean().toNumber()).toBeCloseTo(3, 0.5);
    expect(normal.sub(3).powEntries(2).mean().toNumber()).toBeCloseTo(4, 0);
    expect(Matrix.random(ZZ, 10 ** 6, 10 ** 6, { seed: 1, density: 1e-8 }).countNonZero() / 1e4).toBeCloseTo(1, 1);
    for (const options of [{ rank: 3 }, { density: 2 }, { min: 2, max: 1 }, { structure: "round" }]) {
      expectError(() => Matrix.random(ZZ, 2, 2, options), "invalid-argument");
    }
  });
});

test("a product of many takes the cheapest order", () => {
  let products = 0;
  const { zero, one, add, neg, equals, fromInteger, format } = ZZ;
  const mul = (a, b) => (++products ? a * b : 0n);
  const ring = defineRing({
    name: "Counted",
    characteristic: 0n,
    zero,
    one,
    add,
    neg,
    mul,
    equals,
    fromInteger,
    format,
  });
  const lengths = [30, 35, 15, 5, 10, 20, 25];
  const product = multiplyAll(lengths.slice(1).map((cols, k) => Matrix.ones(ring, lengths[k], cols)));
  expect([products, product.at(0, 0)]).toEqual([15125, 35n * 15n * 5n * 10n * 20n]);
  expectError(() => multiplyAll(Matrix.ones(ZZ, 2), Matrix.ones(ZZ, 3)), "shape-mismatch");
});

describe("a mutable matrix", () => {
  const numbered = () => Matrix.tabulate(QQ, 3, 3, (i, j) => 3 * i + j + 1);
  const expectText = (m, text) => expectSame(m.toMatrix(), parseMatrix(text));

  test("is written by entry, line, block and list, and never changes a Matrix", () => {
    for (const a of inEveryStorage(numbered())) {
      const m = a.toMutable().set(0, -1, "1/2").setRow(1, [0, 0, 0]);
      const before = m.toMatrix();
      m.setColumn(0, parseMatrix("[9 8 7]"))
        .setBlock(1, 1, [[-1], [-2]])
        .set([2, 0], [2], 5)
        .appendRow([1, 1, 1]);
      expectText(m, "[9 2 5; 8 -1 0; 7 -2 5; 1 1 1]");
      expectSame(before, parseMatrix("[1 2 1/2; 0 0 0; 7 8 9]"));
      expectSame(a, numbered());
    }
    expectText(Matrix.zeros(ZZ, 0).toMutable().appendRow([1, 2]).appendRow([3, 4]).fill(7), "[7 7; 7 7]");
  });

  test("takes row operations and in-place arithmetic", () => {
    const m = numbered().toMutable().swapRows(0, 2).scaleRow(1, "1/2").addRowMultiple(0, 2, -7);
    expectText(m, "[0 -6 -12; 2 5/2 3; 1 2 3]");
    expectText(m.scaleInPlace(2).addInPlace(m.transposeView(), -1), "[0 -16 -26; 16 0 2; 26 -2 0]");
  });

  test("has views that write through, also after it has grown", () => {
    const m = numbered().toMutable();
    const [corner, diagonal] = [m.submatrixView({ start: 1 }, { start: -1, end: 0, step: -1 }), m.diagonalView()];
    m.appendRow([0, 0, 0]).columnView(0).fill(-1);
    corner.transposeView().rowView(0).scaleInPlace(10);
    diagonal.addInPlace(100);
    expectText(m, "[99 2 3; -1 105 60; -1 8 190; -1 0 0]");
    expectText(corner, "[60 105; 190 8]");
    expectError(() => corner.appendRow([1, 2]), "invalid-argument");
  });

  test("copies between overlapping views", () => {
    const m = numbered().toMutable();
    expectText(m.assign(m.transposeView()), "[1 4 7; 2 5 8; 3 6 9]");
    expectText(m.setBlock(1, 1, m.submatrixView({ end: 2 }, { end: 2 })), "[1 4 7; 2 1 4; 3 2 5]");
  });

  test("is left alone by a write that fails", () => {
    const m = Matrix.ones(ZZ, 2).toMutable();
    expectError(() => m.setRow(0, [5, "1/2"]), "ring-mismatch");
    expectError(() => m.appendRow([5]), "shape-mismatch");
    expectError(() => m.setBlock(1, 1, [[5, 5]]), "out-of-range");
    expectError(() => m.set([0, 2], 0, 5), "out-of-range");
    expectError(() => det(m), "invalid-argument", /toMatrix/);
    expectText(m, "[1 1; 1 1]");
  });
});

test("printing takes options, and only the console shortens", () => {
  const a = parseMatrix("[1/3 10; 2 x]");
  expect(formatMatrix(a, { digits: 2, brackets: "round", padding: 1 })).toBe("(0.33 10)\n(   2  x)");
  expect(["bar", "none"].map((brackets) => formatMatrix(a.row(0), { brackets }))).toEqual(["|1/3  10|", "1/3  10"]);
  expectError(() => formatMatrix(a, { brackets: "curly" }), "invalid-argument");
  expect(String(Matrix.ones(ZZ, 40)).split("\n")).toHaveLength(40);
  const lines = inspect(Matrix.identity(ZZ, 10 ** 5, { storage: "diagonal" })).split("\n");
  expect([lines.length, lines[0], lines[11].replace(/ +/g, " ")]).toEqual([
    12,
    "Matrix 100000x100000 over ZZ, diagonal",
    "[ 0 0 0 0 0 ... 0 0 0 0 1]",
  ]);
});
