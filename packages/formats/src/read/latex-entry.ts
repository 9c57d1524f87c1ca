// One entry of a LaTeX matrix, turned into plain text.
import { RingmatError } from "@ringmat/ring";
import { excerpt, GREEK } from "@ringmat/ring/internal";
import { syntaxAt } from "./grid.ts";

const IGNORED = /^\\(?:[,;:! ]|q?quad|left|right|[bB]igg?[lr]?|(?:display|text)style|hfill)$/;
const OPERATORS = new Map([
  ["\\cdot", "*"],
  ["\\times", "*"],
  ["\\ast", "*"],
  ["\\div", "/"],
  ["\\%", "%"],
  ["~", " "],
  ["[", "("],
  ["]", ")"],
  ["\\ell", " l"],
  ["\\imath", " i"],
]);
const NAMING = /^\\(?:math(?:rm|it|bf|sf)|text(?:rm|it)?|operatorname)$/;

class EntryReader {
  readonly #text: string;
  readonly #tokens: string[];
  #position = 0;

  constructor(text: string) {
    this.#text = text;
    const joined = text.replace(/(?<=\d)(?:\\,|\{,\})(?=\d{3}(?!\d))/g, (mark) => (mark === "\\," ? "" : mark));
    this.#tokens = joined.match(/\\[A-Za-z]+|\\.|\S/gs) ?? [];
  }

  /** Up to the end, or up to a closing brace. */
  sequence(closer?: string): string {
    const pieces: string[] = [];
    while (this.#tokens[this.#position] !== closer) pieces.push(this.#piece(pieces.at(-1) ?? ""));
    this.#position++;
    return pieces.join("");
  }

  #take(): string {
    const token = this.#tokens.at(this.#position++);
    if (token === undefined || token === "}")
      throw syntaxAt(this.#text, "The braces do not fit, or an argument is missing");
    return token;
  }

  /** A group, or as in `\frac12` a single token. */
  #argument(): string {
    const token = this.#tokens[this.#position];
    if (token !== "{") {
      if (/^(?:[\^_]|\\(?:[dtc]?frac|sqrt|overline|bar|[hv]?phantom))$/.test(token) || NAMING.test(token))
        throw syntaxAt(this.#text, "Put the argument in braces");
      return this.#piece("").trim();
    }
    this.#position++;
    return this.sequence("}").trim();
  }

  #name(): string {
    return this.#argument().replace(/[\s,]/g, "");
  }

  #piece(before: string): string {
    const token = this.#take();
    const times = /[\w)]$/.test(before) ? "*" : "";
    if (/^[A-Za-z]$/.test(token)) return ` ${token}`;
    if (token === "{") {
      const inner = this.sequence("}").trim();
      return inner === "" || inner === "," ? inner : /^\w+$/.test(inner) ? ` ${inner}` : `${times}(${inner})`;
    }
    if (token === "^") return `^(${this.#argument()})`;
    if (token === "_") return `_${this.#name()}`;
    if (token === "\\_") return "_";
    if (IGNORED.test(token)) return /\d$/.test(before) && /\d/.test(this.#tokens[this.#position]) ? " " : "";
    if (NAMING.test(token)) return ` ${this.#name()}`;
    if (/^\\[dtc]?frac$/.test(token)) {
      const [numerator, denominator] = [this.#argument(), this.#argument()];
      if (/^\d$/.test(before) && /^\d+$/.test(numerator + denominator)) {
        throw new RingmatError(
          "ambiguous-input",
          `"${excerpt(this.#text)}" may be a mixed number or a product. Add a + or a \\cdot.`,
        );
      }
      return `${times}((${numerator})/(${denominator}))`;
    }
    if (token === "\\sqrt") {
      if (this.#tokens[this.#position] === "[")
        throw new RingmatError("unsupported", "Only square roots are supported.");
      return ` sqrt(${this.#argument()})`;
    }
    if (/^\\[hv]?phantom$/.test(token)) return this.#argument().slice(0, 0);
    if (/^\\(?:overline|bar)$/.test(token) && /[\d.]$/.test(before))
      return [...this.#argument()].map((digit) => `${digit}\u0305`).join("");
    const known =
      OPERATORS.get(token) ??
      (GREEK.has(token.replace(/^\\(?:var)?/, "")) ? ` ${token.replace(/^\\(?:var)?/, "")}` : undefined);
    if (known !== undefined || !token.startsWith("\\")) return known ?? token;
    if (/dots$|^\\infty$/.test(token)) throw syntaxAt(token, "This stands for no exact entry");
    throw new RingmatError("unsupported", `The command ${excerpt(token)} is not supported in an entry.`, {
      text: token,
      offset: 0,
    });
  }
}

/** As in mathematics, each letter is a symbol of its own: `xy` is a product. */
export function plainOfLatex(entry: string): string {
  if (/^-?\d+(?:\.\d+)?$/.test(entry)) return entry;
  if (/\d\s+\d/.test(entry)) throw syntaxAt(entry, "Two numbers stand side by side. Is a & missing");
  const plain = new EntryReader(entry).sequence().trim();
  // A comma in braces is a decimal comma, unless it could as well group thousands.
  if (/(?<![\d,])[1-9]\d{0,2},\d{3}(?!\d)/.test(plain) && entry.includes("{,}")) {
    throw new RingmatError(
      "ambiguous-input",
      `The comma in "${excerpt(entry)}" may mark decimals or thousands. Write a point, or leave it out.`,
    );
  }
  return entry.includes("{,}") ? plain.replace(/(?<=\d),(?=\d)/g, ".") : plain;
}
