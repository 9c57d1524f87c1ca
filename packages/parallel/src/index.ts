export { charpoly, det, inverse, nullspace, rank, rref, solve } from "./functions.ts";
export type { ParallelOptions } from "./pool.ts";
