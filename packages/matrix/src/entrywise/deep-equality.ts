// node:assert, Jest and Vitest compare the own enumerable properties of two objects. So a matrix keeps its storage private, and
// has one such property, which is computed when it is read and depends only on the values.

import { unlessRefused } from "@ringmat/basics";
import { areEqual } from "@ringmat/entries";
import type { Tensor } from "@ringmat/entries/internal";
import { tensors, visitNonZeros } from "@ringmat/entries/internal";
import { plainText, tree } from "@ringmat/expression";
import type { Ring } from "@ringmat/ring";
import { ZZ } from "@ringmat/ring";
import {
  hasFunctions,
  inSmallestSpelling,
  isResidueRing,
  numberRings,
  relationsOf,
  symbolsOf,
  toExpression,
  towerOf,
} from "@ringmat/ring/internal";
import { inOneRing } from "./conversion.ts";

/** Makes a function that writes an entry alike in every ring that holds it: x/2 + 1 is (x + 2)/2 in another. */
function canonicalWriter(ring: Ring, bottom: Ring): (entry: unknown) => string {
  const relations = relationsOf(ring).map((relation) => `${plainText(relation)} = 0`);
  const generators = relationsOf(ring).flatMap((relation) => tree.symbolsIn(relation));
  return (entry) => {
    const text = ring.format(entry);
    if (!/[a-z]/i.test(text)) return text;
    const spelled = toExpression(ring, entry);
    const names = tree.symbolsIn(spelled);
    if (names.some((name) => generators.includes(name))) return `${text}, where ${relations.join(" and ")}`;
    if (names.includes("i") && symbolsOf(ring).includes("i")) return `${text}, where i is a symbol`;
    return tree.needsFunctions(spelled) ? text : inSmallestSpelling(spelled, isResidueRing(bottom) ? bottom : ZZ);
  };
}

function linesOf({ slice, shape }: Tensor): string[] {
  const { ring } = slice;
  const [bottom] = towerOf(ring).slice(-1);
  const isBuiltIn = isResidueRing(bottom) || numberRings.includes(bottom) || hasFunctions(bottom);
  const write = isBuiltIn && ring.isExact ? canonicalWriter(ring, bottom) : (entry: unknown) => ring.format(entry);
  const modulus = ring.characteristic === 0n ? "" : ` modulo ${ring.characteristic}`;
  const lines = [shape.join("x") + (isBuiltIn ? modulus : ` over ${ring}`) + (ring.isExact ? "" : " rounded")];
  visitNonZeros(slice, (entry, _i, _j, key) => {
    const text = write(entry);
    // A function may prove to be zero only as it is written.
    if (!isBuiltIn || text !== "0") lines.push(`[${tensors.indexOfKey(shape, key).join("][")}] = ${text}`);
  });
  return lines;
}

/** What was read last. It is held weakly, which lasts until the running code has ended. */
let last:
  | WeakRef<{ readonly tensor: Tensor; readonly lines: readonly string[]; readonly mayHaveFunctions: boolean }>
  | undefined;

function areProvedEqual(first: Tensor, second: Tensor): boolean {
  const compare = (): boolean => {
    const [a, b] = inOneRing([first, second]);
    return a.shape.join() === b.shape.join() && areEqual(a.helper, a.slice, b.slice);
  };
  return unlessRefused(compare, false);
}

/**
 * Functions have no one spelling. But a comparison reads its two sides in turn, so the second can take the lines of the first, where
 * the two are proved equal.
 */
function comparedAs(this: { readonly tensor: Tensor }): readonly string[] {
  const [{ tensor }, before] = [this, last?.deref()];
  const isOverFunctions = towerOf(tensor.slice.ring).some(hasFunctions);
  const isTaken =
    before !== undefined && (isOverFunctions || before.mayHaveFunctions) && areProvedEqual(before.tensor, tensor);
  const lines = isTaken ? before.lines : linesOf(tensor);
  last = new WeakRef({ tensor, lines, mayHaveFunctions: isOverFunctions || isTaken });
  return lines;
}

const DESCRIPTOR: PropertyDescriptor = { enumerable: true, get: comparedAs };

export function makeComparable(container: { readonly tensor: Tensor }): void {
  Object.defineProperty(container, "comparedAs", DESCRIPTOR);
}
