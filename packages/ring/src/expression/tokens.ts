import { excerpt, RingmatError } from "../errors.ts";
import { MAX_DECIMAL_EXPONENT } from "../limits.ts";
import { type Rational, ratio } from "../rationals/rational.ts";

export interface Token {
  readonly kind: "number" | "name" | "operator" | "end";
  readonly text: string;
  readonly offset: number;
}

const TOKEN = /\s*(?:((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|([A-Za-z]\w*)|(\*\*|[-+*/^()])|$)/y;
const NAME = /^[A-Za-z]\w*$/;
/** What other programs write where they have no number. Reading one as a symbol would hide the gap. */
const NOT_A_NUMBER = /^(?:nan|inf|infinity|null|none|undefined|true|false)$/i;

export function isSymbolName(name: unknown): name is string {
  return typeof name === "string" && NAME.test(name) && !NOT_A_NUMBER.test(name) && name !== "sqrt";
}

export function syntaxError(text: string, offset: number, problem: string): RingmatError {
  return new RingmatError("syntax", `Cannot read "${excerpt(text)}": ${problem} at character ${offset + 1}.`);
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; ; offset = TOKEN.lastIndex) {
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(text);
    if (!match) {
      const rest = text.slice(offset).trimStart();
      const character = String.fromCodePoint(rest.codePointAt(0) as number);
      throw syntaxError(text, text.length - rest.length, `unexpected "${excerpt(character)}"`);
    }
    const [, number, name, operator] = match;
    const token = number ?? name ?? operator ?? "";
    const start = TOKEN.lastIndex - token.length;
    if (name && NOT_A_NUMBER.test(name)) throw syntaxError(text, start, `"${name}" is no exact value`);
    if (number === "0" && /^(?:x[\da-f]|b[01]|o[0-7])/i.test(text.slice(start + 1, start + 3))) {
      throw syntaxError(text, start, "only decimal numbers are read, and this is not one");
    }
    const kind = number ? "number" : name ? "name" : operator ? "operator" : "end";
    tokens.push({ kind, text: token === "**" ? "^" : token, offset: start });
    if (kind === "end") return tokens;
  }
}

/** The exact value of an unsigned decimal such as `12`, `.5` or `1.25e-3`. */
export function decimalValue(text: string): Rational {
  const [mantissa, power = "0"] = text.split(/[eE]/);
  const [whole, decimals = ""] = mantissa.split(".");
  if (Math.abs(Number(power)) > MAX_DECIMAL_EXPONENT) {
    throw new RingmatError(
      "too-large",
      `The exponent of ${excerpt(text)} passes the limit of ${MAX_DECIMAL_EXPONENT}.`,
    );
  }
  const digits = BigInt(whole + decimals);
  const exponent = BigInt(Number(power) - decimals.length);
  return exponent >= 0n ? ratio(digits * 10n ** exponent, 1n) : ratio(digits, 10n ** -exponent);
}
