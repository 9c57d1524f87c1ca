// The thread that holds the variables of the REPL, so that the main thread can hear Ctrl-C while this one computes.

import { parentPort, workerData } from "node:worker_threads";
import { withProgress } from "@ringmat/basics";
import { assumptionNote, readRing } from "@ringmat/commands";
import { WRITE_FORMATS, writeResult } from "@ringmat/formats/internal";
import { helpOn, resultOfOutcome, Session } from "@ringmat/language/internal";
import { isReadByPeople } from "./answer.ts";
import { messageOf } from "./failure.ts";
import type { Flags } from "./run.ts";

export interface WorkerSetup {
  readonly flags: Flags;
  /** Its first word is set to 1 to stop the computation. */
  readonly stop: Int32Array;
}

/** What one input gave. */
export interface Reply {
  readonly notes: string;
  readonly answer: string;
  readonly error?: string;
  readonly names: readonly string[];
  /** Whether the input ran, even if its value could not be printed. */
  readonly hasChanged: boolean;
}

const STOPPED = Symbol("stopped");

export function serveRepl(): void {
  const { flags, stop }: WorkerSetup = workerData;
  const session = new Session();
  const ring = flags.ring === undefined ? undefined : readRing(flags.ring);
  const format = WRITE_FORMATS.find((own) => own === flags.format);
  const onProgress = (): void => {
    if (Atomics.load(stop, 0) !== 0) throw STOPPED;
  };
  const replyTo = (text: string): Omit<Reply, "names" | "hasChanged"> => {
    const notes = new Set<string>();
    const onNote = (note: string): void => void notes.add(`${note}\n`);
    const settings = {
      ...flags,
      isForPrograms: !isReadByPeople(format),
      onNote,
      onProgress,
      onAssumption: (p: unknown) => onNote(assumptionNote(p)),
    };
    try {
      const topic = /^\s*help\b\s*\(?([\w-]*)\)?\s*$/.exec(text)?.[1];
      const outcome = topic === undefined ? session.run(text, { ring, settings }) : undefined;
      // A semicolon at the end keeps the value from being printed.
      const write = (): string | undefined =>
        outcome && !/;\s*$/.test(text)
          ? writeResult(resultOfOutcome(outcome, { ring, settings }), { ...flags, format, shorten: !flags.full })
          : undefined;
      const answer = topic === undefined ? withProgress(onProgress, write) : helpOn(topic);
      return { notes: [...notes].join(""), answer: answer === undefined ? "" : `${answer}\n` };
    } catch (error) {
      return { notes: "", answer: "", error: error === STOPPED ? "Stopped." : messageOf(error) };
    }
  };
  parentPort?.on("message", (text: string) => {
    const before = session.revision;
    parentPort?.postMessage({
      ...replyTo(text),
      names: session.names,
      hasChanged: session.revision !== before,
    } satisfies Reply);
  });
}
