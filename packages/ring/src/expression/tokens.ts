import { excerpt, RingmatError } from "../errors.ts";
import { DOUBLE_STRUCK_I, GREEK, withPlainCharacters } from "./characters.ts";
import { NUMERAL } from "./numerals.ts";

export interface Token {
  readonly kind: "number" | "name" | "operator" | "end";
  readonly text: string;
  readonly offset: number;
}

const SUBSCRIPT = String.raw`[₀-₉ₐ-ₜᵢⱼ]+|_\{\w+\}`;
const TOKEN = /* @__PURE__ */ new RegExp(
  String.raw`\s*(?:(${NUMERAL})|([A-Za-z](?:[A-Za-z\d]|_(?!\{))*|[Α-Ωα-ω](?:\d+|_\w+)?)(${SUBSCRIPT})?|(\*\*|//|[-+*/^()√${DOUBLE_STRUCK_I}])|([⁺⁻]?[⁰¹²³⁴-⁹]+)|$)`,
  "y",
);
const NAME = /^[A-Za-z]\w*$/;
/** What other programs write where they have no number. Reading one as a symbol would hide the gap. */
const NOT_A_NUMBER =
  /^(?:nanj?|infj?|infinity|null|none|undefined|true|false|missing|nothing|indeterminate|complexinfinity|zoo|oo)$|^NA$/i;

export function isNoValue(name: string): boolean {
  return NOT_A_NUMBER.test(name) && (name.toLowerCase() !== "na" || name === "NA");
}

export function isSymbolName(name: unknown): name is string {
  return typeof name === "string" && NAME.test(name) && !isNoValue(name) && name !== "sqrt";
}

export function syntaxError(text: string, offset: number, problem: string): RingmatError {
  return new RingmatError("syntax", `Cannot read "${excerpt(text)}": ${problem} at character ${offset + 1}.`, {
    text,
    offset,
  });
}

function unexpectedAt(text: string, from: number): RingmatError {
  const rest = text.slice(from).trimStart();
  const character = String.fromCodePoint(rest.codePointAt(0) as number);
  const offset = text.length - rest.length;
  if (/\.\.\.|[…⋮⋯⋱]/.test(text)) return syntaxError(text, offset, "digits or entries were left out");
  if ("∛∜".includes(character))
    return new RingmatError("unsupported", "Only square roots are supported.", { text, offset });
  return syntaxError(text, offset, `unexpected "${excerpt(character)}"`);
}

/** λ is `lambda`, and both x₁ and x_{1} are `x_1`. */
function spelledName(written: string, subscript: string | undefined): string {
  const greek = written.charCodeAt(0) > 127 ? [...GREEK].find(([, letter]) => letter === written[0]) : undefined;
  const name = greek ? greek[0] + written.slice(1) : written;
  return subscript ? `${name}_${subscript.normalize("NFKC").replace(/^_\{|\}$/g, "")}` : name;
}

export function tokenize(text: string): Token[] {
  const plain = withPlainCharacters(text);
  const tokens: Token[] = [];
  for (let from = 0; ; from = TOKEN.lastIndex) {
    TOKEN.lastIndex = from;
    const match = TOKEN.exec(plain);
    if (!match) throw unexpectedAt(text, from);
    const [whole, number, written, subscript, operator, superscript] = match;
    const offset = TOKEN.lastIndex - whole.trimStart().length;
    if (number) {
      if (number === "0" && /^(?:x[\da-f]|b[01]|o[0-7])/i.test(plain.slice(offset + 1, offset + 3))) {
        throw syntaxError(text, offset, "only decimal numbers are read, and this is not one");
      }
      tokens.push({ kind: "number", text: number, offset });
    } else if (written) {
      const name = spelledName(written, subscript);
      if (isNoValue(name)) throw syntaxError(text, offset, `"${name}" is no exact value`);
      if (!NAME.test(name)) throw unexpectedAt(text, offset);
      tokens.push({ kind: "name", text: name, offset });
    } else if (superscript) {
      tokens.push(
        ...tokenize(`^${superscript.normalize("NFKC")}`)
          .slice(0, -1)
          .map((token) => ({ ...token, offset })),
      );
      TOKEN.lastIndex = offset + superscript.length;
    } else {
      tokens.push({ kind: operator ? "operator" : "end", text: operator === "**" ? "^" : (operator ?? ""), offset });
      if (!operator) return tokens;
    }
  }
}
