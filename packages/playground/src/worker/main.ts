import { withProgress } from "@ringmat/basics";
import type { Command, Settings } from "@ringmat/commands";
import { COMMANDS, SETTINGS } from "@ringmat/commands";
import { dependenciesOf, searchWordsOf } from "@ringmat/language/internal";
import { hasCoqProof } from "@ringmat/proof/internal";
import type { Catalogue, Operation, Post, Request } from "../protocol/messages.ts";
import { LOADING_FAILED } from "../protocol/messages.ts";
import { postSteps } from "./answers.ts";
import { postDocument } from "./document.ts";
import { failureOf } from "./failure.ts";
import { answerLine, Chain } from "./lines.ts";
import { isLoading, loaded } from "./on-demand.ts";
import { answerPractice } from "./practice.ts";
import { answerQuestion } from "./question.ts";
import { readForLine } from "./reading.ts";
import { postSummary } from "./summary.ts";

const REPORT_MS = 100;

/** The page gets the table without its functions, and so never loads the library. */
function catalogue(): Catalogue {
  const described = (command: Command): Operation => ({
    ...JSON.parse(JSON.stringify(command)),
    words: searchWordsOf(command),
  });
  const topics = Object.entries(COMMANDS).map(([topic, commands]) => [topic, commands.map(described)]);
  const coqOperations = Object.values(COMMANDS).flatMap((commands) =>
    commands.map(({ name }) => name).filter(hasCoqProof),
  );
  return { topics: Object.fromEntries(topics), settings: SETTINGS, coqOperations };
}

async function work(request: Request, post: Post): Promise<void> {
  let reported = performance.now();
  const onProgress: Settings["onProgress"] = (progress) => {
    if (performance.now() - reported < REPORT_MS) return;
    reported = performance.now();
    self.postMessage({ kind: "progress", progress });
  };
  if (request.kind === "catalogue") return post({ kind: "catalogue", catalogue: catalogue() });
  if (request.kind === "plan") return post({ kind: "plan", needs: dependenciesOf(request.lines) });
  if (request.kind === "question") return answerQuestion(request, onProgress, post);
  if (request.kind === "read") return readForLine(request.source, request.options, post);
  if (request.kind === "practice") return post(answerPractice(request));
  const chain = new Chain(request, onProgress);
  return withProgress(onProgress, () => {
    if (request.kind === "document") return postDocument(chain, request.entries, request.format, post);
    if (request.kind === "steps") return postSteps(() => chain.steps(chain.last.key), chain.options, post);
    if (request.kind === "line") return answerLine(chain, post);
    const { value } = chain.computed(chain.last.key).outcome;
    return value.kind === "matrix" ? postSummary(value.matrix, chain.options, post) : undefined;
  });
}

/** Does the work again after each part of the library that it missed. A reply that was sent already is not repeated. */
async function answer(request: Request, sent = 0): Promise<void> {
  let count = 0;
  const post: Post = (reply) => {
    if (!isLoading() && ++count > sent) self.postMessage(reply);
  };
  self.postMessage({ kind: "started" });
  await work(request, post).catch((error) => post(failureOf(error)));
  if (!isLoading()) return;
  self.postMessage({ kind: "loading" });
  await loaded().then(
    () => answer(request, Math.max(count, sent)),
    () => self.postMessage({ kind: "error", message: LOADING_FAILED }),
  );
}

// The page sends the next request only after this one is done.
self.addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  await answer(data);
  self.postMessage({ kind: "done" });
});
