import { excerpt } from "@ringmat/basics";
import { symbolName } from "@ringmat/expression";
import { hstack, kronecker, type Matrix, multiplyAll, power, vstack } from "@ringmat/matrix";
import { RingmatError } from "@ringmat/ring";
import {
  type Command,
  integerInput,
  isWholeExponent,
  noteRealSymbols,
  ONE_MATRIX,
  TWO_MATRICES,
  unaryCommand,
} from "./command.ts";
import { functionResult } from "./matrix-functions.ts";
import { matrixResult } from "./result.ts";

function binaryCommand(name: string, summary: string, compute: (a: Matrix, b: Matrix) => Matrix): Command {
  return {
    name,
    summary,
    inputs: TWO_MATRICES,
    example: ["[1 2; 3 4]", "[x 0; 0 1/2]"],
    run: ({ matrices: [a, b] }) => matrixResult(compute(a, b)),
  };
}

/** Makes an operation on two or more matrices. */
function chainCommand(name: string, summary: string, compute: (matrices: readonly Matrix[]) => Matrix): Command {
  const binary = binaryCommand(name, summary, (a, b) => compute([a, b]));
  return { ...binary, takesMore: true, run: ({ matrices }) => matrixResult(compute(matrices)) };
}

function conjugatingCommand(name: string, summary: string, compute: (a: Matrix) => Matrix): Command {
  return unaryCommand(name, summary, "[1 2+i; 3*i 4]", (a, settings) => {
    noteRealSymbols(a, settings);
    return compute(a);
  });
}

/** Reads text such as "a=1, b=1/2". */
function readAssignments(text: string): Record<string, string> {
  const values = new Map<string, string>();
  for (const assignment of symbolName.splitList(text)) {
    const [name, value, ...extra] = assignment.split("=").map((part) => part.trim());
    if (value === undefined || extra.length > 0 || values.has(symbolName.tidy(name))) {
      throw new RingmatError(
        "syntax",
        `Cannot read "${excerpt(text)}". Give each symbol one value, as in "a=1, b=1/2".`,
      );
    }
    values.set(symbolName.tidy(name), value);
  }
  return Object.fromEntries(values);
}

export const ARITHMETIC_COMMANDS: readonly Command[] = [
  chainCommand("add", "the sum A + B + ...", (terms) => terms.reduce((a, b) => a.add(b))),
  binaryCommand("sub", "the difference A - B", (a, b) => a.sub(b)),
  chainCommand("mul", "the product A*B*...", ([a, b, ...more]) =>
    more.length > 0 ? multiplyAll(a, b, ...more) : a.mul(b),
  ),
  binaryCommand("hadamard", "the entrywise product", (a, b) => a.hadamard(b)),
  binaryCommand("kronecker", "the Kronecker product", kronecker),
  chainCommand("hstack", "the matrices side by side", (matrices) => hstack(matrices)),
  chainCommand("vstack", "each matrix above the next", (matrices) => vstack(matrices)),
  {
    name: "reshape",
    summary: "the same entries, in row order, in another shape",
    inputs: [...ONE_MATRIX, integerInput("rows"), integerInput("columns")],
    example: ["[1 2 3; 4 5 6]", "3", "2"],
    run: ({ matrices: [a], integers: [rows, cols] }) => matrixResult(a.reshape(Number(rows), Number(cols))),
  },
  {
    name: "scale",
    summary: "every entry times a factor",
    inputs: [...ONE_MATRIX, { name: "factor", kind: "text" }],
    example: ["[1 2; 3 4]", "1/2"],
    run: ({ matrices: [a], texts: [factor] }) => matrixResult(a.scale(factor)),
  },
  {
    name: "power",
    summary: "any power: whole, such as 1/2, or a symbol",
    inputs: [...ONE_MATRIX, { name: "exponent", kind: "text" }],
    example: ["[1 1; 1 0]", "90"],
    run: ({ matrices: [a], texts: [exponent] }, settings) =>
      isWholeExponent(exponent)
        ? matrixResult(power(a, BigInt(exponent), settings))
        : functionResult(a, power(a, exponent, settings), settings),
  },
  unaryCommand("transpose", "rows and columns exchanged", "[1 2 3; 4 5 6]", (a) => a.transpose()),
  conjugatingCommand("conjugate", "the complex conjugate of each entry", (a) => a.conjugate()),
  conjugatingCommand("conjugate-transpose", "the conjugate, transposed", (a) => a.conjugateTranspose()),
  {
    name: "substitute",
    summary: "values put in for symbols",
    inputs: [...ONE_MATRIX, { name: "values", kind: "text" }],
    example: ["[a b; b a^2]", "a=2, b=1/3"],
    run: ({ matrices: [a], texts: [values] }) => matrixResult(a.substitute(readAssignments(values))),
  },
  unaryCommand("convert", "the matrix as it was read", "[[0.25, 1e3], [2/6, -1]]", (a) => a),
];
