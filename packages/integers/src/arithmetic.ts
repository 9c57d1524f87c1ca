import { describe, RingmatError } from "@ringmat/basics";

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function largestAbsolute(values: readonly bigint[]): bigint {
  let largest = 0n;
  for (const value of values) if (value > largest || -value > largest) largest = abs(value);
  return largest;
}

/** Gives the residue in [0, modulus). */
export function mod(n: bigint, modulus: bigint): bigint {
  const rest = n % modulus;
  return rest < 0n ? rest + modulus : rest;
}

/** Gives the residue of least absolute value. */
export function balancedMod(n: bigint, modulus: bigint): bigint {
  const rest = mod(n, modulus);
  return 2n * rest > modulus ? rest - modulus : rest;
}

/** Divides by a positive number, and rounds to the nearest integer. A tie goes up. */
export function nearestQuotient(a: bigint, positive: bigint): bigint {
  const doubled = 2n * a + positive;
  return (doubled - mod(doubled, 2n * positive)) / (2n * positive);
}

/** Counts the bits of |n|, which are 0 for 0. */
export function bitLength(n: bigint): number {
  const size = abs(n);
  if (size <= 0xffffffffn) return 32 - Math.clz32(Number(size));
  const hex = size.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** Finds ⌊√n⌋ for n ≥ 0. Newton's steps descend to it from the root of n's upper half, rounded up. */
export function squareRoot(n: bigint): bigint {
  if (n < 2n) return n;
  const shift = BigInt(bitLength(n) >> 2);
  let root = shift === 0n ? n : (squareRoot(n >> (2n * shift)) + 1n) << shift;
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return root;
}

/** Finds √n where n is the square of an integer, and otherwise gives `undefined`. */
export function exactSquareRoot(n: bigint): bigint | undefined {
  const root = n < 0n ? undefined : squareRoot(n);
  return root !== undefined && root * root === n ? root : undefined;
}

/** Checks an argument that must be a whole number. `what` begins the message. */
export function toInteger(value: unknown, what: string): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value === "number" && Number.isSafeInteger(value)) return BigInt(value);
  if (Number.isInteger(value)) {
    throw new RingmatError("inexact-number", `${what}, ${value}, is past 2^53 and may be rounded. Pass a bigint.`);
  }
  throw new RingmatError("invalid-argument", `${what} must be an integer, but is ${describe(value)}.`);
}

const LONG = /* @__PURE__ */ BigInt64Array.of(1n);
const HALVES = /* @__PURE__ */ (() => new Int32Array(LONG.buffer))();
/** The index of the low 32 bits in a 64-bit word, which depends on the machine's byte order. */
const LOW = /* @__PURE__ */ HALVES.indexOf(1);

/**
 * Converts as `BigInt(n)` does, but through a typed array. In V8, `BigInt(n)` leaves compiled code and takes several
 * times as long.
 */
export function fromSafeInteger(n: number): bigint {
  HALVES[LOW] = n;
  HALVES[1 - LOW] = Math.floor(n / 2 ** 32);
  return LONG[0];
}
