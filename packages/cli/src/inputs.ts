import { createReadStream, existsSync, readFileSync, statSync } from "node:fs";
import { excerpt, located, withProgress } from "@ringmat/basics";
import { type Command, type Input, type Inputs, readInteger } from "@ringmat/commands";
import { symbolName } from "@ringmat/expression";
import { InputFile, withNamesAsNumbers } from "@ringmat/formats/internal";
import type { Argument, ArgumentOptions } from "@ringmat/language/internal";
import { matrixInputsOf, readArgument } from "@ringmat/language/internal";
import { RingmatError } from "@ringmat/ring";
import { fileError } from "./failure.ts";

const STANDARD_INPUT = "-";

interface InputOptions extends ArgumentOptions {
  readonly sheet?: readonly string[];
}

const FUNCTION_NAMES =
  /sqrt|\b(?:a|arc)?(?:sin|cos|tan|cot|sec|csc|exp|log|abs|conj)h?(?=[(²Α-ω^]| [A-Za-zΑ-ω]\b| [Α-ω])/g;

/** Guesses whether an argument names a file. Brackets, separators and lone numbers suggest a matrix instead. */
function looksLikePath(argument: string): boolean {
  if (
    /^\s*[[{]|[;\n]|\\begin|\\[a-z]+ ?\{|\([[(]/.test(argument) ||
    /^[-+]?[\d.]+(?:e[-+]?\d+|\/\d+)?$/i.test(argument)
  )
    return false;
  if (/\.[A-Za-z]\w*$/.test(argument)) return true;
  return (
    !/[,=^*+([]/.test(argument) && (!/\s/.test(argument) || /[A-Za-z]{3}/.test(argument.replace(FUNCTION_NAMES, "")))
  );
}

async function readStream(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    InputFile.requireSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readFile(path: string): Promise<Uint8Array> {
  try {
    const status = statSync(path);
    InputFile.requireSize(status.size);
    // A pipe or a device does not tell its size.
    return status.isFile() ? readFileSync(path) : await readStream(createReadStream(path));
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** Reads each matrix of one command. A single --sheet serves every workbook, and several serve one each, in turn. */
class MatrixParser {
  readonly #options: ArgumentOptions;
  readonly #sheets: readonly string[];
  #workbooks = 0;

  constructor({ sheet = [], ...options }: InputOptions) {
    this.#options = options;
    this.#sheets = sheet;
  }

  async parse(source: string | Uint8Array, input: Input, isSystem = false): Promise<Argument> {
    if (typeof source === "string" || new InputFile(source).binaryFormat !== "zip")
      return withProgress(this.#options.onProgress, () => readArgument(source, input, { ...this.#options, isSystem }));
    const sheet = this.#sheets[Math.min(this.#workbooks++, this.#sheets.length - 1)];
    const { openWorkbook } = await import("@ringmat/xlsx/internal");
    return { matrix: await (await openWorkbook(source)).read({ ...this.#options, sheet }) };
  }

  requireSheetsUsed(): void {
    const [sheets, workbooks] = [this.#sheets.length, this.#workbooks];
    if (sheets === 0 || sheets === workbooks || (sheets === 1 && workbooks > 0)) return;
    const problem =
      workbooks === 0 ? "no input is a .xlsx workbook" : `it is given ${sheets} times for ${workbooks} of them`;
    throw new RingmatError("invalid-argument", `--sheet chooses a sheet in each workbook, but ${problem}.`);
  }
}

async function readMatrix(
  argument: string,
  input: Input,
  name: string | undefined,
  parser: MatrixParser,
  isSystem = false,
): Promise<Argument> {
  // A vector may be a polynomial such as x or 1-2x.
  const isPolynomial = input.holds !== undefined && !/[A-Za-z]{3}|\.[A-Za-z]/.test(argument);
  const isFile =
    argument !== "" &&
    argument !== STANDARD_INPUT &&
    ((looksLikePath(argument) && !isPolynomial) || existsSync(argument));
  const source = isFile
    ? await readFile(argument)
    : argument === STANDARD_INPUT
      ? await readStream(process.stdin)
      : argument;
  try {
    return await parser.parse(source, input, isSystem);
  } catch (error) {
    const place = isFile ? excerpt(argument) : argument === STANDARD_INPUT ? "Standard input" : name;
    throw place ? located(error, place) : error;
  }
}

/** Reads JSON from the argument itself, from a file, or from standard input. */
async function readDocument(argument: string): Promise<string> {
  if (/^\s*[{[]/.test(argument)) return argument;
  return new InputFile(await (argument === STANDARD_INPUT ? readStream(process.stdin) : readFile(argument))).text();
}

/** Reads statements or equations from the argument itself, from a file of that name, or from standard input. */
async function readProblem(argument: string): Promise<string> {
  const isFile = existsSync(argument) || /^[\w./-]+\.[a-z]{2,4}$/.test(argument);
  if (!isFile && argument !== STANDARD_INPUT) return argument;
  return new InputFile(await (isFile ? readFile(argument) : readStream(process.stdin))).text();
}

/** Reads A and b from one argument. It is equations or an augmented matrix, or else it is b, and A comes from standard input. */
async function readSystem(argument: string, input: Input, parser: MatrixParser): Promise<Argument[]> {
  const read = await readMatrix(argument, input, undefined, parser, true);
  if (read.matrix.bar !== undefined || argument === STANDARD_INPUT || process.stdin.isTTY) return [read];
  const source = await readStream(process.stdin);
  return source.length === 0 ? [read] : [await parser.parse(source, input), read];
}

/** Puts in "" for an optional last argument that is left out. A lone list of names is that argument, after a piped matrix. */
function withOptionalArgument({ inputs }: Command, given: readonly string[]): readonly string[] {
  if (!inputs.at(-1)?.isOptional || given.length >= inputs.length) return given;
  if (inputs.at(-1)?.kind === "matrix") return [...given, ""];
  const isNames = (argument: string): boolean =>
    symbolName.splitList(argument).every((name) => symbolName.isValid(symbolName.tidy(name))) && !existsSync(argument);
  const isPiped = inputs[0].kind === "matrix" && !process.stdin.isTTY;
  return isPiped && given.length === inputs.length - 1 && isNames(given[given.length - 1]) ? given : [...given, ""];
}

/** Reads each argument by its kind. Where one is missing, the first matrix comes from standard input. */
async function readArguments(command: Command, written: readonly string[], parser: MatrixParser): Promise<Inputs> {
  const given = withOptionalArgument(command, written);
  const more = command.takesMore ? given.slice(command.inputs.length) : [];
  const inputs = [
    ...command.inputs,
    ...more.map(
      (_, k): Input => ({
        ...command.inputs[command.inputs.length - 1],
        name: `Matrix ${command.inputs.length + k + 1}`,
      }),
    ),
  ];
  const matrices: Argument[] = [];
  const integers: bigint[] = [];
  const texts: string[] = [];
  if (command.takesAugmented && (given.length === 1 || (given.length === 0 && !process.stdin.isTTY))) {
    return { integers, texts, ...matrixInputsOf(await readSystem(given[0] ?? STANDARD_INPUT, inputs[0], parser)) };
  }
  const args =
    given.length === inputs.length - 1 &&
    ["matrix", "document", "problem"].includes(inputs[0].kind) &&
    !process.stdin.isTTY
      ? [STANDARD_INPUT, ...given]
      : given;
  if (args.length !== inputs.length) {
    const usage = `${command.name} takes ${inputs.map(({ name }) => name).join(", ") || "only options"}, but got ${written.length} arguments`;
    throw new RingmatError("invalid-argument", `${usage}. Put each matrix in quotes, as in "[1 2; 3 4]".`);
  }
  if (args.filter((argument) => argument === STANDARD_INPUT).length > 1) {
    throw new RingmatError("invalid-argument", "Standard input can give only one matrix.");
  }
  for (const [k, input] of inputs.entries()) {
    const { name, kind, isOptional } = input;
    if (kind === "integer") integers.push(readInteger(name, args[k]));
    else if (kind === "text") texts.push(args[k]);
    else if (kind === "document") texts.push(await readDocument(args[k]));
    else if (kind === "problem") texts.push(await readProblem(args[k]));
    else if (args[k] !== "" || !isOptional)
      matrices.push(await readMatrix(args[k], input, inputs.length > 1 ? name : undefined, parser));
  }
  return { integers, texts, ...matrixInputsOf(matrices) };
}

export async function readInputs(command: Command, given: readonly string[], options: InputOptions): Promise<Inputs> {
  const parser = new MatrixParser(options);
  const inputs = await readArguments(command, given, parser);
  parser.requireSheetsUsed();
  const { constants, ring } = options;
  const isDocument = command.inputs.some(({ kind }) => kind === "document");
  const texts = constants && !isDocument ? inputs.texts.map((text) => withNamesAsNumbers(text, ring)) : inputs.texts;
  return { ...inputs, texts, ring };
}
