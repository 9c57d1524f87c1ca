import { type Matrix, power } from "@ringmat/matrix";
import { RingmatError } from "@ringmat/ring";
import { excerpt, hasParameters } from "@ringmat/ring/internal";
import { type Command, integerInput, ONE_MATRIX, TWO_MATRICES } from "./command.ts";
import { matrixResult } from "./result.ts";

function binary(name: "add" | "sub" | "mul", summary: string): Command {
  return {
    name,
    summary,
    inputs: TWO_MATRICES,
    example: ["[1 2; 3 4]", "[x 0; 0 1/2]"],
    run: ({ matrices: [a, b] }) => matrixResult(a[name](b)),
  };
}

function conjugating(name: string, summary: string, compute: (a: Matrix) => Matrix): Command {
  return {
    name,
    summary,
    inputs: ONE_MATRIX,
    example: ["[1 2+i; 3*i 4]"],
    run({ matrices: [a] }, { onNote }) {
      if (hasParameters(a.ring) && a.ring.characteristic === 0n) onNote?.("Assuming that the symbols are real.");
      return matrixResult(compute(a));
    },
  };
}

function readAssignments(text: string): Record<string, string> {
  const values = new Map<string, string>();
  for (const assignment of text.split(",")) {
    const [name, value, ...extra] = assignment.split("=").map((part) => part.trim());
    if (value === undefined || extra.length > 0 || values.has(name)) {
      throw new RingmatError(
        "syntax",
        `Cannot read "${excerpt(text)}". Give each symbol one value, as in "a=1, b=1/2".`,
      );
    }
    values.set(name, value);
  }
  return Object.fromEntries(values);
}

export const ARITHMETIC_COMMANDS: readonly Command[] = [
  binary("add", "the sum A + B"),
  binary("sub", "the difference A - B"),
  binary("mul", "the product A*B"),
  {
    name: "scale",
    summary: "every entry times a factor",
    inputs: [...ONE_MATRIX, { name: "factor", kind: "text" }],
    example: ["[1 2; 3 4]", "1/2"],
    run: ({ matrices: [a], texts: [factor] }) => matrixResult(a.scale(factor)),
  },
  {
    name: "power",
    alias: "pow",
    summary: "any integer power",
    inputs: [...ONE_MATRIX, integerInput("exponent")],
    example: ["[1 1; 1 0]", "90"],
    run: ({ matrices: [a], integers: [exponent] }, settings) => matrixResult(power(a, exponent, settings)),
  },
  {
    name: "transpose",
    summary: "rows and columns exchanged",
    inputs: ONE_MATRIX,
    example: ["[1 2 3; 4 5 6]"],
    run: ({ matrices: [a] }) => matrixResult(a.transpose()),
  },
  conjugating("conjugate", "the complex conjugate of each entry", (a) => a.conjugate()),
  conjugating("conjugate-transpose", "the conjugate, transposed", (a) => a.conjugateTranspose()),
  {
    name: "substitute",
    summary: "values put in for symbols",
    inputs: [...ONE_MATRIX, { name: "values", kind: "text" }],
    example: ["[a b; b a^2]", "a=2, b=1/3"],
    run: ({ matrices: [a], texts: [values] }) => matrixResult(a.substitute(readAssignments(values))),
  },
  {
    name: "convert",
    summary: "the matrix as it was read",
    inputs: ONE_MATRIX,
    example: ["[[0.25, 1e3], [2/6, -1]]"],
    run: ({ matrices: [a] }) => matrixResult(a),
  },
];
