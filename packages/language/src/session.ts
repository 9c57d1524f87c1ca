import { notingDoubts } from "@ringmat/balls";
import { checkOptions, excerpt, withProgress } from "@ringmat/basics";
import type { Settings } from "@ringmat/commands";
import { withRepeatsNamed } from "@ringmat/commands";
import type { CourseOptions } from "@ringmat/course";
import { matrixOf } from "@ringmat/course";
import { requireText, sidesOf } from "@ringmat/course/internal";
import type { Expression, Token } from "@ringmat/expression";
import { operandsOf, Statement, statementsOf, symbolName } from "@ringmat/expression";
import type { Result } from "@ringmat/formats/internal";
import { OWN_RESULT, resultOf } from "@ringmat/formats/internal";
import { Matrix } from "@ringmat/matrix";
import type { Notebook } from "@ringmat/proof/internal";
import { equation, symbol, workedOut } from "@ringmat/proof/internal";
import type { Ring } from "@ringmat/ring";
import { RingmatError, ZZ } from "@ringmat/ring";
import { requireRing } from "@ringmat/ring/internal";
import type { Environment } from "./environment.ts";
import { Evaluator } from "./evaluator.ts";
import type { Scope } from "./names.ts";
import { grammarOf, isOperation } from "./names.ts";
import { listenersOf } from "./operations/context.ts";
import { StepRecorder } from "./steps.ts";
import { fitted } from "./values/arithmetic.ts";
import { dataOf, resultOfValue, valueOfData } from "./values/results.ts";
import type { Value } from "./values/value.ts";
import { matrixValue, scalar } from "./values/value.ts";

/** Options of `evaluate`. */
export interface EvaluateOptions extends CourseOptions {
  /** The values of names: matrices, elements, numbers, text of one entry, or arrays of entries or of rows. It is not changed. */
  readonly scope?: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>;
}

function assignsAt(tokens: readonly Token[], k: number): boolean {
  return tokens[k].kind === "name" && tokens[k + 1].text === "=";
}

/** Splits `u = 1, v = 2` into its assignments. Any other statement stays whole. */
function assignmentsIn(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const [k, token] of tokens.entries()) {
    if (token.kind === "operator") depth += /^[({]$/.test(token.text) ? 1 : /^[)}]$/.test(token.text) ? -1 : 0;
    const isBetween = depth === 0 && token.text === "," && assignsAt(tokens, 0) && assignsAt(tokens, k + 1);
    parts[parts.length - 1].push(isBetween ? { ...token, kind: "end", text: "" } : token);
    if (isBetween) parts.push([]);
  }
  return parts;
}

