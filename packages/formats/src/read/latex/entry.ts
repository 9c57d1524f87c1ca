// One entry of a LaTeX matrix, or the factor before it, as an expression.

import { MAX_NESTING } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import {
  DOUBLE_STRUCK_I,
  functionNamed,
  inDegrees,
  isCoefficient,
  isCustomaryArgument,
  kindOfWord,
  logarithm,
  parseExpression,
  rootOfIndex,
  type SymbolParts,
  tree,
  withExponentOnName,
} from "@ringmat/expression";
import type { RingmatError } from "@ringmat/ring";
import { BAR } from "../grid/grid.ts";
import type { ParseOptions } from "../input/options.ts";
import { Cursor, unexpected } from "./cursor.ts";
import { type Callee, calleeOf, doubtAbout, doubtAboutCall, refusalOf, requireFactor } from "./functions.ts";
import {
  namedLetter,
  readIndex,
  takeBracketIndex,
  takeEscapedUnderscore,
  takeMark,
  withIndex,
  withMark,
} from "./indices.ts";
import type { FunctionName } from "./known-functions.ts";
import { builtAt, functionAhead, takeDegrees } from "./known-functions.ts";
import { exponentAhead, readNumeral, startsNumber } from "./numbers.ts";
import { closed, fractionOf, negated, type Phrase, productOf, raised, requireSideBySide, sumOf } from "./phrases.ts";
import type { SymbolNode, SymbolTable } from "./symbol-table.ts";
import { errorAt, isDigits, isLetter, type Token } from "./tokens.ts";
import { checkLetters, fontOf, inFont, makesWords, readWord, switchedFontOf } from "./words.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "\\{": "\\}" };

export function isTimes({ text }: Token): boolean {
  return text === "*" || text === "\\cdot" || text === "\\times";
}

function endsProduct({ text }: Token): boolean {
  return /^(?:[-+)\]},;=]|\\\}|\\over|)$/.test(text);
}

/** Whether a bracket opens next, perhaps inside a brace. */
function seesBracket(cursor: Cursor): boolean {
  return Object.hasOwn(CLOSERS, cursor.peek(cursor.sees("{") ? 1 : 0).text);
}

const NO_NAMES: ReadonlySet<string> = new Set();

function unclearArgument(token: Token, word: string): RingmatError {
  return errorAt(token, `It is not clear where the argument of ${word} ends. Put it in brackets.`, "ambiguous-input");
}

function opensOnLeft({ gap }: Token): boolean {
  return /\\(?:left|[bB]igg?l)/.test(gap);
}

/** Parses by recursive descent. As in mathematics, each letter is a symbol of its own, so `xy` is a product. */
class EntryParser {
  readonly #cursor: Cursor;
  readonly #names: SymbolTable;
  readonly #decimal: ParseOptions["decimal"];
  readonly #operatorNames = new Set<string>();
  #font: string | undefined;
  #callee: Callee | undefined;
  #depth = 0;
  #openBars = 0;
  #lettersCheckedTo = 0;
  /** The cursor's position at the e of a number such as 2e-1, which may be a symbol or start an exponent. */
  #doubtfulExponentAt = -1;

  constructor(cursor: Cursor, names: SymbolTable, decimal: ParseOptions["decimal"]) {
    this.#cursor = cursor;
    this.#names = names;
    this.#decimal = decimal;
  }

  /** Reads a group up to its `closer`. */
  group(closer: string): Phrase {
    const font = this.#font;
    const phrase = this.#sumOrFraction();
    this.#font = font;
    this.#cursor.expect(closer);
    return phrase;
  }

