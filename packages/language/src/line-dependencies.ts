// Which lines of a worksheet need which others.

import { unlessRefused } from "@ringmat/basics";
import { GREEK, hasOwnMeaning, statementsOf } from "@ringmat/expression";
import { assignedName, readLine } from "./lines/line.ts";
import { isOperation } from "./names.ts";
import { isOptionName } from "./operations/options.ts";
import { namesDefinedBy } from "./session.ts";

interface Names {
  readonly isComment: boolean;
  readonly defined: readonly string[];
  readonly words: readonly string[];
}

/** Lists the names of a text as the language spells them. Reading word by word also reaches into brackets and quotes. */
function wordsOf(text: string): string[] {
  const runs = new Set(text.replace(/#.*/g, "").match(/\p{L}(?:_\{[^{}]*\}|[\p{L}\p{M}\p{N}_])*/gu));
  const spelled = (run: string): string[] =>
    statementsOf(run)
      .flat()
      .map((token) => token.text);
  return [...runs].flatMap((run) => [run, ...unlessRefused(() => spelled(run), [])]);
}

/** A line that cannot be read still defines its first name, so that the lines below wait for it and take no symbol in its place. */
function namesOf(written: string): Names {
  const first = [unlessRefused(() => assignedName(written), undefined) ?? []].flat();
  const read = (): Names => {
    const line = readLine(written);
    if (line.kind === "comment") return { isComment: true, defined: [], words: [] };
    return {
      isComment: false,
      defined: line.kind === "pasted" ? first : namesDefinedBy(line.text),
      words: wordsOf(
        line.kind === "statements" && first.length > 0 ? line.text.slice(line.text.indexOf("=")) : line.text,
      ),
    };
  };
  return unlessRefused(read, { isComment: false, defined: first, words: [] });
}

/** A word such as AB may be a product of names, unless it has a meaning as a whole. */
function mayUse(word: string, name: string): boolean {
  return (
    word === name ||
    (word.includes(name) && !isOperation(word) && !hasOwnMeaning(word) && !isOptionName(word) && !GREEK.has(word))
  );
}

/** Gives each line the places of the earlier lines whose names it may use, in order. A comment gets `undefined`. */
export function dependenciesOf(lines: readonly string[]): (number[] | undefined)[] {
  const definers = new Map<string, number>();
  return lines.map(namesOf).map(({ isComment, defined, words }, place) => {
    if (isComment) return undefined;
    const needed = [...definers].filter(([name]) => words.some((word) => mayUse(word, name))).map(([, at]) => at);
    for (const name of [...defined, "ans"]) definers.set(name, place);
    return [...new Set(needed)].sort((a, b) => a - b);
  });
}
