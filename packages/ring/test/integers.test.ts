import { GF, Zmod, ZZ } from "@ringmat/ring";
import { expect, test } from "vitest";
import { expectError } from "../../../test/support/assertions.ts";
import { Random } from "../../../test/support/random.ts";
import { abs, bitLength, mod, squareRoot } from "../src/integers/arithmetic.ts";
import { gcd, inverseModulo, reconstructFraction } from "../src/integers/euclid.ts";
import { isPrime } from "../src/integers/primality.ts";

function euclid(a, b) {
  let [x, y] = [abs(a), abs(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

const SIZES = [0, 1, 31, 49, 50, 51, 53, 64, 101, 103, 200, 1500];

test("Lehmer's gcd agrees with Euclid's at every pair of sizes", () => {
  const random = new Random(1);
  for (const first of SIZES) {
    for (const second of SIZES) {
      for (const common of [1n, random.bigint(20), random.bigint(300)]) {
        const [a, b] = [random.bigint(first) * common, random.bigint(second) * common];
        expect(gcd(a, b)).toBe(euclid(a, b));
      }
    }
  }
});

test("the gcd is right on its longest and its shortest runs", () => {
  const fibonacci = [0n, 1n];
  while (fibonacci.length <= 3000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  expect(gcd(fibonacci[3000], fibonacci[2999])).toBe(1n);
  expect(gcd(fibonacci[3000], fibonacci[2100])).toBe(fibonacci[300]);
  expect(gcd(2n ** 3000n - 1n, 2n ** 2100n - 1n)).toBe(2n ** 300n - 1n);
  expect(gcd(2n ** 500n, 2n ** 500n)).toBe(2n ** 500n);
});

test("an inverse exists exactly for residues prime to the modulus", () => {
  const random = new Random(2);
  for (const bits of SIZES) {
    for (let k = 0; k < 20; k++) {
      const [a, modulus] = [random.bigint(bits), abs(random.bigint(bits)) + 2n];
      const inverse = inverseModulo(a, modulus);
      expect(inverse === undefined ? undefined : mod(a * inverse, modulus)).toBe(
        euclid(a, modulus) === 1n ? 1n : undefined,
      );
    }
  }
});

test("a planted fraction is reconstructed from a modulus that is just large enough", () => {
  const random = new Random(3);
  for (const bits of SIZES) {
    for (let k = 0; k < 20; k++) {
      const [n, d] = [random.bigint(bits), abs(random.bigint(bits)) + 1n];
      const common = euclid(n, d);
      const modulus = 2n * d * 2n ** BigInt(bits) + 1n;
      const residue = n * inverseModulo(d, modulus);
      expect(reconstructFraction(residue, modulus, 2n ** BigInt(bits))).toEqual([n / common, d / common]);
    }
  }
});

test("bit lengths and square roots are right around powers of two and squares", () => {
  for (let bits = 1n; bits < 200n; bits++) {
    expect([bitLength(2n ** bits - 1n), bitLength(-(2n ** bits))]).toEqual([Number(bits), Number(bits) + 1]);
    const root = 3n ** bits;
    expect([-1n, 0n, 2n * root].map((offset) => squareRoot(root * root + offset))).toEqual([root - 1n, root, root]);
  }
});

test("the primality test agrees with a sieve, which covers pseudoprimes of both its halves", () => {
  const limit = 60000;
  const composite = new Uint8Array(limit).fill(1, 0, 2);
  for (let n = 2; n < limit; n++) for (let multiple = 2 * n; multiple < limit; multiple += n) composite[multiple] = 1;
  expect(composite.map((_, n) => Number(!isPrime(BigInt(n))))).toEqual(composite);
  const strongPseudoprimes = [
    1093n ** 2n,
    3215031751n,
    3825123056546413051n,
    318665857834031151167461n,
    2n ** 128n + 1n,
  ];
  expect(strongPseudoprimes.filter(isPrime)).toEqual([]);
  expect([2n ** 61n - 1n, 2n ** 255n - 19n, 2n ** 521n - 1n].every(isPrime)).toBe(true);
});

test("a bad modulus is refused, and GF points to Zmod", () => {
  expectError(() => GF(6), "invalid-argument", /Zmod\(6\)/);
  for (const modulus of [1, 0, -5, 2.5, "7", undefined]) {
    expectError(() => Zmod(modulus), "invalid-argument");
    expectError(() => GF(modulus), "invalid-argument");
  }
  expectError(() => Zmod(2 ** 60), "inexact-number", /bigint/);
});

test("exact division of integers never rounds", () => {
  expect(ZZ.divideExact(-6n, 3n)).toBe(-2n);
  expectError(() => ZZ.divideExact(7n, 2n), "not-invertible");
  expectError(() => ZZ.divRem(7n, 0n), "division-by-zero");
  expect(ZZ.divRem(-7n, -2n)).toEqual([4n, 1n]);
});
