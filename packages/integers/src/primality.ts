import { countWork, integerProductWork, MAX_FIELD_DEGREE, requireWork } from "@ringmat/basics";
import { bitLength, exactSquareRoot, mod } from "./arithmetic.ts";
import { powerBySquaring } from "./power.ts";

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** Finds `[d, s]` with n = d·2^s and d odd. */
function splitTwos(n: bigint): [bigint, number] {
  const twos = bitLength(n & -n) - 1;
  return [n >> BigInt(twos), twos];
}

/** A division costs about as much as this many products. */
const DIVISION_COST = 3;

/**
 * Makes a function that reduces a product modulo n and counts the work. A test calls it at least once for each bit of
 * n.
 */
function reducerFor(n: bigint): (product: bigint) => bigint {
  const bits = bitLength(n);
  const work = (1 + DIVISION_COST) * integerProductWork(bits, bits);
  requireWork(bits * work, `Testing whether a modulus of ${bits} bits is prime`, "Take a shorter one.");
  return (product) => {
    countWork(work);
    return product % n;
  };
}

function passesMillerRabin(n: bigint): boolean {
  const reduce = reducerFor(n);
  const [odd, twos] = splitTwos(n - 1n);
  let x = powerBySquaring(2n, odd, 1n, (a, b) => reduce(a * b));
  if (x === 1n) return true;
  for (let k = 0; k < twos; k++, x = reduce(x * x)) if (x === n - 1n) return true;
  return false;
}

function jacobiSymbol(top: bigint, oddBottom: bigint): number {
  let [a, n, sign] = [mod(top, oddBottom), oddBottom, 1];
  while (a !== 0n) {
    const [odd, twos] = splitTwos(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}

/** Runs the strong Lucas test with Selfridge's parameters, for an odd n that is no square. */
function passesLucas(n: bigint): boolean {
  const reduce = reducerFor(n);
  let discriminant = 5n;
  while (jacobiSymbol(discriminant, n) !== -1) discriminant = (discriminant > 0n ? -2n : 2n) - discriminant;
  const q = (1n - discriminant) / 4n;
  const half = (x: bigint): bigint => mod((x & 1n) === 0n ? x >> 1n : (x + n) >> 1n, n);
  const [odd, twos] = splitTwos(n + 1n);
  let [u, v, qPower] = [1n, 1n, q];
  for (const bit of odd.toString(2).slice(1)) {
    [u, v, qPower] = [reduce(u * v), reduce(v * v - 2n * qPower), reduce(qPower * qPower)];
    if (bit === "1") [u, v, qPower] = [half(u + v), half(discriminant * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let k = 0; k < twos; k++) {
    if (v === 0n) return true;
    [v, qPower] = [reduce(v * v - 2n * qPower), reduce(qPower * qPower)];
  }
  return false;
}

/**
 * Runs the Baillie–PSW test: Miller–Rabin to the base 2, then a strong Lucas test, in O(log n) products modulo n. No
 * composite below 2^64 passes it, and none is known above. See "Baillie–PSW primality test" in Wikipedia.
 */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (const prime of SMALL_PRIMES) if (n % prime === 0n) return n === prime;
  return passesMillerRabin(n) && exactSquareRoot(n) === undefined && passesLucas(n);
}

/** Finds ⌊n^(1/k)⌋ for n ≥ 1, by Newton's steps from above. */
export function integerRoot(n: bigint, k: bigint): bigint {
  const bits = bitLength(n);
  let root = 1n << (BigInt(bits) / k + 1n);
  for (;;) {
    countWork(integerProductWork(bits, bits));
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** A number that is no k-th power passes this many tests with a chance of k^-3. */
const POWER_TESTS = 3;

/**
 * Tells whether k is prime, and n is a k-th power modulo a few primes q = 1 + m·k. Modulo q, a k-th power to the m is 0
 * or 1.
 */
function mayBePower(n: bigint, k: bigint): boolean {
  if (!isPrime(k)) return false;
  for (let [m, passed] = [2n, 0]; passed < POWER_TESTS; m += 2n) {
    const q = 1n + m * k;
    if (!isPrime(q)) continue;
    if (powerBySquaring(n % q, m, 1n, (a, b) => (a * b) % q) > 1n) return false;
    passed++;
  }
  return true;
}

/** Finds `[p, k]` where n = p^k for a prime p and k ≥ 2. It may miss a k above the limit on the degree of a field. */
export function asPrimePower(n: bigint): [bigint, number] | undefined {
  if (n < 4n) return undefined;
  const small = SMALL_PRIMES.find((prime) => n % prime === 0n);
  if (small) {
    const exponent = Math.ceil((bitLength(n) - 1) / Math.log2(Number(small)));
    return exponent > 1 && small ** BigInt(exponent) === n ? [small, exponent] : undefined;
  }
  // Here n has no prime factor below 2^5, which bounds the exponent. Every power is also a power with a prime exponent.
  const highest = Math.min(bitLength(n) / 5, MAX_FIELD_DEGREE);
  for (let exponent = 2; exponent <= highest; exponent++) {
    if (!mayBePower(n, BigInt(exponent))) continue;
    const root = integerRoot(n, BigInt(exponent));
    if (root ** BigInt(exponent) !== n) continue;
    const [base, count] = asPrimePower(root) ?? [root, 1];
    return count > 1 || isPrime(base) ? [base, count * exponent] : undefined;
  }
  return undefined;
}
