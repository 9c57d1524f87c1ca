// Roots, exponentials and logarithms of decimals. The caller rounds the results, which carry a few more digits.
import type { Decimal } from "decimal.js";
import { RingmatError } from "../errors.ts";
import type { ElementaryFunction } from "../tower/traits.ts";
import { decimalsWith } from "./rounding.ts";

const GUARD = 10;
/** decimal.js knows π and log 10 to 1,025 digits, and needs some to spare. */
const MAX_TRANSCENDENTAL_DIGITS = 900;
/** exp takes arguments below 10 to this power, and so stays in the range of a decimal. */
const MAX_ARGUMENT_DIGITS = 14;

type Parts = [re: Decimal, im: Decimal];

function complexRoot(Wide: typeof Decimal, [re, im]: Parts): Parts {
  const larger = Wide.hypot(re, im).plus(re.abs()).div(2).sqrt();
  if (larger.isZero()) return [larger, larger];
  const smaller = Wide.div(im.abs(), larger.times(2));
  const [x, y] = re.lessThan(0) ? [smaller, larger] : [larger, smaller];
  return [x, im.lessThan(0) ? y.neg() : y];
}

function exponential(digits: number, [re, im]: Parts): Parts {
  if (Math.max(re.e, im.e) >= MAX_ARGUMENT_DIGITS) {
    throw new RingmatError("too-large", `The argument of exp passes the limit of 10^${MAX_ARGUMENT_DIGITS}.`);
  }
  const Wide = decimalsWith(digits + GUARD + MAX_ARGUMENT_DIGITS);
  const size = Wide.exp(re);
  return im.isZero() ? [size, im] : [size.times(Wide.cos(im)), size.times(Wide.sin(im))];
}

/** log(offset + z), for an offset of 0 or 1. Near the unit circle it works from |offset + z|² - 1, which keeps its digits. */
function logarithm(digits: number, [re, im]: Parts, offset: number): Parts {
  const [Wide, Double] = [decimalsWith(digits + GUARD), decimalsWith(2 * (digits + GUARD))];
  const x = Double.add(re, offset);
  if (x.isZero() && im.isZero()) throw new RingmatError("undefined-over-ring", "0 has no logarithm.");
  const excess = Double.add(re, offset - 1)
    .times(Double.add(re, offset + 1))
    .plus(Double.mul(im, im));
  const square = excess.e < 0 && excess.abs().lessThan("0.5") ? excess.plus(1) : x.times(x).plus(Double.mul(im, im));
  const doubled = excess.e < -digits - GUARD ? excess : Wide.ln(square);
  return [Wide.div(doubled, 2), Wide.atan2(im.isZero() ? 0 : im, x)];
}

export function elementary(name: ElementaryFunction, z: Parts, digits: number): Parts {
  const Wide = decimalsWith(digits + GUARD);
  if (name === "sqrt") return z[1].isZero() && !z[0].lessThan(0) ? [Wide.sqrt(z[0]), z[1]] : complexRoot(Wide, z);
  if (digits > MAX_TRANSCENDENTAL_DIGITS) {
    throw new RingmatError("too-large", `${name} takes at most ${MAX_TRANSCENDENTAL_DIGITS} digits.`);
  }
  if (name === "exp") return exponential(digits, z);
  const natural = logarithm(digits, z, name === "log1p" ? 1 : 0);
  if (name === "log" || name === "log1p") return natural;
  const scale = Wide.ln(name === "log2" ? 2 : 10);
  return [Wide.div(natural[0], scale), Wide.div(natural[1], scale)];
}
