import { findCommand } from "@ringmat/commands";
import type { Grammar } from "@ringmat/expression";
import { GREEK, hasOwnMeaning } from "@ringmat/expression";
import { Matrix } from "@ringmat/matrix";
import { ZZ } from "@ringmat/ring";
import { BUILT_INS } from "./operations/built-ins.ts";
import { isOptionName } from "./operations/options.ts";
import type { Value } from "./values/value.ts";
import { IDENTITY, matrixValue, plainValue } from "./values/value.ts";

// What the names of a statement mean, given those that have values.

export type Scope = ReadonlyMap<string, Value>;

/** A longer name is a word, and is not searched for factors. */
const MAX_SPLIT_LENGTH = 24;

/** Tells whether a name is one letter, Latin or Greek, perhaps with an index. */
export function isLetter(name: string): boolean {
  const stem = name.replace(/[_\d[^'].*/, "");
  return stem.length === 1 || GREEK.has(stem) || name.includes("(");
}

export function isOperation(name: string): boolean {
  return BUILT_INS.has(name) || findCommand(name) !== undefined;
}

/** Gives the value of a name. I is the identity, and I_3 that of size 3. */
export function valueOfName(name: string, scope: Scope): Value | undefined {
  const own = scope.get(name);
  if (own || name === "I") return own ?? IDENTITY;
  const size = /^I_?([1-9]\d?)$/.exec(name)?.[1];
  return size
    ? matrixValue(Matrix.identity(ZZ, Number(size)))
    : name === "true" || name === "false"
      ? plainValue(name === "true")
      : undefined;
}

/** Splits a name into defined ones and at most `spare` other letters. It tries the longest first. */
function piecesOf(name: string, scope: Scope, spare: number, failed = new Set<string>()): string[] | undefined {
  if (name === "") return [];
  if (failed.has(`${spare}${name}`)) return undefined;
  for (let end = name.length; end > 0; end--) {
    const [head, rest] = [name.slice(0, end), name.slice(end)];
    const isDefined = scope.has(head) || head === "I";
    const isSpare = spare > 0 && (/^[A-Za-z](?:_?\d+|_[a-z]|_\{[^}]*\})?$/.test(head) || GREEK.has(head));
    const others = isDefined || isSpare ? piecesOf(rest, scope, spare - Number(!isDefined), failed) : undefined;
    if (others) return [head, ...others];
  }
  failed.add(`${spare}${name}`);
  return undefined;
}

/** Splits AB, Av and sI. One letter may be undefined, but beside numbers alone only in a name of two letters, such as kx. */
function split(name: string, scope: Scope): readonly string[] {
  const isWhole =
    valueOfName(name, scope) ||
    name.length > MAX_SPLIT_LENGTH ||
    GREEK.has(name) ||
    hasOwnMeaning(name) ||
    isOperation(name) ||
    isOptionName(name);
  if (isWhole) return [name];
  const pieces = piecesOf(name, scope, 0) ?? piecesOf(name, scope, 1) ?? [name];
  const kinds = pieces.map((piece) => valueOfName(piece, scope)?.kind);
  const isProduct = !kinds.includes(undefined) || name.length === 2 || kinds.some((kind) => kind && kind !== "scalar");
  return isProduct ? pieces : [name];
}

export function grammarOf(scope: Scope): Grammar {
  const isDefined = (name: string): boolean => valueOfName(name, scope) !== undefined;
  return {
    split: (name) => split(name, scope),
    isDefined,
    isOperation,
    isCalled: (name, holdsOnlySymbols) =>
      !isDefined(name) && (!isLetter(name) || (holdsOnlySymbols && !["i", "T", "H", "pi"].includes(name))),
  };
}
