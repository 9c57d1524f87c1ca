import { primitiveDense } from "../gcd/content.ts";
import { gcdDense } from "../gcd/univariate.ts";
import { balancedMod, bitLength } from "../integers/arithmetic.ts";
import { gcd } from "../integers/euclid.ts";
import { ZZ } from "../integers/integer-ring.ts";
import { isPrime } from "../integers/primality.ts";
import { type Dense, derivativeDense, exactQuotientDense, monicDense } from "../polynomials/dense.ts";
import { heightOf } from "../polynomials/kronecker.ts";
import { type PrimeField, primeField, type ResidueRing } from "../residues/residue-ring.ts";
import { type DegreePart, distinctDegreeParts, splitEqualDegree } from "./finite-field.ts";
import { liftFactors, productOver, reducedInto } from "./hensel.ts";
import { candidatePartitions } from "./knapsack.ts";

type Integers = Dense<bigint>;

/** Another prime is tried, up to this many in all, while the factors are too many for the lattice to be instant. */
const PRIMES_TRIED = 4;
const FEW_FACTORS = 10;

/** The factors modulo a prime that keeps f's degree and repeats no factor. */
function modularFactors(f: Integers): { field: PrimeField; factors: Integers[] } {
  const tried: { field: PrimeField; parts: DegreePart<bigint>[]; count: number }[] = [];
  for (let p = 3n; tried.length < PRIMES_TRIED && tried.every(({ count }) => count > FEW_FACTORS); p += 2n) {
    if (!isPrime(p) || f[f.length - 1] % p === 0n) continue;
    const field = primeField(p);
    const image = monicDense(field, reducedInto(field, f));
    if (gcdDense(field, image, derivativeDense(field, image)).length > 1) continue;
    const parts = [...distinctDegreeParts(field, image)];
    tried.push({ field, parts, count: parts.reduce((sum, part) => sum + (part.product.length - 1) / part.degree, 0) });
  }
  const [{ field, parts }] = tried.sort((a, b) => a.count - b.count);
  return { field, factors: parts.flatMap((part) => splitEqualDegree(field, part)) };
}

/**
 * For any factor g, the coefficients of f·g'/g, and of g scaled to f's leading coefficient, lie below 2^n·n·‖f‖
 * (Mahler and Mignotte).
 */
function boundBits(f: Integers): number {
  return f.length + 2 * bitLength(BigInt(f.length)) + heightOf(f);
}

/** The factor of f that these lifted factors make up, if they do. */
function trueFactor(ring: ResidueRing, f: Integers, lifted: readonly Integers[]): Integers | undefined {
  const scaled = productOver(ring, lifted).map((c) => balancedMod(c * f[f.length - 1], ring.modulus));
  const candidate = primitiveDense(ZZ, scaled);
  if (candidate[0] !== 0n && f[0] % candidate[0] !== 0n) return undefined;
  return exactQuotientDense(ZZ, f, candidate) && candidate;
}

/** Each true factor is a union of classes, so classes that all give true factors give the irreducible ones. */
function recombine(field: PrimeField, f: Integers, factors: readonly Integers[]): Integers[] {
  const bits = boundBits(f);
  // Each dimension that the lattice is to lose takes a few bits beyond those of the vectors that stay.
  for (let spare = factors.length * (bitLength(BigInt(factors.length)) + 2) + 16; ; spare *= 2) {
    const { ring, lifted } = liftFactors(field, f, factors, bits + spare);
    for (const classes of candidatePartitions(ring, f, lifted, bits)) {
      const found = classes.map((indices) =>
        trueFactor(
          ring,
          f,
          indices.map((i) => lifted[i]),
        ),
      );
      if (found.every((factor) => factor !== undefined)) return found;
    }
  }
}

function factorByLifting(f: Integers): Integers[] {
  if (f.length === 2) return [f];
  const { field, factors } = modularFactors(f);
  if (factors.length === 1) return [f];
  const { ring, lifted } = liftFactors(field, f, factors, boundBits(f) + 1);
  const found: Integers[] = [];
  let rest = f;
  const unmatched = factors.filter((_, i) => {
    const factor = trueFactor(ring, rest, [lifted[i]]);
    if (!factor) return true;
    found.push(factor);
    rest = exactQuotientDense(ZZ, rest, factor) as Integers;
    return false;
  });
  // Every factor that is left takes at least two.
  if (unmatched.length >= 4) return [...found, ...recombine(field, rest, unmatched)];
  return unmatched.length === 0 ? found : [...found, rest];
}

/**
 * The irreducible factors of a primitive polynomial without repeated factors, up to sign. One in x^p, as x^n - 1 is,
 * has many modular factors, so it is first split as a polynomial of a p-th of the degree.
 */
export function factorOverIntegers(f: Integers): Integers[] {
  const stride = Number(f.reduce((common, c, k) => (c === 0n ? common : gcd(common, BigInt(k))), 0n));
  if (stride === 1) return factorByLifting(f);
  let prime = 2;
  while (stride % prime !== 0) prime++;
  return factorOverIntegers(f.filter((_, k) => k % prime === 0)).flatMap((g) =>
    factorByLifting(g.flatMap((c, k) => (k === 0 ? [c] : [...new Array(prime - 1).fill(0n), c]))),
  );
}
