import { charpoly, det, inverse, Matrix, rank, rref, solutions, solve } from "@ringmat/matrix";
import { GF, QQ, ZZ } from "@ringmat/ring";
import { expect, test } from "vitest";
import { expectSame, withoutWebAssembly } from "../../../test/support/assertions.ts";
import { Random, tabulated } from "../../../test/support/random.ts";
import { charpolyImager } from "../src/families/integers/charpoly.ts";
import { randomColumns } from "../src/families/integers/dixon.ts";
import { IntegerMatrix } from "../src/families/integers/integer-matrix.ts";
import { determinantByPrimitiveRows } from "../src/families/integers/primitive-rows.ts";
import { rationalCharpoly } from "../src/families/integers/rational-charpoly.ts";
import { wordPrimes } from "../src/families/kernel/primes.ts";

const primes = wordPrimes();
const [p, q, r, s] = [0, 1, 2, 3].map(() => BigInt(primes.next().value));
const N = 22;

function diagonal(values) {
  return tabulated(ZZ, N, N, (i, j) => (i === j ? (values[i] ?? 1n) : 0n));
}

test.each([
  ["the first prime", [p]],
  ["the first four primes", [p * q, -r * s]],
  ["later primes only", [q, q, s]],
  ["powers of the first prime", [p ** 5n, p, p]],
  ["the first primes in every row", new Array(N).fill(p * q)],
])("a determinant that is divisible by %s comes out", (_, factors) => {
  const random = new Random(1);
  const a = random.unimodular(N).mul(diagonal(factors)).mul(random.unimodular(N));
  expect(det(a)).toBe(factors.reduce((product, factor) => product * factor));
  expect(rank(a)).toBe(N);
  expectSame(inverse(a).mul(a), Matrix.identity(ZZ, N));
});

test("a pivot that vanishes modulo the primes is not lost, though the rank is the same there", () => {
  const wide = tabulated(ZZ, N, N + 1, (i, j) => (i === 0 && j === 0 ? p * q : Number(j === i + 1)));
  const a = new Random(2).unimodular(N).mul(wide);
  expect(rref(a).pivots.slice(0, 2)).toEqual([0, 2]);
  expectSame(
    rref(a).matrix,
    withoutWebAssembly(() => rref(a).matrix),
  );
});

test.each([1n, 2n, 3n, 5n, 9n, 40n])("a row that is dependent modulo p^%i is not taken for dependent", (exponent) => {
  const a = diagonal([p ** exponent, 0n]);
  expect([rank(a), rref(a).rank, det(a), det(diagonal([p ** exponent]))]).toEqual([N - 1, N - 1, 0n, p ** exponent]);
  const b = tabulated(ZZ, N, 1, (i) => (i === 1 ? p ** exponent : 0n));
  expect(solutions(diagonal([1n, 0n]), b).kind).toBe("none");
});

test.each([2n, 3n, 4n, 8n, 30n])("a solution that looks short modulo p^%i is not taken for short", (exponent) => {
  const b = tabulated(ZZ, N, 1, (i) => BigInt(i) + p ** exponent);
  expectSame(solve(Matrix.identity(ZZ, N), b), b);
});

test.each([1, 22, 23, 24, 30, 31, 32, 53, 64, 200])("entries of %i bits agree with the generic path", (bits) => {
  const random = new Random(bits);
  const extreme = tabulated(
    ZZ,
    N,
    N,
    () => (2n ** BigInt(bits) - BigInt(random.integer(0, 1))) * random.pick([1n, -1n]),
  );
  for (const a of [random.integers(N, N, bits), extreme]) {
    const b = random.integers(N, 3, 2 * bits);
    const compute = () => [det(a), String(charpoly(a)), solve(a, b).toStrings()];
    expect(compute()).toEqual(withoutWebAssembly(compute));
  }
});

test("a Hadamard matrix, which meets the bound, has its determinant", () => {
  const parity = (n) => (n === 0 ? 1 : (n & 1 ? -1 : 1) * parity(n >> 1));
  const a = tabulated(ZZ, 64, 64, (i, j) => parity(i & j));
  expect(det(a)).toBe(64n ** 32n);
  const polynomial = charpoly(a);
  expect(String(polynomial)).toBe(String(polynomial.ring.parse("(x^2 - 64)^32")));
});

test("Hilbert's matrix has an integer inverse whose entries sum to n^2", () => {
  const entries = inverse(tabulated(QQ, 30, 30, (i, j) => `1/${i + j + 1}`))
    .over(ZZ)
    .toArray()
    .flat();
  expect(entries.reduce((sum, entry) => sum + entry)).toBe(900n);
});

