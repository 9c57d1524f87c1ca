import { once, unlessRefused } from "@ringmat/basics";
import type { Input, Inputs, Settings } from "@ringmat/commands";
import { matrixOf } from "@ringmat/course";
import type { Item } from "@ringmat/course/internal";
import {
  coordinatesOf,
  listedItems,
  looksLikeMap,
  readForm,
  readFunction,
  readLinearSystem,
} from "@ringmat/course/internal";
import { hasOwnMeaning, statementsOf } from "@ringmat/expression";
import type { ParseOptions } from "@ringmat/formats";
import { parseMatrix } from "@ringmat/formats";
import { InputFile } from "@ringmat/formats/internal";
import type { Matrix } from "@ringmat/matrix";
import { RingmatError } from "@ringmat/ring";
import { isLetter, isOperation } from "./names.ts";
import { requireOutcome, Session } from "./session.ts";
import { tentatively } from "./values/refusal.ts";
import { asMatrix, itemsOfValue } from "./values/results.ts";

// Reads a matrix argument of an operation: a matrix in any format, or else vectors, equations, a map, a form or an expression.

export interface Argument {
  readonly matrix: Matrix;
  readonly items?: readonly Item[];
  readonly unknowns?: readonly string[];
}

export interface ArgumentOptions extends ParseOptions, Pick<Settings, "for" | "onAssumption" | "onProgress"> {
  /** Whether this is a whole system by itself, so that x = 2y is an equation, and no matrix named x. */
  readonly isSystem?: boolean;
}

/** Longer text is data, and is only read as a matrix. */
const MAX_WORDED_LENGTH = 2 ** 20;
/** The refusals of a matrix after which the text may still be something else. */
const MAY_BE_OTHER = ["syntax", "unsupported", "ambiguous-input", "ragged-rows"];

/** Tells whether text has =, no matrix, and more than a name before its first =. */
function looksLikeEquations(text: string, isSystem: boolean | undefined): boolean {
  if (!text.includes("=") || /(?<![\w\\])\[|\\begin\{[pbv]matrix|^\s*\{\s*"/.test(text) || looksLikeMap(text))
    return false;
  return Boolean(isSystem) || !/^\s*\w+\s*=[^=]*$/.test(text);
}

/**
 * Tells whether text computes something: it has a matrix or an operation, and more than that one matrix. A stray word is no
 * factor, and a last assignment picks no matrix among several.
 */
function looksLikeExpression(text: string): boolean {
  const statements = statementsOf(text);
  const tokens = statements.flat();
  const last = statements.at(-1) ?? [];
  const defined = statements.flatMap((own) => (own[1].text === "=" ? [own[0].text] : []));
  const isCall = (k: number): boolean => tokens[k].kind === "name" && tokens[k + 1].text === "(";
  const hasMatrix = tokens.some(
    ({ kind, text: name }, k) =>
      kind === "literal" ||
      (isCall(k) && isOperation(name)) ||
      (name === "," && tokens[0].text !== "{" && tokens.some((token) => token.text === "(")),
  );
  const hasWord = tokens.some(
    ({ kind, text: name }, k) =>
      kind === "name" &&
      !isCall(k) &&
      !isLetter(name) &&
      !isOperation(name) &&
      !hasOwnMeaning(name) &&
      defined.length === 0 &&
      !name.endsWith("I"),
  );
  const isOneMatrix =
    last.length === 2 &&
    last[0].kind === "literal" &&
    !/\bI\b|\w\(|\]\s*[;'^]|;[^\]]*\]\s*\[/.test(last[0].text.slice(1, -1));
  const endsInAssignment = statements.length > 1 && last[1].text === "=";
  return (
    hasMatrix &&
    !hasWord &&
    !isOneMatrix &&
    !endsInAssignment &&
    statements.slice(0, -1).every((own) => own[1].text === "=")
  );
}

function readExpression(text: string, input: Input, options: ArgumentOptions): Argument {
  const { ring, constants, onAssumption, onNote, onProgress } = options;
  const { value } = requireOutcome(
    new Session().run(text, { ring, settings: { constants, onAssumption, onNote, onProgress } }),
  );
  const items = input.holds && itemsOfValue(value);
  if (items) return { items, matrix: coordinatesOf([items], {}).matrices[0] };
  const matrix = asMatrix(value, "The expression");
  return { matrix: ring ? matrix.over(ring) : matrix };
}

function readEquations(text: string, options: ArgumentOptions): Argument {
  return readLinearSystem(text, { ring: options.ring, unknowns: options.for, onNote: options.onNote });
}

/** Gives the text of a source that is short enough to be words. */
function wordsOf(source: string | Uint8Array, options: ParseOptions): string | undefined {
  if (
    source.length > MAX_WORDED_LENGTH ||
    (options.format !== undefined && !["text", "latex"].includes(options.format))
  )
    return undefined;
  return typeof source === "string" ? source : unlessRefused(() => new InputFile(source).text(options), undefined);
}

export function readArgument(source: string | Uint8Array, input: Input, options: ArgumentOptions): Argument {
  const words = once(() => wordsOf(source, options) ?? "");
  const items = input.holds && unlessRefused(() => listedItems(words(), options.ring), undefined);
  if (items)
    return { items, matrix: unlessRefused(() => coordinatesOf([items], {}).matrices[0], undefined) ?? items[0].matrix };
  const equations =
    source.length <= MAX_WORDED_LENGTH && looksLikeEquations(words(), options.isSystem)
      ? tentatively(options, (own) => readEquations(words(), own))
      : undefined;
  if (equations && !(equations instanceof RingmatError)) return equations.accept();
  const plain = tentatively(options, (own) => parseMatrix(source, own));
  const isRefused = plain instanceof RingmatError;
  if (isRefused && (!MAY_BE_OTHER.includes(plain.code) || words() === "")) throw plain;
  if (isRefused || (plain.value.size === 1 && !input.keepsFormula && !input.holds)) {
    const form = tentatively(options, (own) => readForm(words(), own));
    if (!(form instanceof RingmatError) && form.value && form.value.rows > 1)
      return { matrix: form.accept() ?? form.value };
  }
  if (!isRefused) return { matrix: plain.accept() };
  if (input.mayBeFunction && looksLikeMap(words())) {
    const { variables, values } = readFunction(words(), options);
    return { matrix: values, unknowns: variables };
  }
  if (looksLikeMap(words()) && !words().includes("\\"))
    return { matrix: matrixOf(words(), { ring: options.ring, onNote: options.onNote }) };
  const computed = tentatively(options, (own) =>
    looksLikeExpression(words()) ? readExpression(words(), input, own) : undefined,
  );
  if (computed instanceof RingmatError) throw computed.code === "syntax" ? (equations ?? plain) : computed;
  if (!computed.value) throw equations ?? plain;
  return computed.accept() ?? computed.value;
}

/** Lays the arguments out as an operation takes them. */
export function matrixInputsOf(
  read: readonly Argument[],
): Pick<Inputs, "matrices" | "items" | "unknowns" | "evaluate"> {
  return {
    matrices: read.map(({ matrix }) => matrix),
    items: read.map(({ items }) => items),
    unknowns: read[0]?.unknowns,
    evaluate: (text) => readExpression(text, { name: "text", kind: "matrix" }, {}).matrix,
  };
}