  /** Reads one sum, or two with \over between them. */
  #sumOrFraction(): Phrase {
    const first = this.#sum();
    return this.#cursor.take("\\over") ? fractionOf(first, this.#sum()) : first;
  }

  /** Looks ahead for a sign, and skips empty groups. Authors write {-} or \text{-} to change the space around it. */
  #signAhead(): { isMinus: boolean; length: number } | undefined {
    const cursor = this.#cursor;
    while (cursor.take("{", "}") || (fontOf(cursor.peek()) && cursor.take(cursor.peek().text, "{", "}")));
    const start = fontOf(cursor.peek()) ? 1 : 0;
    const isBraced = cursor.peek(start).text === "{" && cursor.peek(start + 2).text === "}";
    const { text } = cursor.peek(isBraced ? start + 1 : 0);
    return text === "-" || text === "+" ? { isMinus: text === "-", length: isBraced ? start + 3 : 1 } : undefined;
  }

  #sum(): Phrase {
    const terms = [this.#product()];
    for (let sign = this.#signAhead(); sign; sign = this.#signAhead()) {
      const token = this.#cursor.peek();
      this.#cursor.position += sign.length;
      terms.push(sign.isMinus ? negated(this.#operand(this.#product()), token) : this.#product());
    }
    return sumOf(terms);
  }

  /** Notes where a sum in braces is used as one operand, since the printed formula shows no brackets there. */
  #operand(phrase: Phrase, isBase = false): Phrase {
    if (phrase.shape === "sum" || (isBase && phrase.shape === "product"))
      this.#names.note("braces", "Read braces as brackets, so {a+b}^2 is (a+b)^2, though LaTeX does not show them.");
    return phrase;
  }

  #endsProduct(): boolean {
    if (this.#signAhead()) return true;
    const token = this.#cursor.peek();
    return endsProduct(token) || (token.text === BAR && this.#openBars > 0 && !opensOnLeft(token));
  }

  /** Whether another factor comes next, with no operator before it. */
  #seesFactor(): boolean {
    return !this.#endsProduct() && !isTimes(this.#cursor.peek()) && !this.#cursor.sees("/");
  }

  #product(): Phrase {
    const cursor = this.#cursor;
    const factors = [this.#signed()];
    const divisors: Phrase[] = [];
    for (let last = factors; !this.#endsProduct(); ) {
      const isDivided = cursor.sees("/");
      if (isDivided || isTimes(cursor.peek())) {
        // Julia's 1//2 is a fraction too.
        if (!cursor.take("/", "/")) cursor.next();
        last = isDivided ? divisors : factors;
        last.push(this.#signed());
        continue;
      }
      const before = last[last.length - 1];
      this.#callee = calleeOf(before, cursor, this.#operatorNames);
      requireFactor(before, this.#callee ? NO_NAMES : this.#operatorNames, this.#names);
      // In a | b | c, the bars separate.
      if (cursor.sees(BAR) && !opensOnLeft(cursor.peek()) && !(before.shape === "integer" && isLetter(cursor.peek(1))))
        throw unexpected(cursor.peek(), "an operator");
      const factor = this.#signed();
      if (last === divisors) {
        const message = "Systems differ on whether a/bc is (a/b)c or a/(bc). Use \\frac, or add brackets.";
        throw errorAt(factor.token, message, "ambiguous-input");
      }
      requireSideBySide(before, factor);
      if (before.parts?.base === "Delta" && factor.symbol)
        this.#names.note(
          "Delta",
          "\\Delta before a symbol is read as a factor. For one symbol, write an index, as in \\Delta_t.",
        );
      factors.push(factor);
    }
    if (factors.length + divisors.length > 1) for (const phrase of [...factors, ...divisors]) this.#operand(phrase);
    return productOf(factors, divisors);
  }

  #signed(): Phrase {
    const cursor = this.#cursor;
    const sign = this.#signAhead();
    const token = cursor.peek();
    const font = switchedFontOf(token);
    if (!sign && !font) return this.#scripted(this.#atom());
    cursor.position += sign?.length ?? 1;
    this.#font = font ?? this.#font;
    const operand = this.#nested(() => this.#signed());
    return sign?.isMinus ? negated(this.#operand(operand), token) : sign ? { ...operand, start: "sign" } : operand;
  }

  #nested(read: () => Phrase): Phrase {
    if (++this.#depth > MAX_NESTING)
      throw errorAt(this.#cursor.peek(), `The entry nests deeper than the limit of ${MAX_NESTING}.`, "too-large");
    const phrase = read();
    this.#depth--;
    return phrase;
  }

  #symbol(parts: SymbolParts, token: Token): Phrase & { readonly symbol: SymbolNode } {
    const symbol = this.#names.symbol(parts, token);
    return { expression: symbol, token, shape: "closed", parts, symbol };
  }

  /** Reads an atom's index, primes and exponent, which may come in any order. */
  #scripted(atom: Phrase): Phrase {
    const cursor = this.#cursor;
    let { parts } = atom;
    let exponent: Phrase | undefined;
    for (;;) {
      if (cursor.take("{", "}") || cursor.take("^", "{", "}") || cursor.take("_", "{", "}")) continue;
      const token = cursor.peek();
      if (!exponent && takeDegrees(cursor)) return this.#degrees(parts ? this.#symbol(parts, atom.token) : atom);
      const canIndex = parts && !exponent && parts.bracket === undefined && parts.superscript === undefined;
      const bracket = canIndex ? takeBracketIndex(cursor, atom.token.text) : undefined;
      if (parts && bracket !== undefined) parts = { ...parts, bracket };
      else if (cursor.take("_") || takeEscapedUnderscore(cursor)) parts = withIndex(parts, readIndex(cursor), token);
      else if (cursor.take("'")) parts = withMark(exponent ? undefined : parts, "'", token);
      else if (cursor.take("^")) {
        const mark = parts && takeMark(cursor);
        if (mark !== undefined) parts = withMark(parts, mark, token);
        else if (exponent) throw errorAt(token, "There are two exponents. Add braces.");
        else exponent = this.#exponent();
      } else if (!exponent && cursor.take("*", "*")) exponent = this.#nested(() => this.#signed());
      else break;
    }
    const base = parts && parts !== atom.parts ? this.#symbol(parts, atom.token) : atom;
    return exponent ? raised(this.#operand(base, true), exponent) : base;
  }

  #degrees({ expression, token, start }: Phrase): Phrase {
    const cursor = this.#cursor;
    // In 20^\circ C, the sign is part of a unit.
    if (this.#seesFactor() && !functionAhead(cursor, this.#names)) throw unexpected(cursor.peek(), "an operator");
    this.#names.note("degrees", "Read ° as pi/180.");
    return { ...closed(inDegrees(expression), token), start };
  }

  /** Reads a known function, with any exponent or base on its name, and its argument. */
  #call({ word, length }: FunctionName): Phrase {
    const cursor = this.#cursor;
    const token = cursor.peek();
    cursor.position += length;
    const takeBase = (): Phrase | undefined => (word === "log" && cursor.take("_") ? this.#argument() : undefined);
    const early = takeBase();
    const exponent = cursor.take("^") ? this.#exponent() : undefined;
    const base = early ?? takeBase();
    const operand = seesBracket(cursor) ? this.#bracketedArgument(word) : this.#bareArgument(word);
    return builtAt(token, () => {
      const value = base ? logarithm(operand, base.expression) : (functionNamed(word)?.(operand) ?? operand);
      return exponent ? withExponentOnName(word, value, exponent.expression) : value;
    });
  }

  #bracketedArgument(word: string): Expression {
    const { expression, shape, token } = this.#atom();
    if (shape === "sum" || shape === "product") throw unclearArgument(token, word);
    return expression;
  }

  /** Reads the argument in \cos 2x. It ends at an operator, at the next function, or at a power of e. */
  #bareArgument(word: string): Expression {
    const cursor = this.#cursor;
    const startsFunction = (): boolean =>
      functionAhead(cursor, this.#names) !== undefined ||
      cursor.sees("e", "^") ||
      cursor.sees("\\mathrm", "{", "e", "}", "^");
    if (this.#signAhead()) throw unclearArgument(cursor.peek(), word);
    const factors: Expression[] = [];
    do {
      const token = cursor.peek();
      const { expression, shape, start } = this.#scripted(this.#atom());
      if (shape === "sum" || (factors.length > 0 && start)) throw unclearArgument(token, word);
      factors.push(expression);
      if (seesBracket(cursor)) throw unclearArgument(cursor.peek(), word);
    } while (this.#seesFactor() && !startsFunction());
    const next = cursor.peek();
    let mayGoOn = next.text === "/" || (isTimes(next) && factors.every(isCoefficient));
    cursor.position++;
    mayGoOn &&= !startsFunction();
    cursor.position--;
    if (mayGoOn || !isCustomaryArgument(factors)) throw unclearArgument(next, word);
    return factors.length === 1 ? factors[0] : { kind: "product", factors };
  }

  /** Reads the operands of root(f, k), or of root(f, k, x) with its variable. */
  #indexedRoot(token: Token): Phrase {
    const operands = [this.group(",").expression];
    if (this.#cursor.peek(1).text === ",") operands.push(this.group(",").expression);
    operands.push(this.group(")").expression);
    return closed({ kind: "call", name: "root", operands }, token);
  }

  #absoluteValue(bar: Token): Phrase {
    this.#openBars++;
    const { expression } = this.#sum();
    this.#openBars--;
    this.#cursor.expect(BAR);
    return closed({ kind: "call", name: "abs", operands: [expression] }, bar);
  }

  #exponent(): Phrase {
    const token = this.#cursor.peek();
    if (/^(?:[-+(]|\d\d+)$/.test(token.text)) throw errorAt(token, "Put the exponent in braces.");
    return this.#argument();
  }

  /** Reads a command's argument: a group, or one token as in `\frac12`. */
  #argument(): Phrase {
    const cursor = this.#cursor;
    const token = cursor.peek();
    if (isDigits(token)) return this.#numeral(cursor.nextSingle().text, token);
    const letter = isLetter(token) ? token.text : namedLetter(token);
    if (letter) return this.#symbol({ base: inFont(letter, cursor.next(), this.#font) }, token);
    if (token.text !== "{" && !/^\\[A-Za-z]/.test(token.text)) throw unexpected(token, "an argument in braces");
    return this.#atom();
  }

  #atom(): Phrase {
    const cursor = this.#cursor;
    const token = cursor.peek();
    if (startsNumber(cursor)) return this.#number();
    const name = this.#font === undefined || !isLetter(token) ? functionAhead(cursor, this.#names) : undefined;
    if (name) return this.#nested(() => this.#call(name));
    if (cursor.take("\\operatorname", "{", ..."root", "}", "(")) return this.#nested(() => this.#indexedRoot(token));
    if (isLetter(token) || namedLetter(token)) return this.#word();
    cursor.next();
    return token.text === DOUBLE_STRUCK_I
      ? closed({ kind: "imaginary" }, token)
      : this.#nested(() => this.#construct(token));
  }

  /** Reads what `token` opens: a group, a bracket, or a command with its arguments. */
  #construct(token: Token): Phrase {
    const { text } = token;
    if (text === "{") return this.group("}");
    if (Object.hasOwn(CLOSERS, text)) return this.#bracket(token);
    if (text === "\\frac") return { ...fractionOf(this.#argument(), this.#argument()), token };
    if (text === "\\sqrt" || /^[√∛∜]$/.test(text)) return this.#root(token);
    if (text === BAR) return this.#absoluteValue(token);
    if (fontOf(token)) return this.#styled(token);
    if (!text.startsWith("\\") || kindOfWord(text.slice(1)) !== "accent")
      throw unexpected(token, "a number or a symbol");
    const inner = this.#argument().parts;
    if (!inner)
      throw errorAt(token, `${text} is supported only on one symbol, and on digits that repeat.`, "unsupported");
    return this.#symbol({ base: { accent: text.slice(1), inner } }, token);
  }

  #numeral(text: string, token: Token): Phrase {
    if (/^\d+$/.test(text)) return { expression: tree.integer(BigInt(text)), token, shape: "integer", start: "digit" };
    this.#names.hasFloats ||= text.includes(".");
    return { expression: parseExpression(text), token, shape: "closed", start: "digit" };
  }

  #number(): Phrase {
    const cursor = this.#cursor;
    const token = cursor.peek();
    const numeral = readNumeral(cursor, this.#decimal);
    const exponent = exponentAhead(cursor, numeral);
    if (!exponent?.isSure) {
      if (exponent) this.#doubtfulExponentAt = cursor.position;
      return this.#numeral(cursor.take("\\%") ? `${numeral}%` : numeral, token);
    }
    cursor.position += exponent.length;
    const text = numeral + exponent.text;
    this.#names.note("exponent", `Read ${text.slice(0, 60)} as a number with a power of ten.`);
    this.#names.hasFloats = true;
    // The number stays text, so that it is expanded later, under the limit on the size of all entries.
    return { ...closed({ kind: "decimal", text }, token), start: "digit" };
  }

  #word(): Phrase {
    const [cursor, font] = [this.#cursor, this.#font];
    const { position } = cursor;
    if (!makesWords(font) && isLetter(cursor.peek()) && position >= this.#lettersCheckedTo)
      this.#lettersCheckedTo = position + checkLetters(cursor);
    const token = cursor.next();
    const word = readWord(cursor, token, font);
    const phrase = this.#symbol({ base: inFont(word, token, font) }, token);
    if (position === this.#doubtfulExponentAt) {
      const message = `This ${word} may be a symbol, or start a power of ten. Add spaces, or write \\cdot 10^{...}.`;
      const refusal = (): RingmatError | undefined =>
        this.#names.hasFloats ? errorAt(token, message, "ambiguous-input") : undefined;
      this.#names.note(
        "e",
        `Read 2${word}-1 and the like with a symbol ${word}. For a power of ten, write \\cdot 10^{...}.`,
      );
      this.#names.doubt({ node: phrase.symbol, isBeforeBracket: false, refusal });
    }
    if (word === "i" && (font === "mathrm" || font === "text")) this.#names.uprightUnits.add(phrase.symbol);
    if (font === "operatorname") this.#operatorNames.add(word);
    return phrase;
  }

  #styled(command: Token): Phrase {
    const outer = this.#font;
    this.#font = fontOf(command);
    // A font changes no number, so `\mathbf -12` is read whole, though TeX's argument is only the minus sign.
    const phrase = startsNumber(this.#cursor) || this.#cursor.sees("-") ? this.#signed() : this.#argument();
    this.#font = outer;
    return phrase;
  }

  #root(token: Token): Phrase {
    const cursor = this.#cursor;
    const isCommand = token.text === "\\sqrt";
    const hasIndex = isCommand && !cursor.take("[", "]") && cursor.take("[");
    const index = hasIndex
      ? this.group("]").expression
      : tree.integer(BigInt(Math.max("√∛∜".indexOf(token.text), 0) + 2));
    if (index.kind !== "number" || index.denominator !== 1n || index.numerator === 0n)
      throw errorAt(
        token,
        "The index of a root must be a whole number from 1. For another, write a power.",
        "unsupported",
      );
    const minus = cursor.peek();
    const radicand = isCommand ? this.#argument() : cursor.take("-") ? negated(this.#atom(), minus) : this.#atom();
    if (index.numerator !== 2n) return builtAt(token, () => rootOfIndex(radicand.expression, index.numerator));
    return closed({ kind: "root", radicand: radicand.expression }, token);
  }

  #bracket(opener: Token): Phrase {
    const [cursor, callee] = [this.#cursor, this.#callee];
    this.#callee = undefined;
    const inside = this.#sumOrFraction();
    const operands = [inside];
    while (callee && cursor.take(",")) operands.push(this.#sum());
    if (callee && cursor.sees(";")) throw refusalOf(callee);
    cursor.expect(CLOSERS[opener.text]);
    const doubt =
      callee && (operands.length > 1 ? doubtAboutCall(callee, operands) : doubtAbout(callee, inside, cursor));
    if (callee && operands.length > 1 && !doubt) throw refusalOf(callee);
    if (doubt) this.#names.doubt(doubt);
    return closed(inside.expression, opener);
  }
}

/** Parses one entry. `follower` is the token after it. */
export function parseEntry(
  tokens: readonly Token[],
  follower: Token,
  names: SymbolTable,
  { decimal }: ParseOptions,
): Phrase {
  return new EntryParser(new Cursor(tokens, follower), names, decimal).group("");
}
