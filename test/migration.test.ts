// Runs each cell of the table in docs/migrating.md, in its own system.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import * as ringmat from "@ringmat/ringmat";
import * as math from "mathjs";
import { expect, test } from "vitest";
import { root } from "./support/tools.ts";

const table = readFileSync(join(root, "docs/migrating.md"), "utf8")
  .match(/^\|.*/gm)
  .slice(2)
  .map((line) => {
    const [job, ...cells] = line.split("|").slice(1, -1);
    const [mathjs, sympy, own] = cells.map((cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, code]) => code));
    return { job: job.trim(), mathjs, sympy, own };
  });

/** These hold symbols, text, or parts that each system lays out in its own way. */
const ONLY_RUN = ["a symbol", "all solutions", "LU, QR", "eigenvalues", "exp(At)", "decimals", "LaTeX"];
const rows = [
  [1, 2, 0],
  [0, 2, 1],
  [0, 2, 3],
];
const other = [
  [1, 0, 5],
  [7, 1, 0],
  [0, -2, 1],
];
const given = { rows, text: JSON.stringify(rows), n: 3, i: 0, j: 1, b: [1, 2, 4] };

function valuesOf(codes, library, more) {
  const scope = { ...library, ...given, A: library.matrix(rows), B: library.matrix(other), ...more };
  return codes.map((code) => runInThisContext(`(scope) => { with (scope) return ${code} }`)(scope));
}

function numbersOf(value) {
  if (Array.isArray(value)) return value.flatMap(numbersOf);
  return value.toArray ? numbersOf(value.toArray()) : [Number(value)];
}

function expectAsOwn({ job, own }, theirs) {
  const ours = valuesOf(own, ringmat, { P: ringmat.matrix([["x^2", 1]]) });
  expect([...ours, ...theirs]).not.toContain(undefined);
  if (ONLY_RUN.includes(job)) return;
  for (const [k, value] of theirs.entries())
    expect(numbersOf(value), job).toEqual(numbersOf(ours[k]).map((number) => expect.closeTo(number, 8)));
}

test.each(table)("mathjs agrees on: $job", (row) => expectAsOwn(row, valuesOf(row.mathjs, math)));

// Debian's SymPy is there only for Debian's Python.
const python = ["python3", "/usr/bin/python3"].find(
  (program) => spawnSync(program, ["-c", "import sympy"]).status === 0,
);
const isSkipped = !python && !process.env.CI;
if (isSkipped) process.stderr.write("Skipping the test that needs SymPy: it is not installed.\n");

test.skipIf(isSkipped)("SymPy agrees on every row", () => {
  const script = `
import json, sys
from sympy import *
rows, n, i, j = ${JSON.stringify(rows)}, 3, 0, 1
x, t = symbols("x t")
A, B, b, P = Matrix(rows), Matrix(${JSON.stringify(other)}), Matrix(${JSON.stringify(given.b)}), Matrix([[x**2, 1]])
def numbers(value):
    return [numbers(part) for part in value] if isinstance(value, (list, tuple, MatrixBase)) else float(value)
values = [[${table.map(({ job, sympy }) => sympy.map((code) => `${ONLY_RUN.includes(job) ? "str" : "numbers"}(${code})`).join(", ")).join("], [")}]]
json.dump(values, sys.stdout)`;
  const values = JSON.parse(execFileSync(python, ["-c", script], { encoding: "utf8" }));
  for (const [k, row] of table.entries()) expectAsOwn(row, values[k]);
});
