import { charpolyModulo } from "@ringmat/entries/internal";
import { isKernelAvailable } from "@ringmat/kernel";
import { primeField } from "@ringmat/ring/internal";
import type { ProgressOptions } from "../core/arguments.ts";
import { fromResidues } from "../modular/chinese-remainder.ts";
import { charpolyBound } from "../modular/hadamard.ts";
import type { IntegerMatrix } from "../modular/integer-matrix.ts";
import { hessenberg } from "./hessenberg.ts";

/** The coefficients of det(xI - A), constant term first. They commute with reduction, so every prime serves. */
export function modularCharpoly(a: IntegerMatrix, options: ProgressOptions): bigint[] {
  const coefficientsModulo = (prime: number): bigint[] =>
    isKernelAvailable()
      ? Array.from(charpolyModulo(a.modulo(prime), prime), (word) => BigInt(word))
      : hessenberg(primeField(BigInt(prime)), a.residueRows(prime), {});
  return fromResidues(charpolyBound(a), coefficientsModulo, options);
}
