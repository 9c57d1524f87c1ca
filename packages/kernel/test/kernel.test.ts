import {
  determinantsModulo,
  factorModulo,
  KernelMemoryError,
  multiplyExactly,
  multiplyModulo,
  reduceModulo,
  withLifting,
} from "@ringmat/kernel";
import { describe, expect, test } from "vitest";
import { grid, Random } from "../../../test/support/random.ts";
import { withWorkspace } from "../src/workspace.ts";

const wordMatrix = (rows, cols, entryAt) => ({ rows, cols, words: Int32Array.from(grid(rows, cols, entryAt).flat()) });
const entry = (a, i, j) => a.words[i * a.cols + j];
const residue = (n, modulus) => Number(((n % BigInt(modulus)) + BigInt(modulus)) % BigInt(modulus));

function exactProduct(a, b) {
  return grid(a.rows, b.cols, (i, j) => {
    let sum = 0n;
    for (let k = 0; k < a.cols; k++) sum += BigInt(entry(a, i, k)) * BigInt(entry(b, k, j));
    return sum;
  }).flat();
}

function expectProduct(a, b, modulus) {
  expect([...multiplyModulo(a, b, modulus).words]).toEqual(exactProduct(a, b).map((n) => residue(n, modulus)));
}

// Each side of every change of lanes.
const MODULI = [
  2,
  3,
  255,
  8191,
  8192,
  8193,
  65521,
  65535,
  65536,
  2 ** 24 - 3,
  2 ** 25,
  2 ** 25 + 1,
  998244353,
  2 ** 31 - 1,
];
const PRIMES = [2, 3, 8191, 65521, 65537, 2 ** 24 - 3, 2 ** 31 - 1];

describe.each(MODULI)("modulo %i", (modulus) => {
  test("the product is right at sizes that fit no tile, for words of either sign", () => {
    const random = new Random(modulus);
    const any = () => Number(random.bigint(31));
    for (const [rows, depth, cols] of [
      [0, 3, 2],
      [2, 0, 3],
      [1, 1, 1],
      [3, 5, 2],
      [5, 7, 9],
      [13, 33, 17],
      [2, 3, 515],
    ]) {
      expectProduct(wordMatrix(rows, depth, any), wordMatrix(depth, cols, any), modulus);
    }
  });

  test("the longest accumulation of extreme residues does not overflow", () => {
    const half = Math.floor(modulus / 2);
    // Residues whose low limbs, and whose multiples by a limb's weight, are as large as they get.
    const awkward = [128, 2 ** 15].flatMap((limb) => [
      half - (half % (2 * limb)) - limb,
      Math.round(half / (2 * limb)),
    ]);
    const extremes = [half, half + 1, modulus - 1, ...awkward];
    const a = wordMatrix(extremes.length, 1100, (i) => extremes[i]);
    expectProduct(
      a,
      wordMatrix(1100, extremes.length, (_, j) => extremes[j]),
      modulus,
    );
  });
});

test.each([2, 3, 5, 6, 13, 16])(
  "modulo %i, tables of combinations give the product, also of the largest sums",
  (modulus) => {
    const random = new Random(modulus);
    for (const [rows, depth, cols] of [
      [2 * modulus ** 2, 17, 21],
      [1030, 43, 67],
      [520, 2100, 16],
    ]) {
      const any = () => random.integer(0, modulus - 1);
      const a = wordMatrix(rows, depth, (i, k) => (i < 5 ? Number(k % (8 * (i + 2)) < 8) : any()));
      const b = wordMatrix(depth, cols, (_, j) => (j === 0 ? modulus - 1 : any()));
      const expected = [...multiplyExactly(a, b, modulus)].map((sum) => residue(sum, modulus));
      expect(multiplyModulo(a, b, modulus).words).toEqual(Int32Array.from(expected));
    }
  },
);

test.each([1, 4095, 4096, 2 ** 24 - 1])("the exact product is right with entries up to %i", (bound) => {
  const random = new Random(bound);
  for (const cols of [1, 2, 11]) {
    const a = wordMatrix(5, 700, (i) => (i < 2 ? bound * (2 * i - 1) : random.integer(-bound, bound)));
    const b = wordMatrix(700, cols, (_, j) => (j === 0 ? bound : random.integer(-bound, bound)));
    expect([...multiplyExactly(a, b, bound)]).toEqual(exactProduct(a, b));
  }
});

