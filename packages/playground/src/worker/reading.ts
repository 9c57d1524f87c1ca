// Turns a paste or a file into text for a line, and into the cells of a grid.

import { parseMatrix } from "@ringmat/formats";
import type { BinaryFile, Post, Question } from "../protocol/messages.ts";
import { literalOfCells } from "../protocol/messages.ts";
import { gridCellsOf, parseFile, readParseOptions } from "./inputs.ts";
import { withRemedies } from "./remedies.ts";

export async function readForLine(source: string | BinaryFile, question: Question, post: Post): Promise<void> {
  const notes: string[] = [];
  const options = { ...readParseOptions(question), onNote: (note: string) => notes.push(withRemedies(note).message) };
  const a = typeof source === "string" ? parseMatrix(source, options) : await parseFile("", source, options, post);
  // Residues and empty shapes have no literal, so JSON keeps them.
  const isLiteral = !a.isEmpty() && (a.ring.characteristic === 0n || a.ring === options.ring);
  post({
    kind: "understood",
    key: "",
    summary: notes.join(" "),
    block: {},
    cells: gridCellsOf(a),
    bar: a.bar,
    text: isLiteral ? literalOfCells(a.toStrings(), a.bar) : JSON.stringify(a),
  });
}
