import { excerpt, Interner, MAX_FIELD_DEGREE, paceCheck, RingmatError } from "@ringmat/basics";
import { asPrimePower, isPrime, toInteger } from "@ringmat/integers";
import { isIrreducibleOverFiniteField } from "../factoring/finite-field.ts";
import { inferElements } from "../inference/inference.ts";
import { type Field, isField } from "../interfaces/ring.ts";
import type { QuotientElement, QuotientRing } from "../polynomials/quotient-element.ts";
import { type PrimeField, primeField } from "../scalars/residue-ring.ts";
import { polynomialRing } from "../towers/polynomial-ring.ts";
import type { Enumerated } from "../traits/finite.ts";
import { symbolsOf } from "../traits/symbols.ts";
import { quotientRing } from "./quotient-ring.ts";

/** A field with p^k elements, as polynomials modulo an irreducible one. */
export type FiniteField = QuotientRing<bigint> & Field<QuotientElement<bigint>> & Enumerated<QuotientElement<bigint>>;

/** Options of `GF(p, k)`. */
export interface FiniteFieldOptions {
  /** An irreducible polynomial of degree k, or its text. The default is the first one, counting from small coefficients. */
  readonly modulus?: unknown;
  /** The default is the modulus's own, and otherwise `w`. */
  readonly variable?: string;
}

const defaultModuli = /* @__PURE__ */ new Interner();

/**
 * Searches for a monic irreducible polynomial, counting coefficients in a small base. With a large p, counting in base
 * p could first run through p binomials x^k + c that are all reducible.
 */
function firstIrreducible(field: PrimeField, degree: number): bigint[] {
  // About one candidate in `degree` is irreducible. The first ones are binomials, for which that does not hold, so they
  // are not judged.
  const requirePace = paceCheck(
    degree / 2,
    "The search for this field's modulus",
    "Give a modulus, or lower the degree.",
  );
  for (let limit = 16n; ; limit *= 2n) {
    const base = limit < field.modulus ? limit : field.modulus;
    for (let index = 1n; index < base ** BigInt(degree); index++) {
      const candidate = [...Array.from({ length: degree }, (_, k) => (index / base ** BigInt(k)) % base), 1n];
      if (candidate[0] !== 0n && isIrreducibleOverFiniteField(field, candidate)) return candidate;
      if (index >= base) requirePace(Number(index));
    }
  }
}

function requirePrime(n: bigint): void {
  if (isPrime(n)) return;
  const shown = excerpt(String(n));
  const power = asPrimePower(n);
  const field = power ? ` For the field with ${shown} elements, use GF(${power.join(", ")}).` : "";
  const hint = n > 1n ? `${field} For the integers modulo ${shown}, use Zmod(${shown}).` : "";
  throw new RingmatError("invalid-argument", `GF needs a prime, and ${shown} is not one.${hint}`);
}

function extensionField(field: PrimeField, degree: number, { modulus, variable }: FiniteFieldOptions): FiniteField {
  const named = modulus === undefined ? [] : symbolsOf(inferElements([modulus], () => "The modulus").ring);
  const polynomials = polynomialRing(field, variable ?? named[0] ?? "w");
  const polynomial =
    modulus === undefined
      ? polynomials.fromCoefficients(defaultModuli.get(field, String(degree), () => firstIrreducible(field, degree)))
      : polynomials.from(modulus);
  const shown = `The modulus ${excerpt(String(polynomial))}`;
  if (polynomial.degree !== degree) throw new RingmatError("invalid-argument", `${shown} must have degree ${degree}.`);
  const ring = quotientRing(polynomials, polynomial);
  if (isField(ring)) return ring as FiniteField;
  throw new RingmatError(
    "invalid-argument",
    `${shown} is reducible over ${field}, and gives no field. Use quotientRing.`,
  );
}

/**
 * The field with p elements, or with p^k, for a prime p of any size. A large prime is accepted by the Baillie–PSW test.
 * @example GF(2, 8) // GF(2)[w]/(w^8+w^4+w^3+w+1)
 */
export function GF(p: bigint | number, k?: 1): PrimeField;
export function GF(p: bigint | number, k: number, options?: FiniteFieldOptions): FiniteField;
export function GF(p: bigint | number, k = 1, options?: FiniteFieldOptions): Field {
  const field = primeField(toInteger(p, "The order of a field"), requirePrime);
  const degree = toInteger(k, "The degree of a field");
  if (degree < 1n)
    throw new RingmatError("invalid-argument", `The degree of a field is at least 1, but got ${degree}.`);
  if (degree > MAX_FIELD_DEGREE) {
    throw new RingmatError("too-large", `A field of degree ${degree} passes the limit of ${MAX_FIELD_DEGREE}.`);
  }
  return degree === 1n && options === undefined ? field : extensionField(field, Number(degree), options ?? {});
}
