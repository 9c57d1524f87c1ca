// A field with p^k ≤ 2^16 elements, for k ≥ 2. An element's code has its coefficients as the digits in base p.

import type { BinaryField, CodeMatrix } from "@ringmat/kernel";
import { nibbleTables } from "@ringmat/kernel";
import type { QuotientRing, Ring } from "@ringmat/ring";
import { isField } from "@ringmat/ring";
import { isFiniteRing, isResidueRing, QuotientElement } from "@ringmat/ring/internal";
import { asQuotientRing } from "../kernel/quotients.ts";

const MAX_ORDER = 2n ** 16n;

export type FieldElement = QuotientElement<bigint>;

/** The powers of a generator, by their codes. The logarithm of 0 is −1. */
export interface Logarithms {
  readonly logOf: Int32Array;
  /** It lists each power twice, so that a sum of two logarithms needs no reduction. */
  readonly codeOf: Uint16Array;
}

export class SmallField {
  readonly ring: QuotientRing<bigint>;
  readonly prime: number;
  readonly order: number;
  readonly #elements: (FieldElement | undefined)[] = [];
  #logarithms: Logarithms | undefined;
  #binary: BinaryField | undefined;

  constructor(ring: QuotientRing<bigint>) {
    this.ring = ring;
    this.prime = Number(ring.characteristic);
    this.order = this.prime ** ring.modulus.degree;
  }

  codeOf({ coefficients }: FieldElement): number {
    let code = 0;
    for (let k = coefficients.length - 1; k >= 0; k--) code = code * this.prime + Number(coefficients[k]);
    return code;
  }

  #digitsOf(code: number): number[] {
    const digits: number[] = [];
    for (let rest = code; rest > 0; rest = Math.floor(rest / this.prime)) digits.push(rest % this.prime);
    return digits;
  }

  elementAt(code: number): FieldElement {
    this.#elements[code] ??= new QuotientElement(this.ring, this.#digitsOf(code).map(BigInt));
    return this.#elements[code];
  }

  /** Whether a job of so many products pays for the tables. One product of elements costs as much as some tens of their rows. */
  isWorthTables(products: number): boolean {
    return this.#logarithms !== undefined || 32 * products >= this.order;
  }

  /** Lists the codes of an element's powers, until they return to 1. */
  #powersOf(code: number): number[] {
    const { prime } = this;
    const [factor, modulus] = [this.#digitsOf(code), this.ring.modulus.coefficients.map(Number)];
    const degree = modulus.length - 1;
    const [power, product] = [new Int32Array(degree), new Float64Array(degree + factor.length)];
    const codes = [1];
    power[0] = 1;
    for (;;) {
      product.fill(0);
      for (let j = 0; j < factor.length; j++) for (let k = 0; k < degree; k++) product[j + k] += factor[j] * power[k];
      for (let top = factor.length - 2; top >= 0; top--) {
        const multiple = prime - (product[top + degree] % prime);
        for (let k = 0; k < degree; k++) product[top + k] += multiple * modulus[k];
      }
      let next = 0;
      for (let k = degree - 1; k >= 0; k--) {
        power[k] = (product[k] | 0) % prime;
        next = next * prime + power[k];
      }
      if (next === 1) return codes;
      codes.push(next);
    }
  }

  get logarithms(): Logarithms {
    for (let candidate = this.prime; !this.#logarithms; candidate++) {
      const powers = this.#powersOf(candidate);
      if (powers.length < this.order - 1) continue;
      const logOf = new Int32Array(this.order).fill(-1);
      for (const [exponent, code] of powers.entries()) logOf[code] = exponent;
      this.#logarithms = { logOf, codeOf: Uint16Array.from(powers.concat(powers)) };
    }
    return this.#logarithms;
  }

  multiply(a: number, b: number): number {
    const { logOf, codeOf } = this.logarithms;
    return a === 0 || b === 0 ? 0 : codeOf[logOf[a] + logOf[b]];
  }

  /** The field as the kernel takes it, in characteristic 2. */
  get binary(): BinaryField {
    const { logOf, codeOf } = this.logarithms;
    this.#binary ??= {
      isWide: this.order > 256,
      tables: nibbleTables(this.order, (a, b) => this.multiply(a, b)),
      invert: (a) => codeOf[this.order - 1 - logOf[a]],
    };
    return this.#binary;
  }
}

const fields = /* @__PURE__ */ new WeakMap<Ring, SmallField>();

function isSmallExtension(ring: Ring): ring is QuotientRing<bigint> {
  const modulus = asQuotientRing(ring)?.modulus;
  return (
    modulus !== undefined &&
    isField(ring) &&
    isResidueRing(modulus.ring.base) &&
    modulus.degree > 1 &&
    isFiniteRing(ring) &&
    ring.finite.order <= MAX_ORDER
  );
}

export function smallFieldOf(ring: Ring): SmallField | undefined {
  if (!fields.has(ring) && isSmallExtension(ring)) fields.set(ring, new SmallField(ring));
  return fields.get(ring);
}

export function emptyCodes({ order }: SmallField, count: number): CodeMatrix["codes"] {
  return order > 256 ? new Uint16Array(count) : new Uint8Array(count);
}
