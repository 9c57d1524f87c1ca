import { describe, excerpt, range } from "@ringmat/basics";
import type { Expression, Grammar } from "@ringmat/expression";
import {
  constantsAmong,
  GREEK,
  hasOwnMeaning,
  makesSymbolOfI,
  operandsOf,
  plainText,
  Statement,
  statementsOf,
  symbolName,
  tree,
} from "@ringmat/expression";
import { InputFile } from "@ringmat/formats/internal";
import { RingmatError } from "@ringmat/ring";

// What the letters of an equation, a map or a form mean: which stand side by side, and which are the unknowns.

const PIECE = /[A-Za-z](?:_?\d+)?/g;
const INDEXED = /^([A-Za-z])_?(\d+)$/;

function isUsual(name: string): boolean {
  return /^[xyzw]$/.test(name) || INDEXED.test(name);
}

/**
 * Splits kx and x1x2, where one piece is known or is a usual unknown. Longer runs of letters are words, such as adults. Three
 * letters are a word if they have a vowel in the middle, as tax has, unless two of them are known.
 */
function piecesOf(name: string, known: ReadonlySet<string>): readonly string[] {
  const pieces = name.match(PIECE) ?? [];
  if (
    pieces.length < 2 ||
    pieces.join("") !== name ||
    known.has(name) ||
    GREEK.has(name.replace(/[_\d].*/, "")) ||
    hasOwnMeaning(name)
  )
    return [name];
  const count = pieces.filter((piece) => known.has(piece) || isUsual(piece)).length;
  const [run] = name.split(/[_\d]+/).sort((a, b) => b.length - a.length);
  const isWord = run.length > 3 || (run.length === 3 && count < 2 && /^.[aeiou]./.test(run));
  return count > 0 && !isWord ? pieces : [name];
}

export interface Reading {
  /** Names that are whole, and that other names may be made of. */
  readonly known?: readonly string[];
  /** Whether a name before a bracket is a function. The default is only u(t), for a name that is nothing else. */
  isCalled?(name: string): boolean;
}

export function requireText(text: unknown, what: string): asserts text is string {
  if (typeof text !== "string")
    throw new RingmatError("invalid-argument", `Expected ${what} as text, but got ${describe(text)}.`);
  InputFile.requireSize(text.length);
}

/** Parses the parts of a text that `;`, commas or lines separate. */
export function readItems(text: string, { known = [], isCalled }: Reading = {}): Expression[] {
  const statements = statementsOf(text);
  const tokens = statements.flat();
  const alone = tokens.flatMap(({ kind, text: name }, k) =>
    kind === "name" && tokens[k + 1].text !== "(" ? [name] : [],
  );
  const pieces = new Set([...known, ...alone.filter((name) => name.match(PIECE)?.[0] === name)]);
  const grammar: Grammar = {
    split: (name) => piecesOf(name, pieces),
    isDefined: () => false,
    isOperation: () => false,
    isCalled: (name, holdsOnlySymbols) =>
      isCalled?.(name) || hasOwnMeaning(name) || (holdsOnlySymbols && !pieces.has(name) && !isUsual(name)),
  };
  const items = statements.flatMap((own) => new Statement(text, own, grammar).items);
  return items.flatMap((item) => (items.length === 1 && operandsOf(item, "list")) || item);
}

/** Lists the symbols of some formulas, in the order in which they first stand there. */
export function symbolsAmong(formulas: readonly Expression[]): string[] {
  const constants = constantsAmong(formulas, () => false);
  const names = formulas.flatMap(tree.symbolsIn);
  const isUnit = (name: string): boolean => name === "i" && !makesSymbolOfI(names);
  return [...new Set(names)].filter(
    (name) => name !== "pi" && !isUnit(name) && !constants.some((constant) => constant === name),
  );
}

/** Sorts letters by the alphabet and by their indices. Words keep their order, and w follows z unless it comes before x. */
function inOrder(names: readonly string[]): string[] {
  if (names.some((name) => !/^[A-Za-z]$/.test(name) && !INDEXED.test(name))) return [...names];
  const hasLateLetters = names.includes("x");
  const rank = (name: string): number => {
    const isLate = hasLateLetters && /^[s-w]$/.test(name) && names.indexOf(name) > names.indexOf("x");
    return name.charCodeAt(0) + (isLate ? 26 : 0);
  };
  return names.toSorted(
    (a, b) => rank(a) - rank(b) || Number(INDEXED.exec(a)?.[2] ?? 0) - Number(INDEXED.exec(b)?.[2] ?? 0),
  );
}

/**
 * Chooses the unknowns: x, y, z and w with any index, or else the letters with an index, or else all. s, t, u and v join x, y and
 * z if `isOwnTerm` says that they stand as such a term would.
 */
export function chooseUnknowns(
  names: readonly string[],
  isOwnTerm: (name: string, others: readonly string[]) => boolean = () => false,
): string[] {
  const last = names.filter((name) => /^[xyzw](?:_?\d+)?$/.test(name));
  const indexed = names.filter((name) => INDEXED.test(name));
  if (last.length === 0) return inOrder(indexed.length > 0 ? indexed : names);
  return inOrder(
    names.filter((name) => last.includes(name) || (/^[s-v](?:_?\d+)?$/.test(name) && isOwnTerm(name, last))),
  );
}

/** Reads names such as "x, y". */
export function readNames(given: string | readonly string[]): string[] {
  const list =
    typeof given === "string"
      ? symbolName.splitList(given.replace(/^\s*[[({](.*)[\])}]\s*$/s, "$1")).flatMap((item) => item.split(/\s+/))
      : given;
  const names = Array.from(list, (name) => symbolName.tidy(String(name)));
  const bad = names.find((name, k) => !symbolName.isValid(name) || names.indexOf(name) !== k);
  if (bad === undefined && names.length > 0) return names;
  throw new RingmatError(
    "invalid-argument",
    `Expected different names, as in "x, y", but got "${excerpt(String(given))}".`,
  );
}

export function sidesOf(item: Expression): readonly Expression[] | undefined {
  return item.kind === "relation" && item.relation === "=" ? item.sides : operandsOf(item, "equals");
}

/** Lists each equation by its two sides. a = b = c is two. */
export function equationsAmong(items: readonly Expression[]): (readonly [left: Expression, right: Expression])[] {
  if (items.length === 0) throw new RingmatError("syntax", "There is no equation. Write one as 2x + y = 3.");
  return items.flatMap((item) => {
    const sides = sidesOf(item);
    if (!sides)
      throw new RingmatError("syntax", `${excerpt(plainText(item))} is no equation. Write one as 2x + y = 3.`);
    return sides.slice(1).map((side, k) => [sides[k], side] as const);
  });
}

/** Makes the names t1, t2 and so on, apart from those that are taken. */
export function freshNames(stem: string, count: number, taken: readonly string[]): string[] {
  const names = range(count).map((k) => `${stem}${k + 1}`);
  return names.some((name) => taken.includes(name)) ? freshNames(stem + stem[0], count, taken) : names;
}

/** Drops the primes of a derivative or an adjoint, as in y'' and A'. */
export function withoutPrimes(name: string): string {
  return name.replace(/'+$/, "");
}