describe.each(PRIMES)("modulo the prime %i", (prime) => {
  test.each([
    [1, 1, 1],
    [5, 3, 0],
    [9, 9, 9],
    [7, 40, 5],
    [40, 7, 7],
    [37, 41, 20],
    [70, 70, 69],
    [30, 31, 30],
  ])("a %ix%i product through %i dimensions factors as P*A*Q = L*U, and reduces", (rows, cols, inner) => {
    const random = new Random(rows * cols + prime);
    const any = () => random.integer(0, prime - 1);
    const right = wordMatrix(inner, cols, (i, j) => (j % 5 === 1 || (j < i && j % 3 === 0) ? 0 : any()));
    const a = multiplyModulo(wordMatrix(rows, inner, any), right, prime);
    const factorization = factorModulo(a, prime);
    const { rank, rowOrder, columnOrder, factors } = factorization;
    const l = wordMatrix(rows, rank, (i, k) => (k < i ? entry(factors, i, k) : Number(i === k)));
    const u = wordMatrix(rank, cols, (k, j) => (j >= k ? entry(factors, k, j) : 0));
    const permuted = wordMatrix(rows, cols, (i, j) => entry(a, rowOrder[i], columnOrder[j]));
    expect(exactProduct(l, u).map((n) => residue(n, prime))).toEqual([...permuted.words]);
    for (let k = 0; k < rank; k++) expect(entry(u, k, k)).not.toBe(0);

    const block = reduceModulo(factorization);
    const pivotColumns = wordMatrix(rows, rank, (i, k) => entry(permuted, i, k));
    const freeColumns = wordMatrix(rows, cols - rank, (i, f) => entry(permuted, i, rank + f));
    expect(exactProduct(pivotColumns, block).map((n) => residue(n, prime))).toEqual([...freeColumns.words]);
    const leftOfPivot = wordMatrix(rank, cols - rank, (k, f) =>
      columnOrder[rank + f] < columnOrder[k] ? entry(block, k, f) : 0,
    );
    expect(leftOfPivot.words.some(Boolean)).toBe(false);
  });

  test("small determinants are those of the LU, on both sides of their limit and for extreme residues", () => {
    const [random, half] = [new Random(prime), prime >> 1];
    for (const size of [1, 2, 7, 8, 9, 33, 119, 120, 121]) {
      const extreme = (isLower) => wordMatrix(size, size, (i, j) => (i === j ? 1 : i > j === isLower ? half : 0));
      for (const a of [
        wordMatrix(size, size, () => Number(random.bigint(31))),
        wordMatrix(size, size, () => Number(random.integer(0, size) < 6)),
        multiplyModulo(extreme(true), extreme(false), prime),
      ])
        expect(BigInt(determinantsModulo(a, prime)[0])).toBe(factorModulo(a, prime).determinant);
    }
  });

  test("reversing the rows of the identity gives the sign of that permutation", () => {
    for (const size of [0, 1, 2, 18, 19, 20]) {
      const sign = Math.floor(size / 2) % 2 === 0 ? 1 : prime - 1;
      expect(
        determinantsModulo(
          wordMatrix(size, size, (i, j) => Number(i + j === size - 1)),
          prime,
        ),
      ).toEqual(Int32Array.of(sign));
    }
  });
});

test("lifting stays exact past the step at which its planes must carry", () => {
  const prime = 2 ** 24 - 3;
  const half = (prime - 1) / 2;
  const size = 600;
  const planeCount = 240;
  const base = BigInt(prime);
  // Every digit of X, and of A beyond its first, is extreme, so each plane gains size·half² a step.
  const first = wordMatrix(size, size, (i, j) => Number(i === j));
  const higher = new Int32Array(size * size).fill(half);
  const ones = (base ** BigInt(planeCount) - 1n) / (base - 1n);
  const x = BigInt(half) * ones;
  let b = x + BigInt(size * half) * (ones - 1n) * x;
  const right = [];
  while (b !== 0n) {
    const digit = ((b + BigInt(half)) % base) - BigInt(half);
    right.push(new Int32Array(size).fill(Number(digit)));
    b = (b - digit) / base;
  }
  const left = [first.words, ...new Array(planeCount - 1).fill(higher)];
  withLifting({ factorization: factorModulo(first, prime), rows: size, left, right, rightCols: 1 }, (nextDigits) => {
    for (let step = 0; step < planeCount; step++) expect(nextDigits()).toEqual(new Int32Array(size).fill(half));
  });
});

test("running out of memory is an error, and the next call works", () => {
  expect(() => withWorkspace((space) => space.allocate(2 ** 30))).toThrow(KernelMemoryError);
  expect(
    determinantsModulo(
      wordMatrix(2, 2, (i, j) => 2 * i + j + 1),
      7,
    ),
  ).toEqual(Int32Array.of(5));
});
