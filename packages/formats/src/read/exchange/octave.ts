// The text files of Octave's `save`: `# key: value` lines that tell the type and the size, then the numbers.

import { excerpt } from "@ringmat/basics";
import { validateDenseSize, validateSparseSize } from "@ringmat/entries/internal";
import { QQ, RingmatError } from "@ringmat/ring";
import { complexEntry, emptyGrid, type Grid, transposed } from "../grid/grid.ts";
import { countAt, type DataLine, dataLines, lineError, positionOf, requireFields } from "./records.ts";

const HEADER_LINE = /^[#%] (\w+): ?(.*)$/gm;
const TYPE =
  /^(?:global )?(?:(?:float|sparse|complex|bool|u?int\d+) )*(?:(?:diagonal|permutation) )?(?:matrix|scalar|bool)$/;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** A range is saved as three numbers, so without a limit a short file could ask for any amount of work. */
const MAX_RANGE_LENGTH = 2 ** 20;

interface Variable {
  readonly header: ReadonlyMap<string, string>;
  readonly lines: readonly DataLine[];
}

export function looksLikeOctaveFile(text: string): boolean {
  return /^[#%]/.test(text) && /^[#%] name: .*\n[#%] type: /m.test(text.slice(0, 2 ** 12));
}

function countIn({ header }: Variable, key: string): number {
  const count = header.get(key) ?? "";
  if (/^\d+$/.test(count)) return Number(count);
  throw new RingmatError("syntax", `The Octave file needs a line "# ${key}:" with a whole number.`);
}

function requireCount(found: number, announced: number): void {
  if (found === announced) return;
  const hint = found < announced ? " Is it cut short?" : "";
  throw new RingmatError("syntax", `The Octave file announces ${announced} values, but holds ${found}.${hint}`);
}

/** Reads one value. A complex number is saved as `(re,im)`. */
function valueOn(line: DataLine, field: string): string {
  const parts = /^\((.*),(.*)\)$/.exec(field)?.slice(1) ?? [field];
  if (!parts.every((part) => NUMBER.test(part))) throw lineError(line, `"${excerpt(field)}" is no exact value`);
  return parts.length === 1 ? field : complexEntry(parts[0], parts[1]);
}

function valuesOf(lines: readonly DataLine[], announced: number): string[] {
  const values = lines.flatMap((line) => line.fields.map((field) => valueOn(line, field)));
  requireCount(values.length, announced);
  return values;
}

function shapeOf(variable: Variable): Pick<Grid, "rows" | "cols"> {
  const shape = { rows: countIn(variable, "rows"), cols: countIn(variable, "columns") };
  validateSparseSize(shape.rows, shape.cols);
  return shape;
}

function readByRows(variable: Variable): Grid {
  const { rows, cols } = shapeOf(variable);
  const odd = variable.lines.find(({ fields }) => fields.length !== cols);
  if (odd) throw lineError(odd, `the file announces ${cols} columns`);
  validateDenseSize(rows, cols);
  return { rows, cols, values: valuesOf(variable.lines, rows * cols) };
}

/** Reads the layout that follows `# ndims:`: a line of sizes, and then the entries column by column. */
function readByColumns({ lines: [sizes, ...lines] }: Variable): Grid {
  if (!sizes) throw new RingmatError("syntax", "The Octave file is cut short: it has no line of sizes.");
  if (sizes.fields.length > 2)
    throw new RingmatError("unsupported", `The array has ${sizes.fields.length} dimensions. Save one page of it.`);
  requireFields(sizes, ["rows", "columns"]);
  const [rows, cols] = [countAt(sizes, 0), countAt(sizes, 1)];
  validateDenseSize(rows, cols);
  return transposed({ rows: cols, cols: rows, values: valuesOf(lines, rows * cols) });
}

function readDiagonal(variable: Variable): Grid {
  const shape = shapeOf(variable);
  const values = valuesOf(variable.lines, Math.min(shape.rows, shape.cols));
  return { ...shape, values, positions: values.map((_, k) => [k, k]) };
}

function readSparse(variable: Variable): Grid {
  const [shape, { lines }] = [shapeOf(variable), variable];
  requireCount(lines.length, countIn(variable, "nnz"));
  for (const line of lines) requireFields(line, ["a row", "a column", "a value"]);
  const values = lines.map((line) => valueOn(line, line.fields[2]));
  return { ...shape, values, positions: lines.map((line) => positionOf(line, shape)) };
}

/**
 * Reads a permutation matrix. Line k holds the row of the 1 in column k, or with the orientation `r` the column of the
 * 1 in row k.
 */
function readPermutation(variable: Variable): Grid {
  const [size, orientation] = [countIn(variable, "size"), variable.header.get("orient")];
  if (orientation !== "c" && orientation !== "r")
    throw new RingmatError("syntax", 'The Octave file needs a line "# orient:" with c or r.');
  requireCount(variable.lines.length, size);
  const taken = new Set<number>();
  const positions = variable.lines.map((line, k): [number, number] => {
    requireFields(line, ["an index"]);
    const index = countAt(line, 0) - 1;
    if (index < 0 || index >= size || taken.has(index)) throw lineError(line, `expected each of 1 to ${size} once`);
    taken.add(index);
    return orientation === "c" ? [index, k] : [k, index];
  });
  return { rows: size, cols: size, positions, values: positions.map(() => "1") };
}

/** Expands a range. Its base, limit and step are each taken as their shortest decimal, so that 0:0.1:0.3 ends at 0.3. */
function readRange({ lines }: Variable): Grid {
  const [base, limit, step] = valuesOf(lines, 3).map(Number);
  if (![base, limit, step].every(Number.isFinite) || step === 0)
    throw lineError(lines[0], "expected a base, a limit and an increment that is not 0");
  // As in Octave, a last entry that passes the limit only by rounding counts, and is the limit.
  const cols = Math.floor(((limit - base) / step) * (1 + 4 * Number.EPSILON)) + 1;
  if (cols <= 0) return emptyGrid(1, 0);
  if (cols > MAX_RANGE_LENGTH)
    throw new RingmatError("too-large", `The range passes the limit of ${MAX_RANGE_LENGTH} entries.`);
  const [first, increment] = [QQ.parse(String(base)), QQ.parse(String(step))];
  const values = Array.from({ length: cols }, (_, k) =>
    (base + k * step - limit) * step > 0 ? String(limit) : QQ.format(QQ.add(first, QQ.mul(QQ.from(k), increment))),
  );
  return { rows: 1, cols, values };
}

export function readOctaveFile(text: string): Grid {
  const pairs = [...text.matchAll(HEADER_LINE)].map(([, key, value]): [string, string] => [key, value.trim()]);
  const type = pairs.find(([key]) => key === "type")?.[1] ?? "";
  const isRange = /^(?:global )?(?:double_)?range$/.test(type);
  if (!isRange && !TYPE.test(type))
    throw new RingmatError("unsupported", `The Octave file holds a "${excerpt(type)}", and no matrix of numbers.`);
  const names = pairs.filter(([key]) => key === "name").map(([, name]) => name);
  if (names.length > 1) {
    const problem = `The Octave file holds several variables: ${excerpt(names.join(", "))}`;
    throw new RingmatError("ambiguous-input", `${problem}. Save one alone, as in save A.txt A.`);
  }
  const variable = { header: new Map(pairs), lines: dataLines(text).filter(({ fields }) => fields[0][0] !== "#") };
  if (isRange) return readRange(variable);
  if (!type.endsWith("matrix")) return { rows: 1, cols: 1, values: valuesOf(variable.lines, 1) };
  if (type.includes("sparse")) return readSparse(variable);
  if (type.includes("diagonal")) return readDiagonal(variable);
  if (type.includes("permutation")) return readPermutation(variable);
  return variable.header.has("ndims") ? readByColumns(variable) : readByRows(variable);
}
