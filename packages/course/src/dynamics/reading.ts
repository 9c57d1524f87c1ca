import { excerpt } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { constantsAmong, constantValue, hasOwnMeaning, statementsOf, tree, withConstants } from "@ringmat/expression";
import { latexEquations } from "@ringmat/formats/internal";
import { RingmatError } from "@ringmat/ring";
import { entryText, withValues } from "../reading/cells.ts";
import type { Reading } from "../reading/names.ts";
import { readItems, withoutPrimes } from "../reading/names.ts";
import { inComponents } from "./components.ts";
import type { Problem } from "./problem.ts";
import { problemOf } from "./problem.ts";

// Reads differential equations and recurrences, as books print them.

/** Reads the items with pi as the number, and e too where it has an exponent. */
function itemsOf(text: string, reading: Reading): Expression[] {
  const items = readItems(text, reading);
  const constants = ["pi" as const, ...constantsAmong(items, () => false)];
  return items.map((item) => withConstants(constants, item));
}

function inPlainText(text: string): string {
  return text.includes("\\") && !/\\begin\{[pb]matrix/.test(text) ? latexEquations(text, {}, true) : text;
}

function namesIn(text: string): string[] {
  return statementsOf(text)
    .flat()
    .flatMap((token) => (token.kind === "name" ? [token.text] : []));
}

/** Takes a factor off a name, as in ky, where the rest is a name too. */
function withoutFactors(names: readonly string[]): string[] {
  return [...new Set(names)].filter(
    (name) => !names.some((other) => other !== name && name.endsWith(other) && name.length - other.length <= 2),
  );
}

const LEIBNIZ = /d(?:\^(\d)|([²³]))?\s?([A-Za-zΑ-ω]\w*)\s?\/\s?d([A-Za-z])(?:\^\d|[²³])?/g;
const HIGH_ORDER = /(?<=[A-Za-z])\^(?:\{\((\d)\)\}|\(([3-9])\))/g;

export function readDifferential(given: string, { variable: chosen }: { readonly variable?: string }): Problem {
  let written: string | undefined;
  const text = inPlainText(given)
    .replace(LEIBNIZ, (_, order, raised, name, below) => {
      written = below;
      return name + "'".repeat(Number(order ?? raised?.normalize("NFKC") ?? 1));
    })
    .replace(HIGH_ORDER, (_, braced, plain) => "'".repeat(Number(braced ?? plain)))
    .replace(/[’′]/g, "'");
  const names = namesIn(text);
  const primed = withoutFactors(names.filter((name) => name.endsWith("'")).map(withoutPrimes));
  // In mx'' the m is a factor.
  const functions = [...new Set(primed.map((name) => (/^[A-Za-z][uvxyzq]$/.test(name) ? name[1] : name)))];
  if (functions.length === 0)
    throw new RingmatError("syntax", `There is no derivative. Write an equation as y'' + y = 0.`);
  const { items, unknowns } = inComponents(
    itemsOf(text, { known: [...functions, "t", "e"], isCalled: (name) => functions.includes(withoutPrimes(name)) }),
    functions,
  );
  const argumentsOf = (node: Expression): string[] =>
    node.kind === "call" && unknowns.includes(withoutPrimes(node.name))
      ? node.operands.flatMap(tree.symbolsIn)
      : tree.childrenOf(node).flatMap(argumentsOf);
  const symbols = items.flatMap(tree.symbolsIn).filter((name) => !unknowns.includes(withoutPrimes(name)));
  const usual = ["t", "x", "s"].filter((name) => !functions.includes(name));
  const called = items.flatMap(argumentsOf).find((name) => usual.includes(name));
  const variable =
    chosen ??
    written ??
    called ??
    usual.find((name) => name !== "s" && symbols.includes(name) && (name === "t" || unknowns.length === 1)) ??
    usual[0];
  return problemOf(items, variable, (node) => {
    if ((node.kind !== "symbol" && node.kind !== "call") || !unknowns.includes(withoutPrimes(node.name)))
      return undefined;
    const [at, extra] = node.kind === "call" ? node.operands : [];
    const isGeneral = !at || (at.kind === "symbol" && at.name === variable);
    if (extra || (!isGeneral && tree.symbolsIn(at).includes(variable)))
      throw new RingmatError(
        "unsupported",
        `${excerpt(entryText(node))} is taken neither at ${variable} nor at a constant. For a product, write *.`,
      );
    return {
      name: withoutPrimes(node.name),
      order: node.name.length - withoutPrimes(node.name).length,
      at: isGeneral ? undefined : at,
    };
  });
}

const INDEX = String.raw`\s*(?:[nkt]\s*(?:[-+−]\s*\d+\s*)?|-?\d+\s*)`;
const SUBSCRIPTED = /* @__PURE__ */ new RegExp(
  String.raw`(?<=[A-Za-z])(?:_\{(${INDEX})\}|_\((${INDEX})\)|\[(${INDEX})\]|_([nkt]|\d+)(?!\w))`,
  "g",
);
const SHIFTED = /([A-Za-z]\w*)\(\s*([nkt])\s*(?:[-+−]\s*\d+\s*)?\)/g;

/** Gives the c of n + c, and `undefined` for any other formula. */
function shiftOf(index: Expression, variable: string): number | undefined {
  const [first, ...rest] = index.kind === "sum" ? index.terms : [index];
  if (first.kind !== "symbol" || first.name !== variable || !rest.every(tree.isRational)) return undefined;
  const { numerator, denominator } = constantValue(tree.sum(rest));
  return denominator === 1n ? Number(numerator) : undefined;
}

export function readRecurrence(source: string): Problem {
  const given = inPlainText(source);
  const asCalls = (isUnknown: (name: string) => boolean): string =>
    given.replace(SUBSCRIPTED, (whole, ...found) => {
      const name = /[A-Za-z]+$/.exec(given.slice(Math.max(found[4] - 40, 0), found[4]))?.[0] ?? "";
      return isUnknown(name) ? `(${found.slice(0, 4).find(Boolean)})` : whole;
    });
  const shifted = [...asCalls(() => true).matchAll(SHIFTED)].filter(
    ([, name, index]) => name !== index && !hasOwnMeaning(name),
  );
  const [variable, sequences] = [shifted[0]?.[2], withoutFactors(shifted.map(([, name]) => name))];
  if (variable === undefined)
    throw new RingmatError("syntax", "There is no sequence. Write a recurrence as a(n+1) = 2a(n) + 1.");
  const text = asCalls((name) => sequences.some((unknown) => name.endsWith(unknown)));
  const { items, unknowns } = inComponents(
    itemsOf(text, { known: [...sequences, variable], isCalled: (name) => sequences.includes(name) }),
    sequences,
  );
  const problem = problemOf(items, variable, (node) => {
    if ((node.kind !== "symbol" && node.kind !== "call") || !unknowns.includes(node.name)) return undefined;
    const [index, extra] = node.kind === "call" ? node.operands : [];
    const order = index && shiftOf(index, variable);
    if (index && !extra && order !== undefined) return { name: node.name, order };
    if (index && !extra && tree.isRational(index) && constantValue(index).denominator === 1n)
      return { name: node.name, order: 0, at: index };
    throw new RingmatError(
      "unsupported",
      `${excerpt(entryText(node))} is taken neither at ${variable} plus a whole number nor at a whole number.`,
    );
  });
  // Shift each equation so that its lowest term is at n.
  const equations = problem.equations.map(({ terms, right }) => {
    const lowest = Math.min(...terms.map(({ atom }) => atom.order));
    const index = tree.sum([tree.symbolPower(variable, 1), tree.integer(BigInt(-lowest))]);
    return {
      terms: terms.map((term) => ({ ...term, atom: { ...term.atom, order: term.atom.order - lowest } })),
      right: withValues(right, (name) => (name === variable ? index : undefined)),
    };
  });
  return { ...problem, equations };
}
