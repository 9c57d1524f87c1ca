import { Ball, ComplexBall, decimalBall } from "@ringmat/balls";
import { describe, RingmatError } from "@ringmat/basics";
import { abs, Rational } from "@ringmat/integers";
import { Decimal } from "decimal.js";
import { ringOfElement } from "../interfaces/ring-element.ts";
import { hasFunctions } from "../traits/functions.ts";
import { Complex } from "./complex.ts";
import { Surd } from "./surd.ts";

// Balls around the elements of the rings of numbers.

function realBall(value: unknown, bits: number): Ball {
  if (typeof value === "bigint") return Ball.integer(value, bits);
  if (value instanceof Rational) return Ball.rational(value, bits);
  return Decimal.isDecimal(value) ? decimalBall(value, bits) : complexBall(value, bits).re;
}

/** Encloses an element of a ring of numbers, to about this many bits. */
export function complexBall(value: unknown, bits: number): ComplexBall {
  if (value instanceof Complex) return new ComplexBall(realBall(value.re, bits), realBall(value.im, bits));
  if (typeof value === "bigint" || value instanceof Rational || Decimal.isDecimal(value))
    return new ComplexBall(realBall(value, bits));
  const ring = ringOfElement(value);
  if (ring && hasFunctions(ring)) return ring.functions.numbers.enclose(value, bits);
  if (!(value instanceof Surd))
    throw new RingmatError("undefined-over-ring", `${describe(value)} is no complex number.`);
  const part = (isImaginary: boolean): Ball =>
    value.terms
      .filter(({ radicand }) => radicand < 0n === isImaginary)
      .map(({ radicand, coefficient }) => Ball.integer(abs(radicand), bits).sqrt().mul(Ball.integer(coefficient, bits)))
      .reduce((sum, term) => sum.add(term), Ball.integer(0n, bits))
      .div(Ball.integer(value.denominator, bits));
  return new ComplexBall(part(false), part(true));
}
