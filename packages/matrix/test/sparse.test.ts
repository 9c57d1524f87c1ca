import { det, inverse, leftNullspace, Matrix, nullspace, rank, rref, solutions, solve } from "@ringmat/matrix";
import { GF, isIntegralDomain, parseRing, RR, ZZ } from "@ringmat/ring";
import { describe, expect, test } from "vitest";
import { expectError, expectSame } from "../../../test/support/assertions.ts";
import { Random } from "../../../test/support/random.ts";

describe.each(["ZZ", "QQ", "GF(2)", "GF(101)", "QQi", "Zmod(12)", "ZZ[x]"])(
  "sparse and dense agree over %s",
  (name) => {
    const ring = parseRing(name);
    const densities = name === "ZZ[x]" ? [0.03, 0.06] : [0, 0.03, 0.07, 0.12, 0.2, 0.6];

    test("on determinants and products", () => {
      const random = new Random(1);
      for (const density of densities) {
        const shift = Matrix.tabulate(ring, 22, 22, (i, j) => Number((7 * i + 3) % 22 === j));
        const a = random.matrix(ring, 22, 22, density);
        for (const b of [a, a.add(shift)]) expect(ring.format(det(b.toSparse()))).toBe(ring.format(det(b)));
        const b = random.matrix(ring, 22, 9, 0.1);
        for (const product of [a.toSparse().mul(b.toSparse()), a.toSparse().mul(b), a.mul(b.toSparse())])
          expectSame(product, a.mul(b));
      }
    });

    if (!isIntegralDomain(ring)) return;

    test("on echelon forms and systems", () => {
      const random = new Random(2);
      for (const density of densities) {
        for (const [rows, cols] of [
          [22, 22],
          [15, 34],
          [30, 16],
        ]) {
          const a = random.matrix(ring, rows, cols, density);
          const sparse = a.toSparse();
          expect(rank(sparse)).toBe(rank(a));
          expectSame(rref(sparse).matrix, rref(a).matrix);
          expectSame(nullspace(sparse), nullspace(a));
          for (const b of [a.mul(random.matrix(ring, cols, 2, 0.5)), random.matrix(ring, rows, 2, 0.2)]) {
            const [ours, theirs] = [solutions(sparse, b), solutions(a, b)];
            expect([ours.kind, String(ours.particular), String(ours.basis)]).toEqual([
              theirs.kind,
              String(theirs.particular),
              String(theirs.basis),
            ]);
          }
        }
      }
    });
  },
);

function banded(ring, size, diagonals) {
  const triples = Array.from({ length: size }, (_, i) => diagonals.map(([offset, value]) => [i, i + offset, value]));
  return Matrix.sparse(
    ring,
    size,
    size,
    triples.flat().filter(([, j]) => j >= 0 && j < size),
  );
}

describe("far past the dense limit", () => {
  const size = 20_000;
  const second = [
    [-1, -1],
    [0, 2],
    [1, -1],
  ];

  test("a second difference has determinant n + 1, and its system is solved", () => {
    const a = banded(ZZ, size, second);
    expect([det(a), rank(a)]).toEqual([BigInt(size + 1), size]);
    const x = Matrix.tabulate(ZZ, size, 1, (i) => i % 7);
    expect(solve(a, a.mul(x)).equals(x)).toBe(true);
    expect(
      a
        .pow(2)
        .row(9)
        .toTriples()
        .map(([, , value]) => value),
    ).toEqual([1n, -4n, 6n, -4n, 1n]);
  });

  test("a cycle's Laplacian has the constants as its nullspace", () => {
    const corners = Matrix.sparse(GF(101), size, size, [
      [0, size - 1, -1],
      [size - 1, 0, -1],
    ]);
    const a = banded(GF(101), size, [
      [-1, -1],
      [0, 2],
      [1, -1],
    ]).add(corners);
    expect(det(a)).toBe(0n);
    expect(leftNullspace(a).equals(Matrix.ones(GF(101), 1, size))).toBe(true);
  });

  test("a symbolic triangle needs no arithmetic, and states its assumption", () => {
    const a = banded(parseRing("ZZ[x,y]"), size, [
      [0, "x"],
      [3, "y"],
    ]);
    const assumed = [];
    expect([String(det(a)), rank(a, { onAssumption: (p) => assumed.push(String(p)) }), assumed]).toEqual([
      `x^${size}`,
      size,
      ["x"],
    ]);
  });

  test("diagonal storage inverts", () => {
    const result = inverse(
      Matrix.diagonal(
        ZZ,
        Array.from({ length: size }, (_, k) => k + 1),
      ),
    );
    expect([result.storage, String(result.at(size - 1, size - 1))]).toEqual(["diagonal", `1/${size}`]);
  });

  test("what would be dense is too large", () => {
    const a = banded(ZZ, size, second);
    for (const action of [
      () => a.toDense(),
      () => a.add(1),
      () => a.toMutable(),
      () => a.toArray(),
      () => a.atMost(a),
      () => String(a),
    ]) {
      expectError(action, "too-large");
    }
  });
});

test("a sparse rounded system avoids small pivots", () => {
  const a = banded(RR(20), 100, [
    [-1, 1],
    [0, "1e-25"],
    [1, 1],
  ]);
  const x = Matrix.tabulate(RR(20), 100, 1, (i) => `1/${i + 1}`);
  expect(solve(a, a.mul(x)).approxEquals(x, 1e-15)).toBe(true);
  const singular = new Random(1).matrix(ZZ, 30, 12, 0.2).mul(new Random(2).matrix(ZZ, 12, 30, 0.2));
  const rounded = singular.scale("1/7").over(RR(20)).toSparse();
  expect([rank(rounded), nullspace(rounded).cols]).toEqual([rank(singular), 30 - rank(singular)]);
  expect(nullspace(rounded).approxEquals(nullspace(singular), 1e-12)).toBe(true);
});
