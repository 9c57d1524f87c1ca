export { type Argument, type ArgumentOptions, matrixInputsOf, readArgument } from "./argument.ts";
export { functionNames, helpOn } from "./help.ts";
export { dependenciesOf } from "./line-dependencies.ts";
export { searchWordsOf } from "./lines/phrases.ts";
export type { Scope } from "./names.ts";
export type { Call } from "./operations/context.ts";
export { type LineEnvironment, type LineOutcome, runLine, stepsOfLine } from "./run-line.ts";
export { requireOutcome, resultOfOutcome, Session, stepsOfText } from "./session.ts";
export { literalOf, mainPartOf, valueOfResult } from "./values/results.ts";
