import { countWork } from "@ringmat/basics";
import { gcd, type Rational, ratio, reduced } from "@ringmat/integers";
import { type Field, type GcdDomain, isField } from "../interfaces/ring.ts";
import { overCommonDenominator, RATIONALS } from "../scalars/fractions.ts";
import { areIntegers, ZZ } from "../scalars/integer-ring.ts";
import { QQ } from "../scalars/rational-field.ts";
import { isExtensionField } from "../traits/extension.ts";
import { gcdOfAll, primitiveDense } from "./content.ts";
import {
  type Dense,
  derivativeDense,
  divRemDense,
  exactQuotientDense,
  monicDense,
  multiplyDense,
  scaleDense,
  subtractDense,
} from "./dense.ts";
import { heightOf, packInteger, requirePackable, unpackInteger } from "./kronecker.ts";
import { remainderPace } from "./remainder-pace.ts";
import { subresultants } from "./subresultant.ts";

/**
 * Finds the gcd of primitive polynomials by the heuristic gcd of Char, Geddes and Gonnet: it reads the coefficients off
 * the digits of the gcd of two values, so a try costs one gcd of long integers. At a point beyond twice all the roots
 * of one polynomial, a candidate that divides both is the gcd. Any stray factor divides the cofactors' resultant, so a
 * large enough point succeeds. See `dup_zz_heu_gcd` in SymPy.
 */
function heuristicGcd(a: Dense<bigint>, b: Dense<bigint>): Dense<bigint> {
  for (let bits = Math.min(heightOf(a), heightOf(b)) + 16; ; bits *= 2) {
    requirePackable(Math.max(a.length, b.length), bits);
    const candidate = primitiveDense(ZZ, unpackInteger(gcd(packInteger(a, bits), packInteger(b, bits)), bits));
    if (candidate.length === 1 || [a, b].every((p) => exactQuotientDense(ZZ, p, candidate))) return candidate;
  }
}

/** Two products of its residues stay exact in a double. */
const TEST_PRIME = 2 ** 24 - 3;
/** Past this length, the quadratic test costs more than the gcd of long integers. */
const MAX_TESTED_LENGTH = 1000;

/** A common factor keeps its degree modulo a prime that divides no leading coefficient. So `true` is a proof, and most pairs have it. */
function areCoprimeModuloPrime(first: Dense<bigint>, second: Dense<bigint>): boolean {
  if (Math.max(first.length, second.length) > MAX_TESTED_LENGTH) return false;
  const prime = BigInt(TEST_PRIME);
  let [a, b] = [first, second].map((p) => {
    const residues: number[] = [];
    for (const c of p) residues.push(Number(c % prime));
    return residues;
  });
  let [m, n] = [a.length - 1, b.length - 1];
  if (a[m] === 0 || b[n] === 0) return false;
  countWork((m * n) / 32);
  while (n > 0) {
    while (m >= n) {
      const [top, lead, shift] = [a[m], b[n], m - n];
      for (let k = 0; k < m; k++) {
        const value = lead * a[k] - (k < shift ? 0 : top * b[k - shift]);
        a[k] = reduced(value, TEST_PRIME, 1 / TEST_PRIME);
      }
      do m--;
      while (m >= 0 && a[m] === 0);
    }
    [a, b, m, n] = [b, a, n, m];
  }
  return n === 0;
}

function rationalGcd(a: Dense<Rational>, b: Dense<Rational>): Dense<Rational> {
  const [first, second] = [a, b].map((p) => overCommonDenominator(RATIONALS, p).numerators);
  const common = gcdDense(ZZ, first, second);
  return common.map((c) => ratio(c, common[common.length - 1]));
}

/**
 * Runs Euclid's algorithm. In characteristic 0 it makes each remainder monic: those are quotients of minors, and grow
 * only linearly.
 */
function euclid<T>(field: Field<T>, first: Dense<T>, second: Dense<T>): Dense<T> {
  let [a, b] = [first, second];
  const requirePace = remainderPace();
  while (b.length > 0) {
    requirePace(b.length - 1);
    const divisor = field.characteristic === 0n ? monicDense(field, b) : b;
    [a, b] = [divisor, divRemDense(field, a, divisor)[1]];
  }
  return monicDense(field, a);
}

/** Finds the gcd, up to a unit. Over a field it is monic. */
export function gcdDense<T>(ring: GcdDomain<T>, a: Dense<T>, b: Dense<T>): Dense<T> {
  if (Object.is(ring, QQ)) return rationalGcd(a as Dense<Rational>, b as Dense<Rational>) as Dense<T>;
  if (isField(ring)) return euclid(ring, a, b);
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const content = gcdOfAll(ring, a.length < b.length ? [...a, ...b] : [...b, ...a]);
  if (a.length === 1 || b.length === 1) return [content];
  if (areIntegers(ring, a) && areIntegers(ring, b) && areCoprimeModuloPrime(a, b)) return [content];
  const [first, second] = [primitiveDense(ring, a), primitiveDense(ring, b)];
  const primitive =
    areIntegers(ring, first) && areIntegers(ring, second)
      ? heuristicGcd(first, second).map((c) => ring.fromInteger(c))
      : primitiveDense(ring, subresultants(ring, first, second).last);
  return scaleDense(ring, primitive, content);
}

/** Inverts a modulo a polynomial by the extended Euclidean algorithm, or gives `undefined` if they share a factor. */
export function invertDense<T>(field: Field<T>, a: Dense<T>, modulus: Dense<T>): Dense<T> | undefined {
  // Each remainder is congruent to its cofactor times a.
  let [previous, previousCofactor]: Dense<T>[] = [modulus, []];
  let [current, cofactor]: Dense<T>[] = [divRemDense(field, a, modulus)[1], [field.one]];
  while (current.length > 0) {
    const inverse = field.inv(current[current.length - 1]);
    [current, cofactor] = [scaleDense(field, current, inverse), scaleDense(field, cofactor, inverse)];
    const [quotient, remainder] = divRemDense(field, previous, current);
    const nextCofactor = subtractDense(field, previousCofactor, multiplyDense(field, quotient, cofactor));
    [previous, previousCofactor, current, cofactor] = [current, cofactor, remainder, nextCofactor];
  }
  return previous.length === 1 ? previousCofactor : undefined;
}

/** Up to this length, Euclid's remainders stay short over a number field. */
const MIN_NORM_LENGTH = 10;

/** Tells whether f has no repeated root. */
export function isSquareFreeDense<T>(ring: GcdDomain<T>, f: Dense<T>): boolean {
  // A repeated root of f is one of its norm, which is over the rationals, where a prime decides at once.
  if (f.length > MIN_NORM_LENGTH && ring.characteristic === 0n && isExtensionField(ring)) {
    const { subfield, norm } = ring.extension();
    if (subfield === QQ && isSquareFreeDense(subfield, norm(f))) return true;
  }
  return gcdDense(ring, f, derivativeDense(ring, f)).length === 1;
}
