// The reader of rings' names can make every ring, so it hands itself in. A bundle that never reads text does not hold it.

import { excerpt, RingmatError } from "@ringmat/basics";
import type { Ring } from "../interfaces/ring.ts";

let reader: ((name: string) => Ring) | undefined;

export function setRingReader(read: (name: string) => Ring): void {
  reader = read;
}

/** Gives the ring of this name: one of those at hand, or else what the reader makes. */
export function ringNamed(name: string, atHand: readonly Ring[]): Ring {
  const ring = atHand.find((candidate) => candidate.name === name) ?? reader?.(name);
  if (ring) return ring;
  throw new RingmatError(
    "unsupported",
    `This bundle cannot read the ring "${excerpt(name)}". Pass it as { ring }, or import parseRing.`,
  );
}
