import { helperFor, tabulate } from "@ringmat/entries";
import type { EliminationOptions } from "../core/arguments.ts";
import type { Matrix } from "../core/matrix.ts";
import { type Reduction, reduce } from "../elimination/reduction.ts";

/** Reduces [A | B], for two matrices over one ring. Where A is invertible, the block is A⁻¹·B. */
export function reduceAugmented(a: Matrix, b: Matrix, what: string, options: EliminationOptions): Reduction {
  const augmented = tabulate(helperFor(a.ring), a.rows, a.cols + b.cols, (i, j) =>
    j < a.cols ? a.slice.at(i, j) : b.slice.at(i, j - a.cols),
  );
  return reduce(augmented, what, options);
}
