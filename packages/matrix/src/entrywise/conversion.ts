import { located } from "@ringmat/basics";
import { mapEntries, storedEntries, type Tensor, tensors } from "@ringmat/entries/internal";
import type { Ring } from "@ringmat/ring";
import { commonRing, converter, hasFunctions, inferElements, inSmallestRing } from "@ringmat/ring/internal";
import { helperFor } from "../families/helper-for.ts";

/** Maps the entries into a ring, and names the place of one that fails. `convert` must turn zero into zero. */
export function converted(
  { slice, shape }: Tensor,
  ring: Ring,
  convert: (entry: unknown, key: number) => unknown,
): Tensor {
  const helper = helperFor(ring);
  const convertAt = (entry: unknown, key: number): unknown => {
    try {
      return convert(entry, key);
    } catch (error) {
      throw located(error, tensors.placeInShape(shape, key));
    }
  };
  return { helper, shape, slice: mapEntries(helper, slice, convertAt) };
}

/** Makes a dense tensor of anything that the ring takes, and names the place of a value that it refuses. */
export function tabulatedTensor(ring: Ring, shape: readonly number[], valueAt: (key: number) => unknown): Tensor {
  return tensors.dense(helperFor(ring), shape, (key) => {
    const value = valueAt(key);
    try {
      return ring.from(value);
    } catch (error) {
      throw located(error, tensors.placeInShape(shape, key));
    }
  });
}

export function tensorOver(tensor: Tensor, ring: Ring): Tensor {
  return ring === tensor.slice.ring ? tensor : converted(tensor, ring, converter(tensor.slice.ring, ring));
}

export function inOneRing(parts: readonly Tensor[]): Tensor[] {
  const ring = parts.map(({ slice }) => slice.ring).reduce(commonRing);
  return parts.map((tensor) => tensorOver(tensor, ring));
}

/** Wraps a value as a tensor without axes, in the smallest ring that holds it and the ring `over`. */
export function scalarTensor(value: unknown, over: Ring): Tensor {
  const { ring, elements } = inferElements([value], () => "The scalar", over);
  return tensors.dense(helperFor(ring), [], () => elements[0]);
}

/**
 * Replaces each entry by the value of the text that `spell` gives, in the smallest ring that holds all new values. Zero
 * must stay zero.
 */
export function replaceByText(tensor: Tensor, spell: (entry: unknown) => string): Tensor {
  const { ring, elements } = inferElements(storedEntries(tensor.slice).map(spell), () => "An entry");
  let next = 0;
  return converted(tensor, ring, () => elements[next++]);
}

/** Leaves a field of functions for a smaller ring, where one holds all entries. */
export function overSmallestRing(tensor: Tensor): Tensor {
  if (!hasFunctions(tensor.slice.ring)) return tensor;
  const { ring, elements } = inSmallestRing(tensor.slice.ring, [...storedEntries(tensor.slice)]);
  let next = 0;
  return converted(tensor, ring, () => elements[next++]);
}
