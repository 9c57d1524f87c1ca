// Brings the entries of a product to lowest terms, where its denominators have only small primes, as those of short fractions do.
// One division by a word then shows the powers of several primes in a numerator, which costs far less than a gcd.
import { range } from "@ringmat/basics";
import { fromSafeInteger, Rational } from "@ringmat/integers";
import { isOddPrime } from "../kernel/primes.ts";

const SMALL_PRIMES = /* @__PURE__ */ (() => [
  2,
  ...range(127)
    .map((k) => 2 * k + 3)
    .filter(isOddPrime),
])();
const WORD_LIMIT = 2 ** 50;

/** Primes whose highest powers multiply to `modulus`, by their places in the list. */
interface Group {
  readonly places: number[];
  modulus: bigint;
}

/** Counts how often each small prime divides, unless there is another. */
function exponentsOf(denominator: bigint): number[] | undefined {
  let rest = denominator;
  const exponents = SMALL_PRIMES.map((small) => {
    let exponent = 0;
    for (const prime = BigInt(small); rest > 1n && exponent <= 50 && rest % prime === 0n; rest /= prime) exponent++;
    return exponent;
  });
  return rest === 1n ? exponents : undefined;
}

/** Prepares to reduce numerators over left[i]·right[j]. It gives `undefined` where a prime, or its power, is too large. */
export function smoothReducer(
  left: readonly bigint[],
  right: readonly bigint[],
): ((numerator: bigint, i: number, j: number) => Rational) | undefined {
  const [ofRows, ofColumns]: number[][][] = [[], []];
  for (const [found, denominators] of [
    [ofRows, left],
    [ofColumns, right],
  ] as const) {
    for (const denominator of denominators) {
      const exponents = exponentsOf(denominator);
      if (!exponents) return undefined;
      found.push(exponents);
    }
  }
  const groups: Group[] = [];
  for (const [place, prime] of SMALL_PRIMES.entries()) {
    const [first, second] = [ofRows, ofColumns].map((side) =>
      side.reduce((most, exponents) => Math.max(most, exponents[place]), 0),
    );
    const [power, last] = [BigInt(prime) ** BigInt(first + second), groups.at(-1)];
    if (power > WORD_LIMIT) return undefined;
    if (power === 1n) continue;
    if (!last || last.modulus * power > WORD_LIMIT) groups.push({ places: [place], modulus: power });
    else {
      last.places.push(place);
      last.modulus *= power;
    }
  }
  return (numerator, i, j) => {
    let common = 1n;
    for (const { places, modulus } of groups) {
      const residue = Number(numerator % modulus);
      let part = 1;
      for (const place of places) {
        const prime = SMALL_PRIMES[place];
        // Below 2^50, a quotient that is no integer does not round to one.
        for (
          let most = ofRows[i][place] + ofColumns[j][place], rest = residue / prime;
          most > 0 && Number.isInteger(rest);
          most--, rest /= prime
        )
          part *= prime;
      }
      if (part > 1) common *= fromSafeInteger(part);
    }
    return new Rational(numerator / common, (left[i] * right[j]) / common);
  };
}
