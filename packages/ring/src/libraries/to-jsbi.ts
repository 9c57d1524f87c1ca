import JSBI from "jsbi";
import { abs } from "../integers/arithmetic.ts";
import { ZZ } from "../integers/integer-ring.ts";
import type { Rational } from "../rationals/rational.ts";

/** An integer as a `JSBI`. */
export function toJSBI(value: bigint | Rational): JSBI {
  const n = ZZ.from(value);
  const size = JSBI.BigInt(`0x${abs(n).toString(16)}`);
  return n < 0n ? JSBI.unaryMinus(size) : size;
}
