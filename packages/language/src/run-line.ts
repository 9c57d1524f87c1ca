// Runs one line of a worksheet.

import { excerpt } from "@ringmat/basics";
import type { Result } from "@ringmat/commands";
import { nearestName, operationNames } from "@ringmat/commands";
import type { Token } from "@ringmat/expression";
import { hasOwnMeaning, statementsOf } from "@ringmat/expression";
import type { ParseOptions } from "@ringmat/formats";
import { parseMatrix } from "@ringmat/formats";
import { symbolsOfMatrix } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";
import type { Environment } from "./environment.ts";
import { readLine } from "./lines/line.ts";
import type { Scope } from "./names.ts";
import { isLetter, isOperation } from "./names.ts";
import type { Call } from "./operations/context.ts";
import type { Outcome } from "./session.ts";
import { namesDefinedBy, requireOutcome, Session, stepsOfText } from "./session.ts";
import { literalOf } from "./values/results.ts";
import { matrixValue } from "./values/value.ts";

export interface LineOutcome extends Outcome {
  /** The names that the line gave a value, with `ans`. */
  readonly defined: Scope;
  /** Whether the value stands in the line as it is, as a matrix in brackets does. */
  readonly isWrittenOut: boolean;
  /** The operation that gave the line's value, if one did. */
  readonly call: Call | undefined;
}

/** How a pasted table is read, besides the rest. */
export type LineEnvironment = Environment & { readonly table?: ParseOptions };

const FILLERS = /^(?:of|the|and|is|are|onto|with|find|what|matrix)$/i;

/** Words that name no operation would be multiplied as symbols, as in "invers of A". */
function refuseStrayWords(tokens: readonly Token[], isDefined: (name: string) => boolean): void {
  const isWord = ({ kind, text }: Token): boolean =>
    kind === "name" &&
    /^[A-Za-z][a-z]+$/.test(text) &&
    !isDefined(text) &&
    !isOperation(text) &&
    !hasOwnMeaning(text) &&
    !isLetter(text);
  for (const [k, token] of tokens.entries()) {
    if (!isWord(token) || !["name", "literal"].includes(tokens[k + 1].kind)) continue;
    const nearest = token.text.length > 3 ? nearestName(token.text, operationNames()) : undefined;
    if (nearest || FILLERS.test(token.text) || FILLERS.test(tokens[k + 1].text))
      throw new RingmatError(
        "unsupported",
        `There is no operation "${excerpt(token.text)}".${nearest && !FILLERS.test(token.text) ? ` Did you mean ${nearest}?` : ""} For a product, write *.`,
      );
  }
}

/** Gives the session and the text that mean the line. A pasted matrix becomes the value of `ans`. */
function prepared(written: string, scope: Scope, { ring, settings, table }: LineEnvironment): [Session, string] {
  const line = readLine(written);
  if (line.kind === "comment") return [new Session(scope), ""];
  if (line.kind === "pasted") {
    const a = parseMatrix(line.text, { ...table, ring, constants: settings.constants, onNote: settings.onNote });
    const value = symbolsOfMatrix(a).some((name) => scope.has(name)) ? literalOf(matrixValue(a)) : "ans";
    return [new Session(new Map([...scope, ["ans", matrixValue(a)]])), line.name ? `${line.name} = ${value}` : value];
  }
  const tokens = statementsOf(line.text).flat();
  const names = tokens.filter(({ kind }) => kind === "name").map(({ text }) => text);
  refuseStrayWords(tokens, (name) => scope.has(name) || namesDefinedBy(line.text).includes(name));
  if (names.includes("exercise") && !names.includes("seed"))
    throw new RingmatError(
      "invalid-argument",
      "Give a seed, as in exercise(seed = 1), so that the line keeps its matrix.",
    );
  for (const name of new Set(line.kind === "equations" ? names : []))
    if (scope.get(name)?.kind === "scalar") settings.onNote?.(`${name} has its value from a line above.`);
  return [new Session(scope), line.text];
}

export function runLine(written: string, scope: Scope, environment: LineEnvironment): LineOutcome {
  const [session, text] = prepared(written, scope, environment);
  const calls: Call[] = [];
  const outcome = requireOutcome(session.run(text, { ...environment, onCall: (call) => calls.push(call) }));
  const names = ["ans", ...namesDefinedBy(text)];
  const defined = new Map([...session.scope].filter(([name]) => names.includes(name)));
  const reading = outcome.reading();
  const isLiteral = reading.kind === "table" || (reading.kind === "verbatim" && /^size: /.test(reading.text));
  const isWrittenOut = isLiteral || reading.kind === "number" || readLine(written).kind === "pasted";
  return { ...outcome, defined, isWrittenOut, call: calls.find(({ value }) => value === outcome.value) };
}

export function stepsOfLine(written: string, scope: Scope, environment: LineEnvironment): Result {
  return stepsOfText(...prepared(written, scope, environment), environment);
}
