import { countWork, integerProductWork, MAX_ROUNDED_EXPONENT, RingmatError } from "@ringmat/basics";
import { abs, bitLength, powerBySquaring, type Rational, squareRoot } from "@ringmat/integers";

// Ball arithmetic: a number is kept as a midpoint with a radius, and each operation gives a ball that holds the result
// for every choice of numbers from its operands. See "Using ball arithmetic" in the manual of Arb.

/** Keeps the sum of two exponents an exact integer. It lies beyond the range of decimals. */
export const MAX_BALL_EXPONENT = 2 ** 52;

/** Estimates the bits of n quickly. It only chooses how much to cut off, and no bound rests on it. */
function roughLength(n: bigint): number {
  const size = Math.abs(Number(n));
  return size < Number.POSITIVE_INFINITY ? Math.ceil(Math.log2(size + 1)) : bitLength(n);
}

/** Above this precision, products, quotients and roots count their work, so that they report progress and can be stopped. */
const COUNTED_BITS = 4096;

export function exponentTooLarge(): RingmatError {
  return new RingmatError("too-large", `A decimal's exponent passes the limit of ${MAX_ROUNDED_EXPONENT}.`);
}

/** The real numbers (mid ± radius)·2^exponent. A zero with no radius stays exact in products and sums. */
export class Ball {
  readonly mid: bigint;
  readonly radius: bigint;
  /** Infinite for the ball of all numbers, which a division by a ball around zero gives. */
  readonly exponent: number;
  /** The working precision. A result has the higher one of its operands. */
  readonly bits: number;

  private constructor(mid: bigint, radius: bigint, exponent: number, bits: number) {
    this.mid = mid;
    this.radius = radius;
    this.exponent = exponent;
    this.bits = bits;
  }

  /** Makes a ball, with its midpoint cut down to about `bits` and its radius widened by what is lost. */
  static of(mid: bigint, radius: bigint, exponent: number, bits: number): Ball {
    if (mid === 0n && radius === 0n) return new Ball(0n, 0n, 0, bits);
    if (exponent === Number.POSITIVE_INFINITY) return Ball.unbounded(bits);
    if (exponent > MAX_BALL_EXPONENT) throw exponentTooLarge();
    if (exponent < -MAX_BALL_EXPONENT) return Ball.of(0n, abs(mid) + radius, -MAX_BALL_EXPONENT, bits);
    const ball = new Ball(mid, radius, exponent, bits);
    const excess = ball.#length() - bits;
    return excess > 0 ? ball.#alignedTo(exponent + excess) : ball;
  }

  static integer(n: bigint, bits: number): Ball {
    return Ball.of(n, 0n, 0, bits);
  }

  static rational({ numerator, denominator }: Rational, bits: number): Ball {
    const ball = Ball.integer(numerator, bits);
    return denominator === 1n ? ball : ball.div(Ball.integer(denominator, bits));
  }

  static unbounded(bits: number): Ball {
    return new Ball(0n, 1n, Number.POSITIVE_INFINITY, bits);
  }

  /** Tells whether the ball holds only the number 0. */
  get isZero(): boolean {
    return this.mid === 0n && this.radius === 0n;
  }

  /** The sign that all numbers in the ball share, or `undefined` where they differ. */
  get sign(): number | undefined {
    if (abs(this.mid) > this.radius) return this.mid < 0n ? -1 : 1;
    return this.isZero ? 0 : undefined;
  }

  /** Every number in the ball is below 2^magnitude in absolute value. */
  get magnitude(): number {
    return this.isZero ? Number.NEGATIVE_INFINITY : this.exponent + bitLength(abs(this.mid) + this.radius);
  }

  /** How many leading bits the numbers in the ball share, give or take one. */
  get accuracy(): number {
    return this.radius === 0n ? Number.POSITIVE_INFINITY : bitLength(this.mid) - bitLength(this.radius);
  }

  get midpoint(): Ball {
    return Ball.of(this.mid, 0n, this.exponent, this.bits);
  }

  /** The ball around zero that holds this one. Adding it to another ball accounts for an error of this size. */
  get asError(): Ball {
    return Ball.of(0n, abs(this.mid) + this.radius, this.exponent, this.bits);
  }

  /** Gives the midpoint in units of 2^exponent, rounded down. */
  inUnits(exponent: number): bigint {
    return this.mid << BigInt(this.exponent - exponent);
  }

  /** Gives the lower and the upper end as fractions, which are as long as the exponent is large. */
  ends(): [numerator: bigint, denominator: bigint][] {
    const [scale, denominator] = [this.exponent, -this.exponent].map((shift) => 1n << BigInt(Math.max(shift, 0)));
    return [this.mid - this.radius, this.mid + this.radius].map((end) => [end * scale, denominator]);
  }

