import { Decimal } from "decimal.js";
import { excerpt, RingmatError } from "../errors.ts";
import { bitLength } from "../integers/arithmetic.ts";
import type { Rational } from "../rationals/rational.ts";
import { QQ } from "../rationals/rational-field.ts";

/** An integer or a rational as a decimal.js `Decimal`, exactly. Its decimal expansion must end. */
export function toDecimal(value: bigint | Rational): Decimal {
  const rational = QQ.from(value);
  const places = BigInt(bitLength(rational.denominator));
  const scaled = rational.numerator * 10n ** places;
  if (scaled % rational.denominator !== 0n) {
    throw new RingmatError("inexact-number", `${excerpt(String(rational))} has no finite decimal expansion.`);
  }
  return new Decimal(`${scaled / rational.denominator}e-${places}`);
}
