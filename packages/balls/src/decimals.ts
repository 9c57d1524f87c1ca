import { describe, forNumberHint, Interner, MAX_DIGITS, RingmatError } from "@ringmat/basics";
import { bitLength } from "@ringmat/integers";
import { Decimal } from "decimal.js";
import { Ball } from "./ball.ts";

const clones = /* @__PURE__ */ new Interner();

export function requireDigits(digits: unknown): number {
  if (typeof digits !== "number" || !Number.isSafeInteger(digits) || digits < 1) {
    throw new RingmatError("invalid-argument", `Digits are counted by an integer from 1, but got ${describe(digits)}.`);
  }
  if (digits <= MAX_DIGITS) return digits;
  throw new RingmatError("too-large", `${digits} digits pass the limit of ${MAX_DIGITS}.`);
}

/**
 * Gives a Decimal class of this precision, which the global settings of decimal.js do not reach. It prints no padding
 * zeros.
 */
export function decimalsWith(digits: number): typeof Decimal {
  return clones.get(Decimal, String(digits), () => {
    const Rounded = Decimal.clone({ defaults: true, precision: digits, toExpPos: digits });
    // All classes of decimal.js share one prototype, whose `valueOf` gives text, so that 10 < 9. This one gets its own.
    return Object.assign(Rounded, {
      prototype: Object.create(Decimal.prototype, { [Symbol.toPrimitive]: { value: toPrimitive } }),
    });
  });
}

function toPrimitive(this: Decimal, hint: string): number | string {
  if (hint === "number") return forNumberHint(Number(this.valueOf()), () => this.valueOf());
  return hint === "string" ? this.toString() : this.valueOf();
}

/** Rounds a fraction correctly. It first truncates to a few more digits, which never moves a number across a tie. */
export function roundFraction(numerator: bigint, denominator: bigint, digits: number): Decimal {
  // An integer below 8^digits needs no rounding, and so no long power of ten.
  if (denominator === 1n && bitLength(numerator) <= 3 * digits) return new (decimalsWith(digits))(String(numerator));
  const shift = digits + 3 - Math.floor((bitLength(numerator) - bitLength(denominator)) * Math.log10(2));
  const scale = 10n ** BigInt(Math.abs(shift));
  const cut = shift >= 0 ? (numerator * scale) / denominator : numerator / (denominator * scale);
  return new (decimalsWith(digits))(`${cut}e${-shift}`).toSignificantDigits(digits);
}

/** Multiplies by 10^power. The power is never expanded to an integer, so it may be huge. */
export function timesPowerOfTen(x: Ball, power: number): Ball {
  const scale = Ball.integer(10n, x.bits + 64).pow(BigInt(Math.abs(power)));
  return (power < 0 ? x.div(scale) : x.mul(scale)).withBits(x.bits);
}

/** Writes a decimal as integer·10^power. */
export function splitDecimal(value: Decimal): { integer: bigint; power: number } {
  const digits = value.toExponential().replace(/\.|e.*/g, "");
  return { integer: BigInt(digits), power: value.isZero() ? 0 : value.e + 1 - value.sd() };
}

/** Encloses a decimal, whose exponent may be huge. */
export function decimalBall(value: Decimal, bits: number): Ball {
  const { integer, power } = splitDecimal(value);
  return timesPowerOfTen(Ball.integer(integer, bits), power);
}
