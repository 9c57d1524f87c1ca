// LaTeX's tokens. What only changes the look, such as spaces, sizes and colours, goes into the gaps between them.

import { GREEK, withPlainCharacters } from "@ringmat/expression";
import { type ErrorCode, RingmatError } from "@ringmat/ring";
import { endOfLayout } from "./layout.ts";

export interface Token {
  /** A command, a run of digits, or one character. `\begin{name}` is one token, and the end of the text is "". */
  readonly text: string;
  readonly offset: number;
  /** The source between the token before and this one. */
  readonly gap: string;
}

/** Makes an error at a token. `withPlace` adds the text and the line to it later. */
export function errorAt({ offset }: Token, message: string, code: ErrorCode = "syntax"): RingmatError {
  return new RingmatError(code, message, { text: "", offset });
}

/** Gives an error the text that its offset is in, and names its line. */
export function withPlace(error: unknown, text: string): unknown {
  if (!(error instanceof RingmatError) || error.source?.text !== "") return error;
  const { offset } = error.source;
  const lines = text.slice(0, offset).split("\n");
  const place = ` (line ${lines.length}, character ${lines[lines.length - 1].length + 1})`;
  return new RingmatError(error.code, error.message.replace(/(?=[.?]$)/, place), { text, offset });
}

export function isLetter({ text }: Token): boolean {
  return text.length === 1 && /[A-Za-z]/.test(text);
}

export function isDigits({ text }: Token): boolean {
  return text[0] >= "0" && text[0] <= "9" && !/\D/.test(text);
}

/** Gives 1 for an opening bracket or brace, -1 for a closing one, and 0 for any other token. */
export function changeOfDepth({ text }: Token): number {
  return /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;
}

/** Joins the tokens into text, with one space or line end for each gap. */
export function textOf(tokens: readonly Token[]): string {
  return tokens
    .map(({ text, gap }, k) => (k === 0 || gap === "" ? "" : gap.includes("\n") ? "\n" : " ") + text)
    .join("");
}

const LENGTH = String.raw`\[\s?[-+]?(?:[\d.]{1,9} ?(?:[a-z]{2}|\\[a-z]+)|\\jot|\\[a-z]+skip(?:amount)?)\s?\]`;
const TOKEN = /* @__PURE__ */ new RegExp(
  [
    String.raw`(?:\d+ ?)?(?:[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/][₀-₉]+)|\d+(?:⁄\d+)?`,
    String.raw`\\(?:begin|end)\s?\{[A-Za-z]+\*?\}`,
    String.raw`\\\\\*?(?: ?${LENGTH})?|\\[A-Za-z]+|\\.`,
    "[⁺⁻]?[⁰¹²³⁴-⁹]+|[₀-₉ₐ-ₓₕ-ₜᵢⱼ]+",
    "\\$\\$|&amp;|</?math\\b[^<>]{0,200}>|```[a-z]*|.",
  ].join("|"),
  "suy",
);

/** Maps each spelling to the one that the parser knows, which is the first on its line. */
const SYNONYMS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map(
  /* @__PURE__ */ String.raw`\\ \cr \crcr \tabularnewline
& &amp;
| \vert \lvert \rvert \mid \vline \vrule
\| \Vert \lVert \rVert
( \lparen \lgroup
) \rparen \rgroup
[ \lbrack
] \rbrack
\{ \lbrace
\} \rbrace
* \ast
/ \div \slash
- \textminus
' ′
\frac \dfrac \tfrac \cfrac \nicefrac \sfrac
\text \textrm \textup \textnormal \mbox \hbox
\mathit \textit
\mathbf \textbf
\mathsf \textsf
\mathtt \texttt
\mathbb \Bbb
\boldsymbol \bm \pmb
\vec \overrightarrow
\ell ℓ
\hbar ℏ
i \imath
j \jmath`
    .split("\n")
    .flatMap((line) => line.split(" ").map((spelling, _, [usual]) => [spelling, usual] as const)),
);

/** Matches at a % that would hide the end of the matrix, or further cells with percentages, if it started a comment. */
const HIDES_CELLS = /%[ \t]*(?:\\end|(?:&|\\\\)[^%]{0,2000}\d%)/y;
const ENDS_CELL = /%[ \t]*(?:&|\\\\|\\end|\n|$)/y;

export class Tokenizer {
  /** The comments that were passed, without the empty ones. */
  readonly comments: Token[] = [];
  readonly #text: string;
  readonly #letterAt: (letter: string, offset: number) => string;
  readonly #ahead: Token[] = [];
  /** The tokens still to come from a character such as ², which stands for several. The next one is last. */
  #pending: Token[] = [];
  #position = 0;
  /** Whether no command or $ has been seen yet. Until then the text may be Markdown, where 50% starts no comment. */
  #isProse = true;
  /** Whether a % after a digit is a percent sign, as an earlier one has shown. */
  #hasPercentages = false;
  /** The first % that ended a cell after a digit, and was taken for a comment. */
  #skippedPercent: Token | undefined;

  constructor(source: string) {
    this.#text = withPlainCharacters(source);
    this.#letterAt = greekLetters(source);
  }

