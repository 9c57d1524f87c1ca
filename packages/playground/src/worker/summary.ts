// The facts of a matrix that stands alone. They are sent one by one, the quick ones first, and the page ends the work in time.

import { attempt, range } from "@ringmat/basics";
import type { Result } from "@ringmat/commands";
import { findCommand } from "@ringmat/commands";
import type { FormatOptions } from "@ringmat/formats";
import type { Matrix } from "@ringmat/matrix";
import { RingmatError } from "@ringmat/ring";
import type { Post } from "../protocol/messages.ts";
import { postScenes, Remarks } from "./answers.ts";
import { blocksOf } from "./blocks.ts";
import { isRefusal } from "./failure.ts";
import { eigenpairsOf, mapScenes } from "./scenes/spectra.ts";

/** A larger inverse or spectrum would fill the screen. */
const MAX_SHOWN_SIZE = 8;

export function postSummary(a: Matrix, options: FormatOptions, post: Post): void {
  const fact = (label: string, operation: string, shown = (result: Result): Result => result): Result | undefined => {
    const remarks = new Remarks();
    const result = attempt(() =>
      findCommand(operation)?.run({ matrices: [a], integers: [], texts: [] }, { ...options, ...remarks.listeners }),
    );
    if (result instanceof RingmatError || !result) {
      if (isRefusal(result)) post({ kind: "blocks", blocks: [{ sentence: [label] }, { sentence: ["none"] }] });
      return undefined;
    }
    const assumed = remarks
      .notes()
      .filter(({ pieces }) => pieces.length > 1)
      .map(({ pieces }) => ({ sentence: pieces }));
    post({ kind: "blocks", blocks: [{ sentence: [label] }, ...blocksOf(shown(result), options), ...assumed] });
    return result;
  };
  post({ kind: "blocks", blocks: [{ sentence: ["size"] }, { sentence: [`${a.rows}×${a.cols}`] }] });
  fact("rank", "rank");
  if (!a.isSquare()) return;
  fact("determinant", "det");
  if (a.rows > MAX_SHOWN_SIZE) return;
  fact("inverse", "inverse");
  const spaces = fact("eigenvalues", "eigen", eigenvaluesOf);
  if (spaces) postScenes(() => mapScenes(a, eigenpairsOf(spaces)), post);
}

/** Lists each eigenvalue as often as its multiplicity. Where the result names parts of them, it stays whole. */
function eigenvaluesOf(spaces: Result): Result {
  const items = (spaces.kind === "list" ? spaces.items : []).map((item) =>
    Object.values(item.kind === "parts" ? item.parts : {}),
  );
  if (!items.every((parts) => parts.length === 4 && parts[1].kind === "plain")) return spaces;
  const counted = ([value, count]: Result[]): Result[] =>
    range(count.kind === "plain" ? Number(count.value) : 1).map(() => value);
  return { kind: "list", items: items.flatMap(counted) };
}
