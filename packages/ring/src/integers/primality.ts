import { powerBySquaring } from "../tower/power.ts";
import { bitLength, mod, squareRoot } from "./arithmetic.ts";

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** `[d, s]` with n = d·2^s and d odd. */
function splitTwos(n: bigint): [bigint, number] {
  let [odd, twos] = [n, 0];
  for (; (odd & 1n) === 0n; twos++) odd >>= 1n;
  return [odd, twos];
}

function passesMillerRabin(n: bigint): boolean {
  const [odd, twos] = splitTwos(n - 1n);
  let x = powerBySquaring(2n, odd, 1n, (a, b) => (a * b) % n);
  if (x === 1n) return true;
  for (let k = 0; k < twos; k++, x = (x * x) % n) if (x === n - 1n) return true;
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

/** The strong Lucas test with Selfridge's parameters, for an odd n that is no square. */
function passesLucas(n: bigint): boolean {
  let discriminant = 5n;
  while (jacobiSymbol(discriminant, n) !== -1) discriminant = (discriminant > 0n ? -2n : 2n) - discriminant;
  const q = (1n - discriminant) / 4n;
  const half = (x: bigint): bigint => mod((x & 1n) === 0n ? x >> 1n : (x + n) >> 1n, n);
  const [odd, twos] = splitTwos(n + 1n);
  let [u, v, qPower] = [1n, 1n, q];
  for (const bit of odd.toString(2).slice(1)) {
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
    if (bit === "1") [u, v, qPower] = [half(u + v), half(discriminant * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let k = 0; k < twos; k++) {
    if (v === 0n) return true;
    [v, qPower] = [(v * v - 2n * qPower) % n, (qPower * qPower) % n];
  }
  return false;
}

/** The Baillie–PSW test. It is proved below 2^64, and no composite is known to pass it. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (const prime of SMALL_PRIMES) if (n % prime === 0n) return n === prime;
  return passesMillerRabin(n) && squareRoot(n) ** 2n !== n && passesLucas(n);
}

/** ⌊n^(1/k)⌋ for n ≥ 1, by Newton's steps from above. */
export function integerRoot(n: bigint, k: bigint): bigint {
  let root = 1n << (BigInt(bitLength(n)) / k + 1n);
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** `[p, k]` where n = p^k for a prime p and k ≥ 2. */
export function asPrimePower(n: bigint): [bigint, number] | undefined {
  if (n < 4n) return undefined;
  const small = SMALL_PRIMES.find((prime) => n % prime === 0n);
  if (small) {
    const exponent = Math.ceil((bitLength(n) - 1) / Math.log2(Number(small)));
    return exponent > 1 && small ** BigInt(exponent) === n ? [small, exponent] : undefined;
  }
  // What is left has no prime below 2^5.
  for (let exponent = 2; 5 * exponent <= bitLength(n); exponent++) {
    const root = integerRoot(n, BigInt(exponent));
    if (root ** BigInt(exponent) === n && isPrime(root)) return [root, exponent];
  }
  return undefined;
}
