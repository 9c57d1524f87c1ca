import { RingmatError, withinWork } from "@ringmat/basics";

/** Like `withinWork`, but it also gives `undefined` where the work passes a limit of its own. */
export function ifAffordable<T>(limit: number, work: () => T): T | undefined {
  try {
    return withinWork(limit, work);
  } catch (error) {
    if (error instanceof RingmatError && error.code === "too-large") return undefined;
    throw error;
  }
}
