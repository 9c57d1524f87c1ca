// Answers the form's question: one operation, with its arguments and options.

import { excerpt, unlessRefused, withProgress } from "@ringmat/basics";
import type { Settings } from "@ringmat/commands";
import { COMMANDS, type Result } from "@ringmat/commands";
import type { Certificate } from "@ringmat/proof";
import { toCoq } from "@ringmat/proof";
import { RingmatError } from "@ringmat/ring";
import type { Post, QuestionRequest } from "../protocol/messages.ts";
import { findOperation } from "../protocol/messages.ts";
import type { Run } from "./answers.ts";
import { copiesOf, hasCases, postAnswer, postSteps, Remarks } from "./answers.ts";
import { blocksOf } from "./blocks.ts";
import { readInputs, readSettings } from "./inputs.ts";

export async function answerQuestion(
  request: QuestionRequest,
  onProgress: Settings["onProgress"],
  post: Post,
): Promise<void> {
  const { question, wish } = request;
  const command = findOperation(COMMANDS, question.op);
  if (!command)
    throw new RingmatError(
      "invalid-argument",
      `There is no operation "${excerpt(question.op)}". Choose one from the list.`,
    );
  const inputs = await readInputs(command, request, post);
  if (typeof inputs === "string") {
    post({ kind: "hint", message: `Enter ${inputs}.` });
    return;
  }
  const settings = { ...readSettings(command, question), onProgress };
  if (wish === "json" || wish === "coq") {
    const { value } = command.run(inputs, { ...settings, certificate: true }) as { value: Certificate };
    post(
      wish === "coq"
        ? { kind: "download", name: "claim.v", text: toCoq(value) }
        : { kind: "download", name: "certificate.json", text: JSON.stringify(value) },
    );
    return;
  }
  const options = { digits: settings.digits, factor: settings.factor };
  const remarks = new Remarks();
  const answer = (): Run => ({
    command,
    inputs,
    settings,
    result: command.run(inputs, { ...settings, ...remarks.listeners }),
  });
  const steps = (): Result => {
    const run = command.settings?.includes("cases") ? unlessRefused(answer, undefined) : undefined;
    const cases = run && hasCases(run, remarks) && !settings.method;
    return command.run(inputs, { ...settings, steps: true, cases });
  };
  // Writing can take long too, since that is when an answer is factored.
  withProgress(onProgress, () => {
    if (wish) return postSteps(steps, options, post);
    const run = answer();
    return postAnswer(
      run,
      remarks,
      (shown = run.result) => ({ blocks: blocksOf(shown, options), copies: copiesOf(shown, options) }),
      post,
    );
  });
}