  peek(ahead = 0): Token {
    while (this.#ahead.length <= ahead) this.#ahead.push(this.#scan());
    return this.#ahead[ahead];
  }

  /** Whether the source matches a sticky pattern, from the next token on. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.peek().offset;
    return pattern.test(this.#text);
  }

  next(): Token {
    return this.#ahead.shift() ?? this.#scan();
  }

  /** Says how a bare % after a digit was read, where it could be read both ways. */
  get percentNote(): string | undefined {
    if (this.#hasPercentages) return "Read each % after a number as a percent sign. In LaTeX, that is \\%.";
    return this.#skippedPercent && "Read the % after a number as the start of a comment. For a percentage, write \\%.";
  }

  /** Decides whether the % at `offset` is a percent sign. All such signs in one text must be read in the same way. */
  #isPercentSign(offset: number): boolean {
    ENDS_CELL.lastIndex = HIDES_CELLS.lastIndex = offset;
    if (!/\d/.test(this.#text[offset - 1] ?? "")) return false;
    if (this.#hasPercentages || !ENDS_CELL.test(this.#text)) return this.#hasPercentages;
    this.#hasPercentages = HIDES_CELLS.test(this.#text);
    if (!this.#hasPercentages) this.#skippedPercent ??= { text: "%", offset, gap: "" };
    else if (this.#skippedPercent)
      throw errorAt(
        this.#skippedPercent,
        "A % starts a comment in LaTeX. For a percentage, write \\%.",
        "ambiguous-input",
      );
    return this.#hasPercentages;
  }

  #skipComment(): void {
    const [text, offset] = [this.#text, this.#position];
    const end = text.indexOf("\n", offset);
    this.#position = end < 0 ? text.length : end;
    const comment = { text: text.slice(offset, this.#position).trimEnd(), offset, gap: "" };
    if (/[^%\s]/.test(comment.text)) this.comments.push(comment);
  }

  /** Cuts out the token at `offset`. Large matrices are mostly digits and signs, so those bypass the slow pattern. */
  #writtenAt(offset: number): string {
    const text = this.#text;
    let end = offset;
    while (text[end] >= "0" && text[end] <= "9") end++;
    if (end > offset && text[end] < "\x80" && !(text[end + 1] >= "\x80")) return text.slice(offset, end);
    if (end === offset && "-+{}^_".includes(text[end] ?? "$")) return text[end];
    if (text[end] === "&" && end === offset && text[end + 1] !== "a") return "&";
    TOKEN.lastIndex = offset;
    return TOKEN.exec(text)?.[0] ?? "";
  }

  #scan(): Token {
    const pending = this.#pending.pop();
    if (pending) return pending;
    const text = this.#text;
    for (const start = this.#position; ; ) {
      const offset = this.#position;
      const first = text[offset] ?? "";
      if (first === " " || first === "~" || (first <= "\r" && first >= "\t")) this.#position++;
      else if (first === "%" && !(this.#isProse && /\d/.test(text[offset - 1] ?? ""))) {
        if (this.#isPercentSign(offset)) return { text: "\\%", offset: this.#position++, gap: "" };
        this.#skipComment();
      } else {
        const written = this.#writtenAt(offset);
        const end = first === "\\" ? endOfLayout(text, offset, written) : undefined;
        this.#position = end ?? offset + written.length;
        if (first === "\\" || first === "$") this.#isProse = false;
        if (end !== undefined) continue;
        const gap = text.slice(start, offset);
        if (first <= "9" && written !== "&amp;") return { text: written, offset, gap };
        const [piece, ...others] = this.#spelled(written, offset);
        this.#pending = others.reverse().map((other) => ({ text: other, offset, gap: "" }));
        return { text: piece, offset, gap };
      }
    }
  }

  /** Translates what was written into the tokens that the parser knows: x² is x^{2}, and λ is \lambda. */
  #spelled(written: string, offset: number): string[] {
    if (written.startsWith("\\\\")) return ["\\\\"];
    if (written.startsWith("\\") && written.endsWith("}")) return [SYNONYMS.get(written) ?? written.replace(/\s/, "")];
    if (written.startsWith("```")) return ["```"];
    if (written.startsWith("<") && written.length > 1) return [written[1] === "/" ? "</math>" : "<math>"];
    if (written < "\x80" || SYNONYMS.has(written)) return [SYNONYMS.get(written) ?? written];
    const mark = /^[⁺⁻]?[⁰¹²³⁴-⁹]+$/.test(written) ? "^" : /^[₀-₉ₐ-ₜᵢⱼ]/.test(written) ? "_" : undefined;
    if (!mark) return [this.#letterAt(written, offset)];
    return [
      mark,
      "{",
      ...(withPlainCharacters(written.slice(0, 200).normalize("NFKC")).match(/\d+|./g) ?? []),
      written.length > 200 ? "…" : "}",
    ];
  }
}

/** Names a Greek letter by its command. Either of ϕ and φ is \phi, unless the source has both. */
function greekLetters(source: string): (letter: string, offset: number) => string {
  let variants: string[] | undefined;
  return (letter, offset) => {
    variants ??= ["ϕφ", "ϵε", "θϑ"].flatMap(([usual, variant]) => (source.includes(usual) ? variant : []));
    const name = [...GREEK].find((entry) => entry[1] === letter)?.[0];
    return name === undefined ? letter : `\\${variants.includes(source[offset]) ? "var" : ""}${name}`;
  };
}
