import { withProgress } from "@ringmat/basics";
import type { Command, Settings } from "@ringmat/commands";
import { assumptionNote, readRing } from "@ringmat/commands";
import type { FormatOptions, ParseOptions } from "@ringmat/formats";
import type { Matrix } from "@ringmat/matrix";
import { workBefore } from "@ringmat/proof/internal";
import { RingmatError } from "@ringmat/ring";
import { symbolsOf } from "@ringmat/ring/internal";
import { chunksOf, formatOfName, isReadByPeople, type OutputFormat } from "./answer.ts";
import { readInputs } from "./inputs.ts";
import { destinationOf, isTerminal, writeAnswer } from "./output.ts";
import { ProgressBar } from "./progress.ts";
import { writeToStandardError } from "./streams.ts";
import { runOnThreads } from "./threads.ts";

export interface Flags extends Settings, Omit<FormatOptions, "format">, Omit<ParseOptions, "ring" | "format"> {
  readonly ring?: string;
  readonly format?: OutputFormat;
  readonly inputFormat?: ParseOptions["format"];
  readonly sheet?: readonly string[];
  readonly output?: string;
  readonly full?: boolean;
  readonly threads?: number;
}

/** Points to --constants where `e` or `pi` is a symbol, since --digits leaves a symbol as it is. */
function noteUnroundedConstants(matrices: readonly Matrix[], onNote: (note: string) => void): void {
  const names = ["e", "pi"].filter((name) => matrices.some(({ ring }) => symbolsOf(ring).includes(name)));
  if (names.length === 0) return;
  const [verb, numbers] = names.length === 1 ? ["is a symbol", "number"] : ["are symbols", "numbers"];
  onNote(`${names.join(" and ")} ${verb} here. For the ${numbers}, give --constants.`);
}

/** Reads, computes and writes. The answer alone goes to standard output, or to the file. */
export async function run(command: Command, args: readonly string[], flags: Flags): Promise<void> {
  const { ring, inputFormat, output, full } = flags;
  const bar = process.stderr.isTTY && process.env.TERM !== "dumb" ? new ProgressBar() : undefined;
  const told = new Set<string>();
  const onNote = (note: string): void => {
    bar?.clear();
    if (!told.has(note)) writeToStandardError(`${note}\n`);
    told.add(note);
  };
  const format =
    flags.format ?? (flags.standalone ? "latex" : output === undefined ? undefined : formatOfName(output, onNote));
  if (format === "coq" && !command.settings?.includes("certificate")) {
    throw new RingmatError(
      "unsupported",
      `Coq files are written for det, charpoly, inverse, solve and rank, and not for ${command.name}.`,
    );
  }
  const destination = destinationOf(output);
  if (format === "xlsx" && isTerminal(destination))
    throw new RingmatError("invalid-argument", "A workbook is no text for a terminal. Give --output answer.xlsx.");
  const settings: Settings = {
    ...flags,
    onNote,
    isForPrograms: !isReadByPeople(format),
    certificate: flags.certificate || format === "coq",
    onRefusal() {
      process.exitCode = 1;
    },
    onAssumption: (polynomial) => onNote(assumptionNote(polynomial)),
    onProgress: bar && ((progress) => bar.update(progress)),
  };
  const shorten = output === undefined && process.stdout.isTTY && !full;
  const { onProgress } = settings;
  try {
    const inputs = await readInputs(command, args, {
      ...flags,
      ring: ring === undefined ? undefined : withProgress(onProgress, () => readRing(ring, onNote)),
      format: inputFormat,
      onNote,
      onProgress,
      onAssumption: settings.onAssumption,
    });
    if (flags.digits !== undefined && !flags.constants && !ring) noteUnroundedConstants(inputs.matrices, onNote);
    const result = (await runOnThreads(command.name, inputs.matrices, settings)) ?? command.run(inputs, settings);
    const chunks = await chunksOf(result, format, { ...flags, shorten, onNote, onProgress });
    await writeAnswer(destination, bar?.during(chunks) ?? chunks);
  } catch (error) {
    // The steps up to a refusal are its reason. A file stays as it was.
    const work = output === undefined && format !== "xlsx" ? workBefore(error) : undefined;
    if (work) await writeAnswer(destination, await chunksOf(work, format, { ...flags, shorten, onNote }));
    throw error;
  } finally {
    bar?.clear();
  }
}
