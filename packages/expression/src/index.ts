export { APPLIED_TO, DOUBLE_STRUCK, DOUBLE_STRUCK_I, GREEK, withPlainCharacters } from "./characters.ts";
export { constantValue, integerPower, limitedPower, radicandOf, tooLargeToExpand } from "./constant.ts";
export type { Expression, Relation } from "./expression.ts";
export { noteOnProducts, refusalOfCall } from "./function-names.ts";
export {
  functionNamed,
  inDegrees,
  isCoefficient,
  isCustomaryArgument,
  isPlainlyPositive,
  isUnknownFunction,
  logarithm,
  rootOfIndex,
  withExponentOnName,
} from "./known-functions.ts";
export { makesSymbolOfI, type ReadingOfI, unambiguousAmong } from "./letter-i.ts";
export { constantsAmong, withConstants, withConstantsSettled } from "./named-constants.ts";
export { readableEntries, symbolsAmongEntries, withLetterFormsApart } from "./names-in-entries.ts";
export type { Notation } from "./notation.ts";
export { parseExpression, type SymbolTest } from "./parse.ts";
export { plainText, printerOf } from "./plain-text.ts";
export { notesOnEntries } from "./reading-notes.ts";
export { floatAsText, isFiniteDecimal, isJsbi, readScalar } from "./scalar.ts";
export { type Grammar, operandsOf, Statement, SYNTAX } from "./statement-parser.ts";
export { isUnfinished, statementsOf } from "./statements.ts";
export type { SymbolParts } from "./symbol-names.ts";
export * as symbolName from "./symbol-names.ts";
export type { Token } from "./tokens.ts";
export * as tree from "./tree.ts";
export { BRACKETLESS, hasOwnMeaning, kindOfWord } from "./words.ts";
