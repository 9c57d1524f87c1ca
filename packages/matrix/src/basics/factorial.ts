import { range } from "@ringmat/basics";

export function factorial(n: number): bigint {
  return range(n).reduce((product, k) => product * BigInt(k + 1), 1n);
}
