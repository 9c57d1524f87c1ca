import { describe } from "@ringmat/basics";
import { validateDenseSize } from "@ringmat/entries/internal";
import { isJsbi } from "@ringmat/expression";
import { RingmatError } from "@ringmat/ring";

/** Rows of values, each an array or a typed array. */
export type Rows<Value = unknown> = readonly ArrayLike<Value>[];

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) ? !isJsbi(value) : ArrayBuffer.isView(value) && "length" in value;
}

export interface Flattened {
  readonly rows: number;
  readonly cols: number;
  readonly values: unknown[];
  placeOf(index: number): string;
}

/** Lists the entries of an array of rows in row order, and refuses any other value. */
export function flatten(nested: unknown): Flattened {
  if (!Array.isArray(nested)) {
    const hint = typeof nested === "string" ? " Read text with parseMatrix." : "";
    throw new RingmatError("invalid-argument", `Expected an array of rows, but got ${describe(nested)}.${hint}`);
  }
  const rows = nested.length;
  for (let i = 0; i < rows; i++) {
    if (!isList(nested[i])) {
      const problem = `Row ${i} is ${describe(nested[i])}, not an array`;
      throw new RingmatError("invalid-argument", `${problem}. A matrix is an array of rows, as in [[1, 2], [3, 4]].`);
    }
    if (nested[i].length !== nested[0].length) {
      const lengths = `Row ${i} has length ${nested[i].length}, but row 0 has length ${nested[0].length}`;
      throw new RingmatError("ragged-rows", `${lengths}. All rows must have one length.`);
    }
  }
  const cols = rows === 0 ? 0 : nested[0].length;
  validateDenseSize(rows, cols);
  const values: unknown[] = new Array(rows * cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) values[i * cols + j] = nested[i][j];
  return { rows, cols, values, placeOf: (index) => entryPlace(index, cols) };
}

export function entryPlace(index: number, cols: number): string {
  return `Entry [${Math.floor(index / cols)}][${index % cols}]`;
}