/** Lists the names that a text gives a value, without running it. */
export function namesDefinedBy(text: string): string[] {
  const isMap = (tokens: readonly Token[]): boolean =>
    /^x\(x(?:,x)*\)=\(/.test(tokens.map(({ kind, text: own }) => (kind === "name" ? "x" : own)).join("")) &&
    !isOperation(tokens[0].text);
  return statementsOf(text)
    .flatMap(assignmentsIn)
    .filter((tokens) => assignsAt(tokens, 0) || isMap(tokens))
    .map(([name]) => name.text);
}

/** The value of a text, with the name that its last statement gave it. */
export interface Outcome {
  readonly value: Value;
  readonly name?: string;
  /** Shows how the last statement was read, without its name. */
  reading(): Expression;
}

/** Runs statements, and keeps the names that they define. */
export class Session {
  /** Counts the texts that have run. */
  revision = 0;
  #scope: Scope;

  constructor(scope: Scope = new Map()) {
    this.#scope = scope;
  }

  get scope(): Scope {
    return this.#scope;
  }

  get names(): string[] {
    return [...this.#scope.keys()];
  }

  /** Runs a text whole or not at all: after an error, every name is as it was. Text without a statement gives `undefined`. */
  run(text: string, environment: Environment): Outcome | undefined {
    requireText(text, "an expression");
    const scope = new Map(this.#scope);
    const statements = statementsOf(text).flatMap(assignmentsIn);
    const { digits, onProgress, onNote } = environment.settings;
    let outcome: Outcome | undefined;
    for (const [k, tokens] of statements.entries()) {
      // Only the last answer is rounded, and only if no name keeps it.
      const asked = k === statements.length - 1 && tokens[1].text !== "=" && digits !== undefined ? { digits } : {};
      outcome = withProgress(onProgress, () =>
        notingDoubts(onNote, () => runStatement(text, tokens, scope, environment, asked)),
      );
      scope.set(outcome.name ?? "ans", outcome.value);
      environment.steps?.value(namedReading(outcome), inRing(outcome.value, environment.ring));
    }
    if (outcome) scope.set("ans", outcome.value);
    this.#scope = scope;
    this.revision++;
    return outcome;
  }
}

/** Tells whether a statement is T(x, y) = (..., ...), which defines T as its matrix. */
function isMapOfTuples(tokens: readonly Token[], [item, other]: readonly Expression[]): boolean {
  const [, image] = (!other && sidesOf(item)) || [];
  const signs = tokens
    .slice(
      1,
      tokens.findIndex(({ text }) => text === "="),
    )
    .map(({ kind, text }) => (kind === "name" ? "x" : text));
  return (
    tokens[0].kind === "name" &&
    /^\(x(?:,x)*\)$/.test(signs.join("")) &&
    image !== undefined &&
    operandsOf(image, "tuple") !== undefined
  );
}

function runStatement(
  text: string,
  tokens: readonly Token[],
  scope: Scope,
  environment: Environment,
  asked: Settings,
): Outcome {
  const name = assignsAt(tokens, 0) ? tokens[0].text : undefined;
  if (name && /[['^]/.test(name))
    throw new RingmatError("syntax", `Only a plain name gets a value, and ${excerpt(name)} is none.`, {
      text,
      offset: tokens[0].offset,
    });
  const statement = new Statement(text, name ? tokens.slice(2) : tokens, grammarOf(scope));
  const evaluator = new Evaluator(statement, scope, environment);
  const { items } = statement;
  if (!name && isMapOfTuples(tokens, items))
    return {
      name: tokens[0].text,
      reading: () => ({ kind: "verbatim", text: evaluator.textOf(items[0]) }),
      value: matrixValue(matrixOf(evaluator.textOf(items[0]), { ...listenersOf(evaluator), ring: environment.ring })),
    };
  return {
    name,
    reading: () =>
      items.length === 1
        ? evaluator.readingOf(items[0])
        : { kind: "verbatim", text: items.map((item) => statement.sourceOf(item)).join(", ") },
    value:
      items.length === 1 ? evaluator.answer(items[0], asked) : { kind: "list", items: items.map(evaluator.evaluate) },
  };
}

/** Writes B = A^2 for an assignment, and the name alone where its value stands written out. */
function namedReading({ name, reading }: Outcome): Expression {
  const formula = reading();
  if (name === undefined) return formula;
  return ["table", "verbatim", "number"].includes(formula.kind) ? symbol(name) : equation(symbol(name), formula);
}

/** Brings a lone number into the ring that was asked for. */
function inRing(value: Value, ring: Ring | undefined): Value {
  return value.kind === "scalar" && ring ? scalar(fitted(value.matrix, ring)) : value;
}

export function requireOutcome(outcome: Outcome | undefined): Outcome {
  if (outcome) return outcome;
  throw new RingmatError("syntax", "The input is empty. Write an expression such as [1 2; 3 4]^2.");
}

/** Lays a value out for a front end, with names for its long parts. */
export function resultOfOutcome({ value }: Outcome, { ring, settings }: Environment): Result {
  return withRepeatsNamed(Matrix.zeros(ZZ, 0), resultOfValue(inRing(value, ring)), settings);
}

/** Runs a text, and gives each intermediate value with the steps that lead to it. */
export function stepsOfText(session: Session, text: string, environment: Environment): Result {
  const work = (notebook: Notebook): object => {
    const outcome = requireOutcome(session.run(text, { ...environment, steps: new StepRecorder(notebook) }));
    return { [OWN_RESULT]: resultOfOutcome(outcome, environment) };
  };
  return resultOf(workedOut("eval", [Matrix.zeros(ZZ, 0)], {}, work));
}

/**
 * Runs statements, and gives the last value: a `Matrix`, an element, a truth value, an array, or an object of a result's parts.
 * An undefined name is a symbol. The text is never run as JavaScript.
 * @example evaluate("A^2 - 3A + 2I", { scope: { A: matrix([[1, 2], [3, 4]]) } }) // [6 4; 6 12]
 */
export function evaluate(text: string, options: EvaluateOptions = {}): unknown {
  checkOptions(options);
  const { scope = {}, ring, onAssumption, onNote, onProgress } = options;
  if (ring !== undefined) requireRing(ring);
  const entries: [string, unknown][] = scope instanceof Map ? [...scope] : Object.entries(scope ?? {});
  const inGivenRing = (value: Value): Value =>
    value.kind === "matrix" && ring ? matrixValue(fitted(value.matrix, ring)) : value;
  const session = new Session(
    new Map(entries.map(([name, data]) => [symbolName.tidy(name), inGivenRing(valueOfData(data))])),
  );
  const outcome = requireOutcome(session.run(text, { ring, settings: { onAssumption, onNote, onProgress } }));
  return dataOf(inRing(outcome.value, ring));
}
