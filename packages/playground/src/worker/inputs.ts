import type { Command, Input, Inputs, Settings } from "@ringmat/commands";
import { assumptionNote, readDigits, readInteger, readRing, SETTINGS } from "@ringmat/commands";
import { type ParseOptions, parseMatrix } from "@ringmat/formats";
import { InputFile, resultOf, withNamesAsNumbers } from "@ringmat/formats/internal";
import { type Argument, type ArgumentOptions, matrixInputsOf, readArgument } from "@ringmat/language/internal";
import type { Matrix } from "@ringmat/matrix";
import { QQ, ZZ } from "@ringmat/ring";
import type { Post, QuestionRequest } from "../protocol/messages.ts";
import { ARGUMENT_KEYS, type BinaryFile, MAX_GRID_SIDE, ownSettings, type Question } from "../protocol/messages.ts";
import { blockOf } from "./blocks.ts";
import { FieldError, inField } from "./failure.ts";
import { withRemedies } from "./remedies.ts";

export function describeMatrix({ rows, cols, ring }: Matrix): string {
  return `${rows}×${cols} over ${ring === ZZ ? "the integers, ZZ" : ring === QQ ? "the fractions, QQ" : ring}`;
}

/** Gives the entries as text, if the matrix fits a grid. */
export function gridCellsOf(a: Matrix): string[][] | undefined {
  return Math.max(a.rows, a.cols) <= MAX_GRID_SIDE && !a.isEmpty() ? a.toStrings() : undefined;
}

/** Reads the options that say how text becomes a matrix. */
export function readParseOptions(question: Question, onNote?: (note: string) => void): ParseOptions {
  const choice = (key: string): boolean | undefined => (question[key] ? question[key] === "yes" : undefined);
  // `parseMatrix` itself refuses an unknown decimal mark.
  return {
    ring: question.ring ? inField("ring", () => readRing(question.ring, onNote)) : undefined,
    header: choice("header"),
    rowLabels: choice("rowLabels"),
    constants: choice("constants"),
    decimal: question.decimal || undefined,
    format: question.format === "matlab" ? question.format : undefined,
  } as ParseOptions;
}

export function readWriteOptions({ digits, factor }: Question): { digits: number | undefined; factor: boolean } {
  return { digits: digits ? inField("digits", () => readDigits(digits)) : undefined, factor: factor === "yes" };
}

export async function parseFile(
  key: string,
  { content, sheet }: BinaryFile,
  options: ParseOptions,
  post: Post,
): Promise<Matrix> {
  try {
    const bytes = new Uint8Array(await content.arrayBuffer());
    if (new InputFile(bytes).binaryFormat !== "zip") return parseMatrix(bytes, options);
    const { openWorkbook } = await import("@ringmat/xlsx/internal");
    const workbook = await openWorkbook(bytes);
    post({ kind: "sheets", key, names: [...workbook.sheetNames] });
    return await workbook.read({ ...options, sheet });
  } catch (error) {
    throw new FieldError(key, error);
  }
}

async function readMatrix(
  key: string,
  source: string | BinaryFile,
  input: Input,
  given: ArgumentOptions,
  ringNotes: readonly string[],
  post: Post,
): Promise<Argument> {
  const notes = [...ringNotes];
  const options = {
    ...given,
    onNote: (note: string) => notes.push(note),
    onAssumption: (p: unknown) => notes.push(assumptionNote(p)),
  };
  const isText = typeof source === "string";
  const read = isText
    ? inField(key, () => readArgument(source, input, options))
    : { matrix: await parseFile(key, source, options, post) };
  const a = read.matrix;
  const { latex, pattern, text: plain } = blockOf(resultOf(a), {});
  post({
    kind: "understood",
    key,
    summary: [`Read as ${describeMatrix(a)}.`, ...notes.map((note) => withRemedies(note).message)].join(" "),
    block: pattern ? { pattern } : { latex, text: plain },
    cells: gridCellsOf(a),
    bar: a.bar,
    text: isText ? undefined : String(a),
  });
  return read;
}

/** Reads the arguments, and tells the page how each matrix was read. If one is missing, it gives that argument's name. */
export async function readInputs(
  command: Command,
  { question, files }: QuestionRequest,
  post: Post,
): Promise<Inputs | string> {
  const ringNotes: string[] = [];
  const options: ArgumentOptions = {
    ...readParseOptions(question, (note) => ringNotes.push(note)),
    for: question.for || undefined,
    isSystem: command.takesAugmented && !question[ARGUMENT_KEYS[1]]?.trim(),
  };
  const matrices: Argument[] = [];
  const integers: bigint[] = [];
  const texts: string[] = [];
  for (const [k, input] of command.inputs.entries()) {
    const { name, kind, isOptional } = input;
    const key = ARGUMENT_KEYS[k];
    if (kind === "matrix" && files[key]) {
      matrices.push(await readMatrix(key, files[key], input, options, ringNotes, post));
      continue;
    }
    const text = question[key] ?? "";
    if (text.trim() === "" && !isOptional) {
      if (command.takesAugmented && matrices[0]?.matrix.bar !== undefined) break;
      return name;
    }
    if (text.trim() === "" && kind === "matrix") continue;
    const several = command.takesMore && k === command.inputs.length - 1 ? text.trim().split(/\n\s*\n/) : [text];
    if (kind === "matrix")
      for (const one of several) matrices.push(await readMatrix(key, one, input, options, ringNotes, post));
    else if (kind === "integer") integers.push(inField(key, () => readInteger(name, text.trim())));
    else texts.push(options.constants && kind !== "document" ? withNamesAsNumbers(text, options.ring) : text);
  }
  return { ...matrixInputsOf(matrices), integers, texts, ring: options.ring };
}

/** Reads the settings that the command takes, and ignores the rest of the question. */
export function readSettings(command: Command, question: Question): Settings & { readonly factor: boolean } {
  const given = ownSettings(command).filter((name) => question[name]);
  const own = given.map((name) => {
    const setting = SETTINGS[name];
    return [name, "flag" in setting ? question[name] === "yes" : question[name]];
  });
  const { method } = question;
  return {
    ...Object.fromEntries(own),
    method: (command.methods && method) || undefined,
    ...readWriteOptions(question),
  };
}
