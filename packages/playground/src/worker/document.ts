// Writes a worksheet as a LaTeX document or as Markdown.

import { unlessRefused } from "@ringmat/basics";
import type { Result } from "@ringmat/commands";
import type { Paragraph } from "@ringmat/formats/internal";
import { resultOf, writeResult } from "@ringmat/formats/internal";
import type { Entry, Post } from "../protocol/messages.ts";
import { hasCases, viewOf } from "./answers.ts";
import { type Chain, withName } from "./lines.ts";

function paragraphsOf(result: Result, depth: number): readonly Paragraph[] {
  if (result.kind !== "prose") return [{ sentence: [], display: result, isAnswer: true }];
  return result.paragraphs.map((paragraph) => ({
    ...paragraph,
    title: undefined,
    depth: depth + (paragraph.depth ?? 0),
  }));
}

function answerParagraphs(chain: Chain, key: number, hasSteps: boolean): Paragraph[] {
  const { outcome, remarks } = chain.computed(key);
  const { call, name, isWrittenOut } = outcome;
  const cases =
    call && hasCases(call, remarks) ? unlessRefused(() => viewOf(call, { cases: true }), undefined) : undefined;
  const steps = hasSteps ? unlessRefused(() => paragraphsOf(chain.steps(key), 0), []) : [];
  const notes = remarks
    .notes(Boolean(cases))
    .flatMap(({ pieces: [words, formula] }) => (formula ? [] : [{ sentence: [String(words)] }]));
  const assumed = (cases ? [] : [...remarks.assumptions.values()]).map((display) => ({
    sentence: ["This is assumed not to be 0:"],
    display,
  }));
  return [
    ...(isWrittenOut ? [] : [{ sentence: [outcome.reading(), ":"] }]),
    ...paragraphsOf(cases ?? withName(chain.result(key), name), 1),
    ...[...notes, ...assumed, ...steps].map((paragraph: Paragraph) => ({
      ...paragraph,
      depth: 1 + (paragraph.depth ?? 0),
    })),
  ];
}

export function postDocument(chain: Chain, entries: readonly Entry[], format: "latex" | "markdown", post: Post): void {
  const paragraphs = entries.flatMap((entry): Paragraph[] =>
    typeof entry === "string"
      ? [{ sentence: [entry.replace(/\s+/g, " ")] }]
      : answerParagraphs(chain, entry.key, entry.hasSteps),
  );
  const prose: Result = { kind: "prose", symbols: [], paragraphs, data: resultOf([]) };
  const text = writeResult(prose, { ...chain.options, format, standalone: format === "latex" });
  post({ kind: "download", name: format === "latex" ? "worksheet.tex" : "worksheet.md", text: `${text}\n` });
}
