// Each tuned path against the generic one, which is what runs without WebAssembly.
import { spawnSync } from "node:child_process";
import { formatResult } from "@ringmat/formats";
import { charpoly, det, hstack, inverse, lu, Matrix, nullspace, rank, rref, solutions } from "@ringmat/matrix";
import { GF, parseRing, Zmod, ZZ } from "@ringmat/ring";
import { describe, expect, test } from "vitest";
import { expectSame, withoutWebAssembly } from "../../../test/support/assertions.ts";
import { Random, tabulated } from "../../../test/support/random.ts";
import { naive, viewOf } from "../../../test/support/storages.ts";
import { root } from "../../../test/support/tools.ts";
import { wordPrimes } from "../src/families/kernel/primes.ts";

const primes = wordPrimes();
const [p, q] = [0, 1].map(() => BigInt(primes.next().value));

function expectAsGeneric(compute) {
  const written = () => formatResult(compute(), { format: "json" });
  expect(written()).toBe(withoutWebAssembly(written));
}

function expectProduct(a, b) {
  const [left, right] = [a.toArray(), b.toArray()];
  expect(viewOf(a.mul(b))).toEqual(
    naive(a.ring, a.rows, b.cols, (i, j) => left[i].reduce((sum, entry, k) => sum + entry * right[k][j], 0n)),
  );
}

describe.each([
  2n,
  2n ** 31n + 11n,
  2n ** 42n - 11n,
  2n ** 61n - 1n,
  2n ** 63n - 25n,
  2n ** 63n + 29n,
  2n ** 64n - 59n,
  2n ** 64n + 13n,
])("modulo the prime %s", (prime) => {
  const field = GF(prime);

  test.each([
    [13, 13, 13],
    [33, 33, 32],
    [17, 140, 9],
    [70, 19, 19],
    [40, 45, 0],
    [67, 67, 67],
  ])("a %ix%i matrix of rank %i eliminates", (rows, cols, planted) => {
    const random = new Random(rows + cols);
    const { scrambled, reduced } = random.plantedEchelon(field, rows, cols, planted);
    expectSame(rref(scrambled).matrix, reduced);
    const extreme = tabulated(field, rows, cols, () => random.pick([0n, 1n, prime / 2n, prime / 2n + 1n, prime - 1n]));
    for (const a of [scrambled, extreme, random.matrix(field, rows, cols, 0.1)]) {
      expectAsGeneric(() => [
        rank(a),
        lu(a),
        nullspace(a),
        solutions(a, a.column(2)),
        rows === cols && det(a),
        rows === cols && rank(a) === rows && inverse(a),
        rows === cols && rows < 20 && charpoly(a),
      ]);
    }
  });

  test("a characteristic polynomial sums more extreme products than one run holds", () => {
    const [rows, constant] = [140, prime / 2n];
    const random = new Random(5);
    const a = tabulated(field, rows, rows, () => random.pick([constant, constant, prime - 1n]));
    const shifted = Matrix.identity(field, rows).scale(7).sub(a);
    expect(charpoly(a).coefficients.reduceRight((sum, c) => (sum * 7n + c) % prime, 0n)).toBe(det(shifted));
  });
});

describe.each([2n, 2n ** 31n, 6n ** 17n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 64n - 1n, 2n ** 64n, 2n ** 127n - 1n])(
  "modulo %s",
  (modulus) => {
    const ring = Zmod(modulus);

    test("products are right at sizes that fit no block", () => {
      const random = new Random(1);
      for (const [rows, depth, cols] of [
        [13, 13, 13],
        [131, 9, 3],
        [3, 7, 259],
        [25, 33, 129],
        [2, 1, 2],
      ]) {
        expectProduct(random.matrix(ring, rows, depth), random.matrix(ring, depth, cols));
      }
    });

    test("the longest accumulation of extreme limbs does not overflow", () => {
      const half = modulus / 2n;
      const limbs = [2n ** 20n, 2n ** 20n - 1n].map((limb) => limb + (limb << 21n) + ((half >> 42n) << 42n));
      const extremes = [half, half + 1n, modulus - 1n, ...limbs, ...limbs.map((value) => -value)];
      const a = tabulated(ring, extremes.length, 1100, (i) => extremes[i]);
      expectProduct(a, a.transpose());
    });
  },
);

test("bits transpose across the edges of their blocks", () => {
  for (const [rows, cols] of [
    [31, 33],
    [129, 64],
    [1, 130],
  ]) {
    const a = new Random(rows).matrix(GF(2), rows, cols);
    expect(viewOf(a.transpose())).toEqual(naive(a.ring, cols, rows, (i, j) => a.at(j, i)));
  }
});

test.each([24, 25, 26, 27, 48, 800, 1100])("integers of %i bits multiply, in few rows and in many", (bits) => {
  const random = new Random(bits);
  const top = 2n ** BigInt(bits) - 1n;
  for (const size of [3, 25]) {
    expectProduct(random.integers(size, size + 2, bits), random.integers(size + 2, size + 1, bits));
    const extreme = tabulated(ZZ, size, size, (i) => (i % 2 === 0 ? top : -top));
    expectProduct(extreme, extreme.transpose());
  }
});

