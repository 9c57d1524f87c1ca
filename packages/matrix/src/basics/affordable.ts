import { unlessTooLarge, withinWork } from "@ringmat/basics";

/** Like `withinWork`, but it also gives `undefined` where the work passes a limit of its own. */
export function ifAffordable<T>(limit: number, work: () => T): T | undefined {
  return unlessTooLarge(() => withinWork(limit, work));
}
