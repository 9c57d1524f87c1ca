import type { Command, Settings } from "@ringmat/commands";
import type { FormatOptions, ParseOptions } from "@ringmat/formats";
import { writeResult } from "@ringmat/formats/internal";
import { parseRing } from "@ringmat/ring";
import { readInputs } from "./inputs.ts";
import { formatOfName, requireWritable, writeWhole } from "./output.ts";
import { ProgressBar } from "./progress.ts";

export interface Flags extends Settings, FormatOptions, Omit<ParseOptions, "ring" | "format"> {
  readonly ring?: string;
  readonly inputFormat?: ParseOptions["format"];
  readonly output?: string;
  readonly full?: boolean;
}

/** Reads, computes and writes. The answer alone goes to standard output, or to the file. */
export async function run(command: Command, args: readonly string[], flags: Flags): Promise<void> {
  const { ring, inputFormat, output, full } = flags;
  if (output !== undefined) requireWritable(output);
  const bar = process.stderr.isTTY && process.env.TERM !== "dumb" ? new ProgressBar() : undefined;
  const told = new Set<string>();
  const onNote = (note: string): void => {
    bar?.clear();
    if (!told.has(note)) process.stderr.write(`${note}\n`);
    told.add(note);
  };
  const inputs = await readInputs(command, args, {
    ...flags,
    ring: ring === undefined ? undefined : parseRing(ring),
    format: inputFormat,
    onNote,
  });
  const settings: Settings = {
    ...flags,
    onNote,
    onAssumption: (polynomial) => onNote(`Assuming ${polynomial} != 0.`),
    onProgress: bar && ((progress) => bar.update(progress)),
  };
  const format = flags.format ?? (output === undefined ? undefined : formatOfName(output));
  const shorten = output === undefined && process.stdout.isTTY && !full;
  let text: string;
  try {
    text = `${writeResult(command.run(inputs, settings), { ...flags, format, shorten })}\n`;
  } finally {
    bar?.clear();
  }
  if (output === undefined) process.stdout.write(text);
  else writeWhole(output, text);
  if (shorten && text.includes("...")) onNote("The answer is shortened. Use --full, --output or a pipe for all of it.");
}
