// The characteristic polynomial modulo a prime below 2^24, with balanced residues in doubles.
// It finds A·N = N·H column by column, with N unit lower triangular, so that all the work is in dot products.
// Vectors are padded with zeros to a multiple of four entries, which is 32 bytes.
import { copyAsDoubles, inverted, reduced, reducedPair } from "./doubles";
import { multiplyAdd } from "./fused";
import { normalized } from "./modulus";
import { reportColumns } from "./progress";
import { swap } from "./vector";

/** A product is at most 2^46. A run of this many bytes ends in two sums of 124 products, which stay below 2^53 − m. */
const RUN_BYTES: usize = 1984;

/** Gives a number that is congruent to the dot product, and at most the modulus for each run. */
function dot(a: usize, b: usize, from: usize, to: usize): f64 {
  let total: f64 = 0;
  for (let at = from & ~31; at < to; ) {
    let low = f64x2.splat(0);
    let high = low;
    for (const end = min(at + RUN_BYTES, to); at < end; at += 32) {
      low = inline.always(multiplyAdd(low, v128.load(a + at), v128.load(b + at)));
      high = inline.always(multiplyAdd(high, v128.load(a + at, 16), v128.load(b + at, 16)));
    }
    const rests = inline.always(reducedPair(f64x2.add(low, high)));
    total += f64x2.extract_lane(rests, 0) + f64x2.extract_lane(rests, 1);
  }
  return total;
}

/** `work` has room for 3·size + 6 rows of `size + 1` doubles, padded. The matrix holds residues in words. */
export function characteristicPolynomialInDoubles(result: usize, words: usize, size: usize, work: usize): void {
  const stride = ((size + 4) & ~3) << 3;
  const end = size << 3;
  const matrix = work;
  const basis = matrix + size * stride;
  // Row j has the coefficient of x^j in the polynomial of each leading block.
  const table = basis + size * stride;
  const vector = table + (size + 1) * stride;
  const image = vector + stride;
  const column = image + stride;
  const below = column + stride;
  const weights = below + stride;
  memory.fill(work, 0, weights + stride - work);
  copyAsDoubles(matrix, stride, words, size);
  store<f64>(table, 1);
  for (let k: usize = 0; k < size; k++) {
    // `vector` is column k of N. `column` becomes that of H down to its diagonal, and `image` holds the rest.
    const own = k << 3;
    reportColumns(k + 1);
    const next = own + 8;
    store<f64>(vector + own, 1);
    memory.fill(column, 0, next);
    for (let at: usize = 0, row = matrix; at < end; at += 8, row += stride)
      store<f64>(image + at, inline.always(dot(row, vector, own, end)));
    let found = end;
    for (let at: usize = 0, row = basis; at < end; at += 8, row += stride) {
      if (at > own) store<f64>(row + own, load<f64>(vector + at));
      const value = reduced(load<f64>(image + at) - inline.always(dot(row, column, 0, min(at, next))));
      store<f64>((at > own ? image : column) + at, value);
      if (at > own && value !== 0 && found === end) found = at;
    }
    let product: f64 = 1;
    for (let at = next; at > 0; ) {
      at -= 8;
      store<f64>(weights + at, reduced(load<f64>(column + at) * product));
      product = reduced(product * load<f64>(below + at));
    }
    for (let at: usize = 0, row = table; at <= next; at += 8, row += stride) {
      const shifted = at > 0 ? load<f64>(row - stride + own) : 0;
      store<f64>(row + next, reduced(shifted - inline.always(dot(row, weights, at, next))));
    }
    let inverse: f64 = 0;
    if (found < end) {
      if (found > next) {
        swap<f64>(matrix + (k + 1) * stride, matrix + (found >> 3) * stride, size, 8);
        swap<f64>(matrix + next, matrix + found, size, stride);
        swap<f64>(basis + (k + 1) * stride, basis + (found >> 3) * stride, k + 1, 8);
        swap<f64>(image + next, image + found, 1, 8);
      }
      store<f64>(below + next, load<f64>(image + next));
      inverse = inverted(load<f64>(image + next));
    }
    // Without a pivot the next vector is a standard one.
    store<f64>(vector + own, 0);
    for (let at = next + 8; at < end; at += 8) store<f64>(vector + at, reduced(load<f64>(image + at) * inverse));
  }
  for (let j: usize = 0; j <= size; j++)
    store<i32>(result + (j << 2), normalized(i32(load<f64>(table + j * stride + end))));
}
