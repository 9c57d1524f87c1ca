import { Interner, RingmatError } from "@ringmat/basics";
import { tree } from "@ringmat/expression";
import { bitLength, inverseModulo, isPrime, mod, toInteger } from "@ringmat/integers";
import { buildRing } from "../definition/build-ring.ts";
import type { Field, Ring } from "../interfaces/ring.ts";
import type { Enumerated } from "../traits/finite.ts";
import { isFiniteRing } from "../traits/finite.ts";
import { isLayered } from "../traits/tower.ts";
import { integerDot, ZZ } from "./integer-ring.ts";

/** The integers modulo n, as `bigint`s in [0, n). */
export interface ResidueRing extends Ring<bigint>, Enumerated<bigint> {
  readonly modulus: bigint;
}

/** The integers modulo a prime. */
export interface PrimeField extends Field<bigint>, Enumerated<bigint> {
  readonly modulus: bigint;
}

const rings = /* @__PURE__ */ new Interner();

/** Tells `Zmod(n)` and `GF(p)`, which are the only finite rings that stand on no other. */
export function isResidueRing(ring: Ring): ring is ResidueRing {
  return isFiniteRing(ring) && !isLayered(ring);
}

/** Makes a new ring of residues, and trusts `prime`. */
export function residueRing(name: string, modulus: bigint, prime: boolean): ResidueRing {
  const inv = (a: bigint): bigint => {
    const inverse = inverseModulo(a, modulus);
    // Only a composite modulus that passed the primality test could lead here.
    if (inverse === undefined) throw new RingmatError("not-invertible", `${a} has no inverse in ${name}.`);
    return inverse;
  };
  const ring: ResidueRing = buildRing<bigint, ResidueRing>(
    {
      name,
      modulus,
      zero: 0n,
      one: 1n,
      characteristic: modulus,
      add(a, b) {
        const sum = a + b;
        return sum >= modulus ? sum - modulus : sum;
      },
      sub: (a, b) => (a >= b ? a - b : a - b + modulus),
      neg: (a) => (a === 0n ? 0n : modulus - a),
      mul: (a, b) => (a * b) % modulus,
      equals: (a, b) => a === b,
      isZero: (a) => a === 0n,
      tryInvert: (a) => inverseModulo(a, modulus),
      // A residue is kept as it is, so reading a large matrix makes no new bigint.
      fromInteger: (n) => (n >= 0n && n < modulus ? n : mod(n, modulus)),
      format: (a) => a.toString(),
      ...(prime ? { inv } : {}),
    },
    {
      finite: { order: modulus, elementAt: (index) => index, indexOf: (a) => a },
      spelling: { toExpression: tree.integer },
      mixing: {
        join: (other) => (prime && isResidueRing(other) && other.modulus === modulus ? primeField(modulus) : undefined),
      },
      shortcuts: {
        dot: (a, b) => integerDot(a, b) % modulus,
        // No prime divides the modulus more often than the modulus has bits.
        isNilpotent: (a) => ring.pow(a, bitLength(modulus)) === 0n,
      },
    },
  );
  return ring;
}

/**
 * The integers modulo n ≥ 2. Where n is a prime, this is a field.
 * @example Zmod(26).from("1/3") // 9n
 */
export function Zmod(n: bigint | number): ResidueRing {
  const modulus = toInteger(n, "The modulus");
  if (modulus < 2n) throw new RingmatError("invalid-argument", `The modulus must be at least 2, but is ${modulus}.`);
  const name = `Zmod(${modulus})`;
  return rings.get(ZZ, name, () => residueRing(name, modulus, isPrime(modulus)));
}

/**
 * Gives `GF(p)` for a number that is known to be prime, and so loads no primality test. For any other number, `verify` must
 * throw unless it is prime. It runs only when the field is new.
 */
export function primeField(prime: bigint, verify?: (n: bigint) => void): PrimeField {
  const name = `GF(${prime})`;
  return rings.get(ZZ, name, () => {
    verify?.(prime);
    return residueRing(name, prime, true) as PrimeField;
  });
}
