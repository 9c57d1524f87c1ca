// The pages of help, and the advice on a word that names no operation.

import { excerpt } from "@ringmat/basics";
import { COMMANDS, type Command, nearestName, operationNames } from "@ringmat/commands";
import { RingmatError } from "@ringmat/ring";
import type { Command as Program } from "commander";

/** The operations that the first page of help shows. */
export const MOST_WANTED = [
  ...["eval", "repl", "solve", "rref", "det", "inverse", "rank", "nullspace", "mul", "power", "charpoly"],
  ...["eigen", "diagonalize", "basis", "is-independent", "project", "matrix-of", "ode", "qr", "svd", "help"],
];

function keyOfTopic(topic: string): string {
  return topic.toLowerCase().replace(" and proof", "").replace(" ", "-");
}

/** Lists the topics as `help` takes them. */
export function topicKeys(): string[] {
  return Object.keys(COMMANDS).map(keyOfTopic);
}

export function overview(): string {
  return `
"ringmat help TOPIC" lists the other operations. The topics are all,
  ${topicKeys()
    .join(", ")
    .replace(/(.{60,}?) /g, "$1\n  ")}.
"ringmat det --help" shows an operation's own options.
"ringmat completion bash" or "zsh" writes a script for the Tab key.

A matrix is literal text, an expression, a file, or standard input (left out, or "-").

Examples:
  ringmat solve "2x + y = 0; x + 2y = 3"
  ringmat solve "kx + y = 1; x + ky = 1" --cases
  ringmat eval "A = [1 2; 3 4]; A^2 - 3A + 2I"
  ringmat inverse "[2 1; 1 3]" --steps
  ringmat inverse "[3 3; 2 5]" --ring "Zmod(26)"
  ringmat inverse "[1 sqrt(2); i 3]" --digits 6
  ringmat det "[1 a a^2; 1 b b^2; 1 c c^2]" --factor
  ringmat det "[1 2; 3 4]" --certificate | ringmat verify
  ringmat rref data.csv --format latex

The exit status is 0 for an answer, 1 where mathematics says no, and 2 for any other error.`;
}

/** Lists the operations of a topic, or of all, or explains one operation. */
export function showHelp(program: Program, word: string | undefined, writeOut: (text: string) => void): void {
  const topics = Object.entries(COMMANDS).filter(
    ([topic]) => word === "all" || keyOfTopic(topic) === word?.toLowerCase(),
  );
  const operation = program.commands.find((own) => own.name() === word || own.aliases().includes(word ?? ""));
  if (word === undefined || (operation && topics.length === 0)) (operation ?? program).help();
  if (topics.length === 0) throw unknownWord("topic or operation", word ?? "", topicKeys());
  const lineOf = ({ name, summary }: Command): string => `  ${name.padEnd(25)} ${summary}\n`;
  writeOut(topics.map(([topic, commands]) => `${topic}:\n${commands.map(lineOf).join("")}`).join("\n"));
}

export function unknownWord(what: string, word: string, others: readonly string[]): RingmatError {
  const nearest = nearestName(word, [...others, ...operationNames()]);
  const advice = nearest
    ? `Did you mean ${nearest}?`
    : /[[(=]/.test(word)
      ? "For an expression, put eval before it."
      : '"ringmat help all" lists them.';
  return new RingmatError("invalid-argument", `There is no ${what} "${excerpt(word)}". ${advice}`);
}
