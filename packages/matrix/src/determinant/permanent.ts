import { type ElementOf, type Ring, RingmatError } from "@ringmat/ring";
import { checkOptions, type ProgressOptions } from "../core/arguments.ts";
import { type Matrix, requireSquare } from "../core/matrix.ts";
import { laplace, suitsLaplace } from "./laplace.ts";

/** This takes about a minute over the integers, and each further row doubles the time. */
const MAX_RYSER_SIZE = 26;
const STEPS_BETWEEN_REPORTS = 2 ** 16;

/** Inclusion and exclusion over the sets of columns. In Gray's order each set differs from the last by one column. */
function ryser<T>(ring: Ring<T>, rows: T[][], { onProgress }: ProgressOptions): T {
  const size = rows.length;
  const sums = rows.map(() => ring.zero);
  let total = ring.zero;
  for (let step = 1; step < 2 ** size; step++) {
    const column = 31 - Math.clz32(step & -step);
    const isAdded = ((step ^ (step >> 1)) >> column) % 2 === 1;
    let product = ring.one;
    for (let i = 0; i < size; i++) {
      sums[i] = isAdded ? ring.add(sums[i], rows[i][column]) : ring.sub(sums[i], rows[i][column]);
      product = ring.mul(product, sums[i]);
    }
    total = (size - step) % 2 === 0 ? ring.add(total, product) : ring.sub(total, product);
    if (step % STEPS_BETWEEN_REPORTS === 0) onProgress?.({ stage: "subsets", done: step, total: 2 ** size });
  }
  return total;
}

/**
 * The determinant's sum without its signs, over any commutative ring. It takes n·2ⁿ steps, and far fewer with many zeros.
 * @example permanent(matrix([[1, 2], [3, 4]])) // 10n
 */
export function permanent<R extends Ring>(a: Matrix<R>, options: ProgressOptions = {}): ElementOf<R> {
  requireSquare(a, "The permanent");
  checkOptions(options);
  const rows = a.toArray();
  if (rows.length === 0) return a.ring.one;
  if (suitsLaplace(a.ring, rows)) return laplace(a.ring, rows, options, false);
  if (rows.length <= MAX_RYSER_SIZE) return ryser(a.ring, rows, options);
  throw new RingmatError(
    "too-large",
    `The permanent of a dense matrix is limited to ${MAX_RYSER_SIZE} rows, but this one has ${a.rows}.`,
  );
}
