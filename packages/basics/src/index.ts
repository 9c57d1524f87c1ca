export { checkChoice, checkOptions, optionsWith, requireFunction } from "./arguments.ts";
export { asData } from "./as-data.ts";
export {
  describe,
  divisionByZero,
  type ErrorCode,
  type ErrorSource,
  excerpt,
  located,
  mapLocated,
  RingmatError,
} from "./errors.ts";
export { Interner } from "./interning.ts";
export {
  MAX_DECIMAL_EXPONENT,
  MAX_DEGREE,
  MAX_DIGITS,
  MAX_EXPANDED_BITS,
  MAX_EXPANSION_WORK,
  MAX_EXPONENT_BITS,
  MAX_FACTORED_DEGREE,
  MAX_FIELD_DEGREE,
  MAX_NESTING,
  MAX_ROUNDED_EXPONENT,
  MAX_TERMS,
  MAX_TOTAL_EXPANSION,
  MAX_VARIABLES,
  MAX_WORK,
} from "./limits.ts";
export { once, remembering } from "./memo.ts";
export { forNumberHint } from "./number-hint.ts";
export { Printable } from "./printable.ts";

export { range } from "./range.ts";
export { attempt, unlessRefused, unlessTooLarge } from "./refusals.ts";
export {
  countWork,
  integerProductWork,
  type Progress,
  type ProgressOptions,
  paceCheck,
  reportProgress,
  requireWork,
  whenLonger,
  withinWork,
  withProgress,
  workSoFar,
} from "./work.ts";