test("a long entry times zero is zero, though a double cannot hold it", () => {
  expectProduct(
    Matrix.from(ZZ, [[2n ** 2000n, 2n ** 53n + 1n]]),
    Matrix.from(ZZ, [
      [0, 0],
      [0, 1],
    ]),
  );
});

test("a determinant with entries of more limbs than one run sums", () => {
  const random = new Random(9);
  const a = tabulated(
    ZZ,
    5,
    5,
    (i, j) => (2n ** 2400n - 1n - (i === j ? random.bigint(2000) : 0n)) * (i === 1 ? -1n : 1n),
  );
  expect(det(a, { method: "modular" })).toBe(det(a, { method: "bareiss" }));
});

describe("many right-hand sides", () => {
  const random = new Random(7);
  const scaled = (factor) => random.integers(22, 22, 8).mul(Matrix.diagonal(ZZ, [factor, ...new Array(21).fill(1)]));

  test.each([1n, p, q, p * q])("a determinant that is a multiple of %s", (factor) => {
    const a = scaled(factor);
    expectAsGeneric(() => [inverse(a), rref(hstack(a, new Random(1).integers(22, 9, 40)))]);
  });

  test.each([0n, p, p * q, p ** 9n])("a row below that misses by %s in one column", (miss) => {
    const top = random.integers(21, 30, 8);
    const a = random
      .integers(25, 21, 3)
      .mul(top)
      .add(tabulated(ZZ, 25, 30, (i, j) => (i === 24 && j === 23 ? miss : 0n)));
    expect(rank(a)).toBe(miss === 0n ? 21 : 22);
    expectAsGeneric(() => rref(a));
  });
});

test.each(["ZZ[x]", "QQ[x]", "GF(2)[x]", "Zmod(6)[a,b]", "ZZ[a,b,c]", "QQ[a,b]"])(
  "interpolation over %s agrees with Berkowitz",
  (name) => {
    const [ring, random] = [parseRing(name), new Random(5)];
    for (const size of [0, 1, 2, 5]) {
      const long = tabulated(ring, size, size, () => random.polynomial(ring, 2, 2, 40));
      const singular = long.mul(
        Matrix.diagonal(
          ring,
          Array.from({ length: size }, (_, k) => k),
        ),
      );
      for (const a of [
        random.matrix(ring, size, size, 0.6),
        long,
        singular,
        Matrix.zeros(ring, size),
        Matrix.identity(ring, size).scale(p * q),
      ]) {
        if (size === 2) expectAsGeneric(() => charpoly(a, { method: "modular" }));
        for (const compute of [det, charpoly])
          expect(String(compute(a, { method: "modular" }))).toBe(String(compute(a, { method: "berkowitz" })));
      }
    }
  },
);

test("interpolation is chosen for a dense matrix of polynomials, and not for one with few terms of high degree", () => {
  const stagesOf = (a) => {
    const stages = new Set();
    det(a, { onProgress: ({ stage }) => stages.add(stage) });
    return [...stages];
  };
  const [ring, random] = [parseRing("ZZ[x]"), new Random(1)];
  expect(stagesOf(tabulated(ring, 12, 12, () => random.polynomial(ring, 4, 3)))).toEqual(["primes"]);
  expect(stagesOf(tabulated(ring, 7, 7, (i, j) => (i === j ? "x^1000" : i - j)))).not.toContain("primes");
});

test("small jobs never load the kernel, and repeated large ones do not grow its memory", () => {
  const input = `
    import { det, inverse, Matrix, ZZ } from "ringmat";
    const instances = [];
    const { Module, Instance } = WebAssembly;
    let compiled = 0;
    WebAssembly.Module = function (bytes) { compiled++; return new Module(bytes); };
    WebAssembly.Instance = function (...given) { return instances[instances.push(new Instance(...given)) - 1]; };
    const [small, large] = [10, 30].map((size) => Matrix.random(ZZ, size, size, { seed: 1 }));
    det(small), inverse(small), small.mul(small);
    const before = compiled;
    const sizes = new Set();
    for (let k = 0; k < 1000; k++) det(large), sizes.add(instances[0].exports.memory.buffer.byteLength);
    console.log(before, instances.length, sizes.size);`;
  expect(spawnSync(process.execPath, ["--input-type=module"], { cwd: root, input, encoding: "utf8" }).stdout).toBe(
    "0 1 1\n",
  );
});

test.each([65521n, 2n ** 31n - 1n, 2n ** 61n - 1n])(
  "modulo %s, the kernel reports its progress, to a callback that may use it or stop it",
  (prime) => {
    const [a, other] = [new Random(1).matrix(GF(prime), 40, 40), new Random(2).matrix(GF(101), 20, 20)];
    const wide = hstack(a, new Random(3).matrix(GF(prime), 40, 600));
    for (const compute of [
      (options) => det(a, options),
      (options) => inverse(a, options),
      (options) => charpoly(a, options),
      (options) => rref(wide, options).matrix,
    ]) {
      const inner = [];
      const onProgress = ({ done, total }) => inner.push([done <= total, det(other)]);
      const stop = () => {
        throw new RangeError("stop");
      };
      expect(() => compute({ onProgress: stop })).toThrow("stop");
      expect(String(compute({ onProgress }))).toBe(String(withoutWebAssembly(() => compute({}))));
      expect(inner.length).toBeGreaterThan(4);
      expect(inner).toEqual(inner.map(() => [true, det(other)]));
    }
  },
);
