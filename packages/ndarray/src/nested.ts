// Between nested arrays and tensors.

import { describe } from "@ringmat/basics";
import { layout, type Tensor, tensors, validateDenseSize } from "@ringmat/entries/internal";
import { isList } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";

/** Limits the axes as NumPy does. */
const MAX_AXES = 64;

export function checkShape(shape: unknown): readonly number[] {
  if (!Array.isArray(shape) || !shape.every((length) => Number.isSafeInteger(length) && length >= 0)) {
    throw new RingmatError(
      "invalid-argument",
      `A shape is an array of whole lengths from 0, but got ${describe(shape)}.`,
    );
  }
  if (shape.length > MAX_AXES) throw new RingmatError("too-large", `An array passes the limit of ${MAX_AXES} axes.`);
  return Object.freeze([...shape]);
}

/** Lists nested values in row order. The first list at each depth sets the shape, and every other list must fit it. */
export function flattenNested(nested: unknown): { shape: readonly number[]; values: unknown[] } {
  const lengths: number[] = [];
  for (let level = nested; isList(level) && lengths.length <= MAX_AXES; level = level[0]) lengths.push(level.length);
  const shape = checkShape(lengths);
  validateDenseSize(
    1,
    shape.reduce((size, length) => size * Math.max(length, 1), 1),
  );
  const values: unknown[] = [];
  const visit = (item: unknown, index: number[]): void => {
    const length = shape.at(index.length);
    if ((isList(item) ? item.length : undefined) !== length) {
      const found = isList(item) ? `a list of length ${item.length}` : "no list";
      throw new RingmatError(
        "ragged-rows",
        `At [${index.join("][")}] there is ${found}, which does not fit the shape ${tensors.describeShape(shape)}.`,
      );
    }
    if (!isList(item)) values.push(item);
    else for (let k = 0; k < item.length; k++) visit(item[k], [...index, k]);
  };
  visit(nested, []);
  return { shape, values };
}

/** A value, or lists of them to any depth. */
export type Nested<T> = T | Nested<T>[];

export function toNested<T>({ shape, slice }: Tensor, change: (entry: unknown) => T): Nested<T> {
  validateDenseSize(slice.rows, slice.cols);
  const strides = tensors.stridesOf(shape);
  const build = (axis: number, key: number): Nested<T> =>
    axis === shape.length
      ? change(tensors.atKey(slice, key))
      : Array.from({ length: shape[axis] }, (_, k) => build(axis + 1, key + k * strides[axis]));
  return build(0, 0);
}

/** Shortened text has at most about this many entries, whatever the number of axes. */
const SHOWN_ENTRIES = 1000;

/** Nested brackets, with one innermost list a line. */
export function nestedText({ shape, slice }: Tensor, shorten: boolean): string {
  if (!shorten) validateDenseSize(slice.rows, slice.cols);
  const strides = tensors.stridesOf(shape);
  let budget = shorten ? SHOWN_ENTRIES : Number.POSITIVE_INFINITY;
  const build = (axis: number, key: number): string => {
    if (axis === shape.length) {
      budget--;
      const text = slice.ring.format(tensors.atKey(slice, key));
      return shorten ? layout.shortened(text) : text;
    }
    const parts: string[] = [];
    for (const k of layout.shownIndices(shape[axis], shorten)) {
      parts.push(k < 0 || budget <= 0 ? layout.GAP : build(axis + 1, key + k * strides[axis]));
      if (budget <= 0 && parts.at(-1) === layout.GAP) break;
    }
    const innerAxes = shape.length - 1 - axis;
    const separator = innerAxes === 0 ? ", " : `,${"\n".repeat(innerAxes)}${" ".repeat(axis + 1)}`;
    return `[${parts.join(separator)}]`;
  };
  return build(0, 0);
}