  withBits(bits: number): Ball {
    return Ball.of(this.mid, this.radius, this.exponent, bits);
  }

  /** Multiplies by 2^power, exactly. */
  shifted(power: number): Ball {
    return Ball.of(this.mid, this.radius, this.exponent + power, this.bits);
  }

  neg(): Ball {
    return new Ball(-this.mid, this.radius, this.exponent, this.bits);
  }

  /** Takes the absolute value. The result may reach below zero, where this ball holds zero. */
  abs(): Ball {
    return this.mid < 0n ? this.neg() : this;
  }

  add(other: Ball): Ball {
    if (other.isZero) return this;
    if (this.isZero) return other;
    const bits = Math.max(this.bits, other.bits);
    if (Math.max(this.exponent, other.exponent) === Number.POSITIVE_INFINITY) return Ball.unbounded(bits);
    // A term far below the other's last bit only widens the radius.
    const exponent =
      Math.abs(this.exponent - other.exponent) <= bits
        ? Math.min(this.exponent, other.exponent)
        : Math.max(this.exponent + this.#length(), other.exponent + other.#length()) - bits;
    const [a, b] = [this.#alignedTo(exponent), other.#alignedTo(exponent)];
    return Ball.of(a.mid + b.mid, a.radius + b.radius, exponent, bits);
  }

  sub(other: Ball): Ball {
    return this.add(other.neg());
  }

  mul(other: Ball): Ball {
    if (this.isZero) return this;
    if (other.isZero) return other;
    if (Math.max(this.bits, other.bits) > COUNTED_BITS) countWork(integerProductWork(this.#length(), other.#length()));
    const radius = (abs(this.mid) + this.radius) * other.radius + abs(other.mid) * this.radius;
    return Ball.of(this.mid * other.mid, radius, this.exponent + other.exponent, Math.max(this.bits, other.bits));
  }

  /** Divides by a ball whose true value is not zero. */
  div(other: Ball): Ball {
    if (this.isZero) return this;
    const bits = Math.max(this.bits, other.bits);
    if (!other.sign) return Ball.unbounded(bits);
    if (bits > COUNTED_BITS) countWork(integerProductWork(bits, other.#length()));
    const extra = Math.max(bits + other.#length() - this.#length(), 0);
    const dividend = this.mid << BigInt(extra);
    const mid = dividend / other.mid;
    const spread = (this.radius << BigInt(extra)) + other.radius * (abs(mid) + 1n);
    const isExact = spread === 0n && mid * other.mid === dividend;
    const radius = isExact ? 0n : spread / (abs(other.mid) - other.radius) + 2n;
    return Ball.of(mid, radius, this.exponent - other.exponent - extra, bits);
  }

  /** Raises to an exponent of at least 0. */
  pow(exponent: bigint): Ball {
    return powerBySquaring<Ball>(this, exponent, Ball.integer(1n, this.bits), (a, b) => a.mul(b));
  }

  /** Takes the root of a true value that is not negative. The radius comes from |√x - √m| ≤ |x - m|/√m. */
  sqrt(): Ball {
    const { bits } = this;
    if (this.isZero || this.exponent === Number.POSITIVE_INFINITY) return this;
    if (this.sign !== 1) return Ball.of(0n, 1n, Math.ceil(this.magnitude / 2), bits);
    const { mid, radius, exponent } = this.#alignedTo(2 * Math.floor((this.exponent + this.#length()) / 2 - bits));
    if (bits > COUNTED_BITS) countWork(integerProductWork(bits, bits));
    const root = squareRoot(mid);
    return Ball.of(root, radius === 0n && root * root === mid ? 0n : radius / root + 2n, exponent / 2, bits);
  }

  /** Encloses the larger of any two numbers from the two balls. */
  max(other: Ball): Ball {
    const difference = this.sub(other);
    if (difference.sign !== undefined) return difference.sign < 0 ? other : this;
    return this.add(difference.asError);
  }

  #length(): number {
    return roughLength(abs(this.mid) > this.radius ? this.mid : this.radius);
  }

  #alignedTo(exponent: number): Ball {
    if (exponent === this.exponent) return this;
    const shift = BigInt(this.exponent - exponent);
    const mid = this.mid << shift;
    if (shift > 0n) return new Ball(mid, this.radius << shift, exponent, this.bits);
    const isExact = this.radius === 0n && abs(mid) > 1n && mid << -shift === this.mid;
    return new Ball(mid, isExact ? 0n : (this.radius << shift) + 2n, exponent, this.bits);
  }
}
