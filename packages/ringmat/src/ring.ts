export type { AlgebraicNumber, Disc } from "@ringmat/algebraic";
export { abs, ceil, compare, type ElementaryElement, floor, round, sign, toNumber } from "@ringmat/elementary";
export * from "@ringmat/ring";
export {
  Elementary,
  fractionField,
  GF,
  parseRing,
  polynomialRing,
  QQbar,
  QQi,
  quotientRing,
  Zmod,
  ZZi,
} from "./ring-makers.ts";
