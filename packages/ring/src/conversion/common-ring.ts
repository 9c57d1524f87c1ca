import { RingmatError } from "../errors.ts";
import { ZZ } from "../integers/integer-ring.ts";
import { polynomialRing } from "../polynomials/polynomial-ring.ts";
import type { Ring } from "../tower/ring.ts";
import { symbolsOf, traitsOf } from "../tower/traits.ts";

/** A tower of rings, flattened to constants[variables]. */
export interface Layers {
  readonly constants: Ring;
  readonly variables: readonly string[];
}

export function layersOf(ring: Ring): Layers {
  const { kind, base, symbols } = traitsOf(ring);
  if (kind !== "polynomials" || !base) return { constants: ring, variables: [] };
  const below = layersOf(base);
  return { ...below, variables: [...below.variables, ...(symbols?.keys() ?? [])] };
}

export function ringOfLayers({ constants, variables }: Layers): Ring {
  return variables.length === 0 ? constants : polynomialRing(constants, variables);
}

/** Alphabetical, with numbers by value, so that a2 comes before a10. It depends on no locale. */
export function sortedNames(names: Iterable<string>): string[] {
  const key = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return [...new Set(names)].sort((a, b) => ((key(a) === key(b) ? a < b : key(a) < key(b)) ? -1 : 1));
}

function joinConstants(a: Ring, b: Ring): Ring | undefined {
  if (a === b || b === ZZ) return a;
  return a === ZZ ? b : (traitsOf(a).join?.(b) ?? traitsOf(b).join?.(a));
}

/** The smallest ring into which both map naturally. Where one of them is that ring, it is kept as it is. */
export function commonRing(a: Ring, b: Ring): Ring {
  if (a === b) return a;
  const [first, second] = [layersOf(a), layersOf(b)];
  const constants = joinConstants(first.constants, second.constants);
  if (!constants) {
    throw new RingmatError("ring-mismatch", `${a} and ${b} have no common ring. Convert one side with over().`);
  }
  const bound = symbolsOf(constants);
  const all = sortedNames([...first.variables, ...second.variables]).filter((name) => !bound.includes(name));
  const hasAll = ({ variables }: Layers): boolean =>
    variables.length === all.length && all.every((name) => variables.includes(name));
  if (first.constants === constants && hasAll(first)) return a;
  if (second.constants === constants && hasAll(second)) return b;
  return ringOfLayers({ constants, variables: [first, second].find(hasAll)?.variables ?? all });
}
