// What the names in a matrix mean, where that depends on all of its entries.

import { excerpt } from "@ringmat/basics";
import {
  APPLIED_TO,
  DOUBLE_STRUCK,
  DOUBLE_STRUCK_I,
  type Expression,
  kindOfWord,
  noteOnProducts,
  printerOf,
  type SymbolParts,
  symbolName,
  tree,
} from "@ringmat/expression";
import type { RingmatError } from "@ringmat/ring";
import { hasSymbol } from "@ringmat/ring/internal";
import type { ParseOptions } from "../input/options.ts";
import { errorAt, type Token } from "./tokens.ts";

export type SymbolNode = Expression & { kind: "symbol" };

/**
 * A name that may be a function, or the e of an exponent. Unless it is a symbol elsewhere too, `refusal` may give an
 * error.
 */
export interface DoubtfulName {
  readonly node: SymbolNode;
  readonly isBeforeBracket: boolean;
  /** The symbols in the bracket, where the name is an unknown function unless it is a symbol elsewhere. */
  readonly operands?: readonly SymbolNode[];
  readonly isSurelyCall?: boolean;
  refusal?(): RingmatError | undefined;
}

/** Drops upright and bold fonts, which are often only a house style. A calligraphic letter stays a symbol of its own. */
function withoutPlainFont(parts: SymbolParts): SymbolParts {
  const { base } = parts;
  if (typeof base === "string") return parts;
  const isDropped = /^(?:math(?:rm|it|bf|sf|tt)|boldsymbol)$/.test(base.accent);
  return {
    ...parts,
    base: isDropped ? symbolName.fromParts(base.inner) : { ...base, inner: withoutPlainFont(base.inner) },
  };
}

/** Simplifies \varphi, \ell and a_{1,2} to phi, l and a_12, the names that a given ring may have for them. */
function simplified(name: string): string {
  return name.replace(/^var|(?<=_)var|(?<=^|_)el(?=l(?:_|$))|[{}, ]/g, "");
}

export class SymbolTable {
  readonly #options: ParseOptions;
  readonly #doubts: DoubtfulName[] = [];
  readonly #checked = new Map<string, string>();
  /** The nodes of \mathrm{i}. These are the imaginary unit even beside h or j, which make an italic i a symbol. */
  readonly uprightUnits: Set<Expression | undefined> = new Set();
  /** Whether some number has a decimal point or a power of ten. Beside such numbers, 2e-1 may be one too. */
  hasFloats = false;
  /** The first note of each kind. Later ones would only repeat it. */
  readonly #notes = new Map<string, string>();

  constructor(options: ParseOptions) {
    this.#options = options;
  }

  isInRing(name: string): boolean {
    const { ring } = this.#options;
    return ring !== undefined && hasSymbol(ring, name);
  }

  /** Makes the symbol with these parts, or refuses an invalid name at `token`. */
  symbol(parts: SymbolParts, token: Token): SymbolNode {
    const written = symbolName.fromParts(parts);
    let name = this.#checked.get(written);
    if (name === undefined) {
      name = symbolName.tidy(written);
      const bare = symbolName.fromParts(withoutPlainFont(symbolName.partsOf(name)));
      if (!symbolName.isValid(name) || !symbolName.isValid(bare))
        throw errorAt(token, `"${excerpt(bare)}" is no exact value, and cannot name a symbol.`);
      this.#checked.set(written, name);
    }
    return { kind: "symbol", name };
  }

  doubt(doubt: DoubtfulName): void {
    this.#doubts.push(doubt);
  }

  note(kind: string, note: string): void {
    if (!this.#notes.has(kind)) this.#notes.set(kind, note);
  }

  /**
   * Shortens each spelling by dropping its font or matching the ring's name, unless two spellings would then share a
   * name.
   */
  #finalNames(spellings: ReadonlySet<string>): Map<string, string> {
    const shortened = (names: Iterable<string>, shorten: (name: string) => string): Map<string, string> => {
      const pairs = [...names].map((name) => [name, shorten(name)] as const);
      const counts = new Map<string, number>();
      for (const [, short] of pairs) counts.set(short, (counts.get(short) ?? 0) + 1);
      return new Map(pairs.map(([name, short]) => [name, counts.get(short) === 1 ? short : name]));
    };
    const isListed = (name: string): boolean => this.isInRing(name);
    const unstyled = shortened(spellings, (name) =>
      isListed(name) ? name : symbolName.fromParts(withoutPlainFont(symbolName.partsOf(name))),
    );
    const inRing = shortened(unstyled.values(), (name) =>
      !isListed(name) && isListed(simplified(name)) ? simplified(name) : name,
    );
    return new Map([...unstyled].map(([spelling, name]) => [spelling, inRing.get(name) ?? name]));
  }

