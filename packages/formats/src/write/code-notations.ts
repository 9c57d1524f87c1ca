// Notations for other systems to run. No symbol may turn into a command or a constant there.

import { excerpt } from "@ringmat/basics";
import {
  GREEK,
  isUnknownFunction,
  type Notation,
  plainText,
  type SymbolParts,
  symbolName,
  tree,
} from "@ringmat/expression";
import { RingmatError } from "@ringmat/ring";
import { WOLFRAM_ACCENTS } from "../symbols/accents.ts";
import { requireRealRoot } from "../symbols/indexed-roots.ts";

/** Greek names that are functions or constants in PARI/GP or in MATLAB. */
const TAKEN_GREEK = ["alpha", "beta", "gamma", "zeta", "eta", "theta", "pi", "sigma", "psi", "omega", "Pi"];

function refuse(text: string): never {
  throw new RingmatError("unsupported", `"${excerpt(text)}" is no arithmetic expression, and is not written as code.`);
}

function refuseFunction(name: string, system: string): never {
  throw new RingmatError(
    "unsupported",
    `The unknown function ${excerpt(name)} has no spelling in ${system}. Use another format.`,
  );
}

/**
 * Makes a name safe in MATLAB and PARI/GP. A word could be a function there, so it gets a final underscore, as each of
 * the `constants` does.
 */
function safeIdentifier(name: string, constants: readonly string[]): string {
  if (!/^\w+$/.test(name)) return symbolName.identifierOf(name);
  const isSafe = /^[A-Za-z](?:\d+|_\w*)?$/.test(name)
    ? !constants.includes(name)
    : GREEK.has(name) && !TAKEN_GREEK.includes(name);
  return isSafe ? name : `${name}_`;
}

/** Gives each symbol an identifier of its own. A ring's readers know its symbols by these too. */
function identifiers(symbols: readonly string[], constants: readonly string[]): (name: string) => string {
  const taken = new Set(symbols);
  const given = new Map<string, string>();
  for (const name of symbols) {
    let identifier = safeIdentifier(name, constants);
    while (identifier !== name && taken.has(identifier)) identifier += "_";
    taken.add(identifier);
    given.set(name, identifier);
  }
  return (name) => given.get(name) ?? safeIdentifier(name, constants);
}

/**
 * Writes for MATLAB, which has the constants i and j. Octave has e, I and J too. O is renamed as well, to match
 * PARI/GP.
 */
export function matlabNotation(symbols: readonly string[]): Partial<Notation> {
  const symbol = identifiers(symbols, [..."eijIJO"]);
  return {
    verbatim: refuse,
    symbol,
    call(name, operands) {
      if (!isUnknownFunction(name)) return `${name}(${operands.join(", ")})`;
      // MATLAB has one name for a symbol and a function, and no primes in it.
      if (symbols.includes(name) || !/^\w+$/.test(name)) refuseFunction(name, "MATLAB");
      return `${symbol(name)}(${operands.join(", ")})`;
    },
  };
}

export function pariNotation(symbols: readonly string[]): Partial<Notation> {
  return {
    verbatim: refuse,
    imaginary: "I",
    pi: "Pi",
    symbol: identifiers(symbols, ["I", "O"]),
    call(name, operands) {
      if (isUnknownFunction(name)) refuseFunction(name, "PARI/GP");
      if (name === "sec" || name === "csc") return `(1/${name === "sec" ? "cos" : "sin"}(${operands[0]}))`;
      return `${name === "cot" ? "cotan" : name}(${operands.join(", ")})`;
    },
  };
}

