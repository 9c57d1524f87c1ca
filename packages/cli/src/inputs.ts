import { existsSync, readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Command, Inputs } from "@ringmat/commands";
import { type ParseOptions, parseMatrix } from "@ringmat/formats";
import type { Matrix } from "@ringmat/matrix";
import { RingmatError } from "@ringmat/ring";
import { excerpt, located } from "@ringmat/ring/internal";

const STANDARD_INPUT = "-";

/** Text with no bracket and no separator is far more likely a file's name than a 1×1 matrix, unless it is a number. */
function looksLikePath(argument: string): boolean {
  if (/[[\];,\n]/.test(argument)) return false;
  return (
    /\.[A-Za-z]\w*$/.test(argument) || (!/\s/.test(argument) && !/^[-+]?[\d.]+(?:e[-+]?\d+|\/\d+)?$/i.test(argument))
  );
}

function readFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = {
      ENOENT: "there is no such file. Put a matrix in brackets, as in [1 2; 3 4]",
      EISDIR: "it is a folder",
      EACCES: "permission is denied",
    };
    throw new RingmatError("invalid-argument", `Cannot read "${excerpt(path)}": ${reasons[code ?? ""] ?? message}.`);
  }
}

async function readMatrix(argument: string, options: ParseOptions): Promise<Matrix> {
  if (argument === STANDARD_INPUT) return parseMatrix(await buffer(process.stdin), options);
  const isFile = argument !== "" && (looksLikePath(argument) || existsSync(argument));
  return parseMatrix(isFile ? readFile(argument) : argument, options);
}

function readInteger(name: string, argument: string): bigint {
  if (/^[-+]?\d+$/.test(argument)) return BigInt(argument);
  throw new RingmatError("invalid-argument", `The ${name} must be an integer, but is "${excerpt(argument)}".`);
}

/** Where one argument is missing, the first matrix comes from standard input. */
export async function readInputs(command: Command, given: readonly string[], options: ParseOptions): Promise<Inputs> {
  const { inputs } = command;
  const args = given.length === inputs.length - 1 && !process.stdin.isTTY ? [STANDARD_INPUT, ...given] : given;
  if (args.length !== inputs.length) {
    const usage = `${command.name} takes ${inputs.map(({ name }) => name).join(", ")}, but got ${given.length} arguments`;
    throw new RingmatError("invalid-argument", `${usage}. Put each matrix in quotes, as in "[1 2; 3 4]".`);
  }
  if (args.filter((argument) => argument === STANDARD_INPUT).length > 1) {
    throw new RingmatError("invalid-argument", "Standard input can give only one matrix.");
  }
  const read = { matrices: [] as Matrix[], integers: [] as bigint[], texts: [] as string[] };
  const isOnlyInput = inputs.length === 1;
  for (const [k, { name, kind }] of inputs.entries()) {
    if (kind === "integer") read.integers.push(readInteger(name, args[k]));
    else if (kind === "text") read.texts.push(args[k]);
    else {
      try {
        read.matrices.push(await readMatrix(args[k], options));
      } catch (error) {
        if (args[k] === STANDARD_INPUT)
          throw located(error, isOnlyInput ? "Standard input" : `${name}, from standard input`);
        throw isOnlyInput ? error : located(error, name);
      }
    }
  }
  return read;
}