test("a progress callback may use the kernel, or stop the work", () => {
  const random = new Random(3);
  const [a, other] = [random.integers(40, 40, 8), random.matrix(GF(101), 30)];
  const expected = det(a, { method: "bareiss" });
  const stages = new Set();
  const onProgress = ({ stage, done, total }) => {
    expect(done).toBeLessThanOrEqual(total);
    stages.add(stage);
    det(other);
  };
  expect(det(a, { onProgress })).toBe(expected);
  expect([...stages]).toEqual(["lifting", "primes"]);
  const stop = () => {
    throw new Error("stopped");
  };
  expect(() => det(a, { onProgress: stop })).toThrow("stopped");
  expect(det(a)).toBe(expected);
});

test.each([
  ["nothing", "0"],
  ["a denominator", "1/1009"],
  ["a long entry", "10^70"],
])("a short solution is found where the probe's combination of the columns hides %s", (_, hidden) => {
  const [first, second] = randomColumns(6, 1).entries;
  const a = Matrix.random(ZZ, 27, 24, { seed: 1, min: -(2n ** 40n), max: 2n ** 40n }).over(QQ);
  const extra = [`${second}*${hidden}`, `-(${first})*${hidden}`];
  const x = Matrix.tabulate(QQ, 24, 6, (i, j) => QQ.parse(`${i - j}/6 + (${extra[j] ?? 0})`));
  expectSame(solve(a, a.mul(x)), x);
});

test("rows that stay short give a Cauchy determinant, and rows that grow are left to the primes", () => {
  const [random, size] = [new Random(3), 24];
  const byRows = (a) => determinantByPrimitiveRows(IntegerMatrix.fromSlice(a.slice), 1e6, {});
  const multiple = Array.from({ length: 60 }, (_, k) => BigInt(k + 1)).reduce((a, b) => a * b);
  for (const entry of [
    (i, j) => multiple / BigInt(i + j + 1),
    (i, j) => multiple / BigInt(2 * i - 2 * j + 1),
    (i, j) => (i + j < size - 1 ? 0n : multiple / BigInt(i + j)),
    (i, j) => multiple / BigInt((i === 9 ? 4 : i) + j + 1),
    (i, j) => (i === j ? multiple : i === 5 && j > 5 ? 6n : 0n),
  ]) {
    const a = tabulated(ZZ, size, size, entry);
    expect(byRows(a)).toBe(det(a, { method: "bareiss" }));
  }
  expect(byRows(tabulated(ZZ, size, size, () => random.bigint(200)))).toBeUndefined();
});

test.each([1, 8, 30])(
  "with entries of %i bits, a power gives the characteristic polynomial, and a repeated block does not mislead",
  (bits) => {
    const random = new Random(bits);
    const block = tabulated(ZZ, 50, 50, () => random.bigint(bits));
    const twice = tabulated(ZZ, 100, 100, (i, j) => (i < 50 === j < 50 ? block.at(i % 50, j % 50) : i < 50 ? 0n : p));
    const shift = tabulated(ZZ, 100, 100, (i, j) => (j === i + 1 ? 1n : j > i ? random.bigint(bits) : 0n));
    for (const a of [tabulated(ZZ, 101, 101, () => random.bigint(bits)), twice, shift]) {
      const imageModulo = charpolyImager(IntegerMatrix.fromSlice(a.slice), 1000);
      for (const prime of [p, q])
        expect(Array.from(imageModulo(Number(prime)), BigInt)).toEqual(charpoly(a.over(GF(prime))).coefficients);
    }
  },
);

test("rows with denominators of their own have the generic characteristic polynomial, also where a prime divides one", () => {
  const random = new Random(8);
  const denominators = (i) => [1n, [p, q, 1n][i % 3], BigInt(1000 + i)];
  const a = tabulated(QQ, 21, 21, (i) => `${random.bigint(i === 4 ? 40 : 6)}/${random.pick(denominators(i))}`);
  expect(rationalCharpoly(a.slice, {})).toEqual(charpoly(a, { method: "berkowitz" }).coefficients);
});

test.each([
  [[1n]],
  [[1n, 10n, 100n, 1000n]],
  [[2n ** 25n, 3n ** 15n, 251n ** 3n, 6n]],
  [[2n ** 26n, 7n]],
  [[257n, 4n]],
  [Array.from({ length: 99 }, (_, k) => BigInt(k + 1))],
])("a product of fractions over %s is in lowest terms", (denominators) => {
  const random = new Random(denominators.length);
  const a = tabulated(
    QQ,
    25,
    27,
    (i) => `${i === 3 ? 0 : random.bigint(i % 4 === 0 ? 70 : 3)}/${random.pick(denominators)}`,
  );
  const rows = a.toArray();
  const dot = (u, v) => u.reduce((sum, x, k) => QQ.add(sum, QQ.mul(x, v[k])), QQ.zero);
  expect(a.mul(a.transpose()).toArray()).toEqual(rows.map((u) => rows.map((v) => dot(u, v))));
});
