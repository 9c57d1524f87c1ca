export { Ball, exponentTooLarge } from "./ball.ts";
export { ComplexBall, dotBalls, evaluateBalls } from "./complex-ball.ts";
export { decimalBall, decimalsWith, requireDigits, roundFraction, splitDecimal } from "./decimals.ts";
export { notingDoubts, reportDoubt } from "./doubt.ts";
export { type ElementaryFunction, elementary } from "./elementary.ts";
export { argument, complexExp, log as logBall, pi as piBall, rationalPower } from "./functions.ts";
export { approximateReal, type ComplexParts, FIRST_BITS, type Real, roundReal, signOfNonZero } from "./refinement.ts";
export { countHalves, roundToDouble } from "./rounding.ts";