  #noteOnName(name: string): void {
    const { base, superscript = "" } = symbolName.partsOf(name);
    const accent = typeof base === "string" ? "" : base.accent;
    const own = `${excerpt(name)} is read as a symbol of its own`;
    if (accent === "bar" || accent === "overline" || superscript === "*" || superscript === "dagger")
      this.note("conjugate", `${own}, and not as a conjugate.`);
    else if (superscript.startsWith("(")) this.note("mark", `${own}, and not as a power.`);
    else if (kindOfWord(accent) === "font") this.note("font", `${own}, apart from the letter in another font.`);
  }

  /**
   * Refuses the names that stay in doubt, and gives the notes. Returns a function that writes an expression as
   * plain text, with the final names.
   */
  settle(expressions: readonly Expression[]): (expression: Expression) => string {
    const inDoubt = new Set<Expression>(this.#doubts.map(({ node }) => node));
    const [all, alone] = [new Set<string>(), new Set<string>()];
    const collect = (leaf: Expression): Expression => {
      if (leaf.kind === "symbol") all.add(leaf.name);
      if (leaf.kind === "symbol" && !inDoubt.has(leaf)) alone.add(leaf.name);
      return leaf;
    };
    for (const expression of [...expressions, ...this.#doubts.flatMap(({ operands = [] }) => operands)])
      tree.mapLeaves(expression, collect);
    const names = this.#finalNames(all);
    const nameOf = ({ name }: SymbolNode): string => names.get(name) ?? name;
    for (const { node, refusal } of this.#doubts) {
      const error = alone.has(node.name) || this.isInRing(nameOf(node)) ? undefined : refusal?.();
      if (error) throw error;
    }
    // An entry holds u(t) as the product of u and t. For a function, u becomes 1 and t becomes the call.
    const calls = new Map<Expression, Expression>();
    for (const { node, operands, isSurelyCall } of this.#doubts) {
      if (!operands || (!isSurelyCall && (alone.has(node.name) || this.isInRing(nameOf(node))))) continue;
      const name = isSurelyCall ? nameOf(node).replace(/^mathrm\((\w+)\)$/, "$1") : nameOf(node);
      const symbols = operands.map((operand): Expression => ({ kind: "symbol", name: nameOf(operand) }));
      calls.set(node, tree.integer(1n)).set(operands[0], { kind: "call", name: name + APPLIED_TO, operands: symbols });
    }
    const factors = new Set(
      this.#doubts.flatMap(({ node, isBeforeBracket }) => (isBeforeBracket && !calls.has(node) ? nameOf(node) : [])),
    );
    const isEuler = all.has("mathrm(e)") && !this.isInRing("e") && expressions.some(tree.needsFunctions);
    if (isEuler) this.note("Euler", "The upright e is read as Euler's number, since the input has a function.");
    if (factors.size > 0) this.note("product", noteOnProducts(factors));
    for (const name of names.values()) if (!isEuler || name !== "mathrm(e)") this.#noteOnName(name);
    for (const note of this.#notes.values()) this.#options.onNote?.(note);
    const isUnit = (all.has("h") || all.has("j")) && !this.isInRing("i");
    const named = (leaf: Expression): Expression => {
      if (leaf.kind !== "symbol") return leaf;
      const call = calls.get(leaf);
      if (call) return call;
      if (isEuler && leaf.name === "mathrm(e)") return { kind: "symbol", name: DOUBLE_STRUCK.e };
      return isUnit && this.uprightUnits.has(leaf) ? { kind: "imaginary" } : { kind: "symbol", name: nameOf(leaf) };
    };
    const print = printerOf({ imaginary: DOUBLE_STRUCK_I, pi: DOUBLE_STRUCK.pi });
    return (expression) => print(tree.mapLeaves(expression, named));
  }
}
