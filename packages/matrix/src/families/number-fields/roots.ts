// Roots of a monic polynomial modulo a prime below 2^24, where doubles hold each product exactly.

import { mod } from "@ringmat/integers";
import { inverseOf } from "../kernel/doubles.ts";

/** Coefficients from the constant term on, with no zero at the end. */
type Residues = readonly number[];

function trimmed(a: number[]): number[] {
  while (a.at(-1) === 0) a.pop();
  return a;
}

/** Divides by a monic polynomial. The dividend's coefficients may be any integers below 2^52. */
function remainder(a: Residues, monic: Residues, prime: number): number[] {
  const [rest, degree] = [a.map((c) => c - Math.floor(c / prime) * prime), monic.length - 1];
  while (rest.length > degree) {
    const factor = prime - (rest.pop() ?? 0);
    for (let k = 0, at = rest.length - degree; k < degree; k++, at++) {
      const sum = rest[at] + factor * monic[k];
      rest[at] = sum - Math.floor(sum / prime) * prime;
    }
  }
  return trimmed(rest);
}

/** Computes (x + shift)^exponent modulo f, whose degree is at most 16. */
function powerOfLinear(shift: number, exponent: number, f: Residues, prime: number): number[] {
  if (exponent === 0) return [1];
  const half = powerOfLinear(shift, exponent >> 1, f, prime);
  const square: number[] = new Array(2 * half.length).fill(0);
  for (let i = 0; i < half.length; i++) for (let j = 0; j < half.length; j++) square[i + j] += half[i] * half[j];
  const even = remainder(square, f, prime);
  return exponent & 1
    ? remainder(
        [0, ...even].map((c, k) => c + shift * (even[k] ?? 0)),
        f,
        prime,
      )
    : even;
}

function monicGcd(a: Residues, b: Residues, prime: number): Residues {
  if (b.length === 0) return a;
  const inverse = (inverseOf(b[b.length - 1], prime) + prime) % prime;
  const monic = b.map((c) => (c * inverse) % prime);
  return monicGcd(monic, remainder(a, monic, prime), prime);
}

/** Separates the roots r by whether r + shift is a square, for one shift after another (Cantor and Zassenhaus). */
function separated(f: Residues, shift: number, prime: number): number[] {
  if (f.length <= 2) return f.length === 2 ? [(prime - f[0]) % prime] : [];
  const [constant = 0, ...others] = powerOfLinear(shift, prime >> 1, f, prime);
  const parts = [-1, 1].map((sign) => monicGcd(f, remainder([constant + sign, ...others], f, prime), prime));
  const missed = parts[0].length + parts[1].length - 1 < f.length ? [(prime - shift) % prime] : [];
  return [...missed, ...parts.flatMap((part) => separated(part, shift + 1, prime))];
}

/** Gives the roots if they are distinct and as many as the degree, which is from 2 to 16. That is so where f divides x^p − x. */
export function rootsIfSplit(coefficients: readonly bigint[], prime: number): number[] | undefined {
  const f = coefficients.map((c) => Number(mod(c, BigInt(prime))));
  return String(powerOfLinear(0, prime, f, prime)) === "0,1" ? separated(f, 0, prime) : undefined;
}