export const SYMPY: Partial<Notation> = {
  verbatim: refuse,
  imaginary: "I",
  // Python would round a long decimal, and divide two integers, in floats.
  number: (text) => (/^\d+$/.test(text) || (text.length <= 16 && !/e.\d{3}/.test(text)) ? text : `Float('${text}')`),
  quotient: (numerator, denominator) =>
    /^\d+$/.test(numerator + denominator) ? `Rational(${numerator}, ${denominator})` : `${numerator}/${denominator}`,
  symbol(name) {
    if (/^[a-z](?:\d+|_\w*)?$/.test(name)) return name;
    return name.includes("'") ? `Symbol("${name}")` : `Symbol('${name}')`;
  },
  power: (base, exponent) => `${base}**${exponent}`,
  call(name, operands) {
    const list = operands.join(", ");
    if (!isUnknownFunction(name)) return `${name === "abs" ? "Abs" : name === "conj" ? "conjugate" : name}(${list})`;
    const stem = operands.length === 1 ? name.replace(/'{1,9}$/, "") : name;
    const call = `Function(${stem.includes("'") ? `"${stem}"` : `'${stem}'`})(${list})`;
    const order = name.length - stem.length;
    return order === 0 ? call : `Derivative(${call}, ${order === 1 ? list : `(${list}, ${order})`})`;
  },
};

const INTEGERS = /^(?:0|[1-9]\d*)(?:,(?:0|[1-9]\d*))*$/;

function wolframBase(base: SymbolParts["base"]): string {
  // Every built-in name starts with a capital, so the prefix Global` marks such a name as the user's.
  if (typeof base === "string") return /^[A-Z]/.test(base) ? `Global\`${base}` : base;
  const [head, inner] = [WOLFRAM_ACCENTS[base.accent], wolframSymbol(base.inner)];
  return head ? `${head}[${inner}]` : `Overscript[${inner}, "${base.accent}"]`;
}

/**
 * Writes an index as Subscript, since an underscore would make a pattern. Unless it is a list of integers, it is quoted
 * against evaluation.
 */
function wolframSymbol({ base, subscript, bracket, superscript }: SymbolParts): string {
  const listed = (index: string): string => index.replaceAll(",", ", ");
  let text = wolframBase(base);
  if (subscript !== undefined)
    text = `Subscript[${text}, ${INTEGERS.test(subscript) && subscript !== "0" ? listed(subscript) : `"${subscript}"`}]`;
  if (bracket !== undefined)
    text = INTEGERS.test(bracket) ? `${text}[${listed(bracket)}]` : `Indexed[${text}, "${bracket}"]`;
  if (superscript === undefined) return text;
  return superscript.startsWith("'") ? text + superscript : `Superscript[${text}, "${superscript}"]`;
}

function wolframHead(name: string): string {
  if (isUnknownFunction(name)) return wolframSymbol(symbolName.partsOf(name));
  if (/^a(?:sin|cos|tan)$/.test(name)) return `Arc${wolframHead(name.slice(1))}`;
  return name === "conj" ? "Conjugate" : name[0].toUpperCase() + name.slice(1);
}

export const WOLFRAM: Partial<Notation> = {
  verbatim: refuse,
  imaginary: "I",
  number: (text) => text.replace(/^(\d)e/, "$1.e").replace(/e\+?/, "*^"),
  symbol: (name) => wolframSymbol(symbolName.partsOf(name)),
  pi: "Pi",
  call: (name, operands) => `${wolframHead(name)}[${operands.join(", ")}]`,
  root: (radicand) => `Sqrt[${radicand}]`,
};

const SYSTEMS = { sympy: "SymPy", wolfram: "Wolfram", pari: "PARI/GP", matlab: "MATLAB" };

/** Writes root(f, k) with the index that the system gives the same number, and refuses where that is not known. */
export function withOwnRoots(notation: Partial<Notation>, format: string | undefined): Partial<Notation> {
  const [, system] = Object.entries(SYSTEMS).find(([name]) => name === format) ?? [];
  const { call: other } = notation;
  if (!system || !other) return notation;
  const call: Notation["call"] = (name, operands, whole) => {
    if (name !== "root") return other(name, operands, whole);
    if (format === "matlab")
      throw new RingmatError(
        "unsupported",
        `MATLAB promises no order of roots, so ${excerpt(plainText(whole))} is not written. Use --digits.`,
      );
    const isRational = !tree.someNode(whole.operands[0], ({ kind }) =>
      ["call", "root", "imaginary", "constant"].includes(kind),
    );
    if (!isRational || tree.symbolsIn(whole).length > 0)
      throw new RingmatError(
        "unsupported",
        `${system} has no sure spelling for ${excerpt(plainText(whole))}. Use plain text or JSON.`,
      );
    requireRealRoot(plainText(whole), system);
    const [f, k] = [
      plainText(tree.mapLeaves(whole.operands[0], (leaf) => (leaf.kind === "symbol" ? { ...leaf, name: "x" } : leaf))),
      Number(operands[1]),
    ];
    if (format === "sympy") return `CRootOf(${operands[0]}, ${k - 1})`;
    return format === "pari" ? `polrootsreal(${f})[${k}]` : `Root[${f.replaceAll("x", "#")} &, ${k}]`;
  };
  return { ...notation, call };
}
