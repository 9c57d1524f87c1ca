// The characteristic polynomial modulo a prime, in O(n³). It finds A·N = N·H column by column, with N unit lower triangular and
// H zero below its subdiagonal, and expands each leading block of H along its last column. All the work is in dot products.
import { reportColumns } from "./progress";
import { dot, invert, multiply, read, scale, subtract } from "./residues";
import { swap } from "./vector";

/** It permutes the matrix. `work` has room for 2·size + 6 rows of `size + 1` words. */
export function characteristicPolynomial<T>(result: usize, matrix: usize, size: usize, work: usize): void {
  const word = sizeof<T>();
  const end = size * word;
  const stride = end + word;
  const basis = work;
  // Row j has the coefficient of x^j in the polynomial of each leading block.
  const table = basis + size * stride;
  const vector = table + (size + 1) * stride;
  const image = vector + stride;
  const below = image + stride;
  const weights = below + stride;
  memory.fill(work, 0, weights + stride - work);
  store<T>(table, 1);
  for (let k: usize = 0; k < size; k++) {
    // `vector` is column k of N. `image` becomes that of H down to its diagonal, with a multiple of the next vector below.
    const own = k * word;
    reportColumns(k + 1);
    const next = own + word;
    store<T>(vector + own, 1);
    let found = size;
    for (let i: usize = 0; i < size; i++) {
      const row = basis + i * stride;
      if (i > k) store<T>(row + own, read<T>(vector + i * word));
      const value = subtract<T>(
        dot<T>(matrix + i * end + own, vector + own, size - k),
        dot<T>(row, image, min(i, k + 1)),
      );
      store<T>(image + i * word, value);
      if (i > k && value !== 0 && found === size) found = i;
    }
    let product: i64 = 1;
    for (let at = next; at > 0; ) {
      at -= word;
      store<T>(weights + at, multiply<T>(read<T>(image + at), product));
      product = multiply<T>(product, read<T>(below + at));
    }
    for (let power: usize = 0; power <= k + 1; power++) {
      const row = table + power * stride;
      const shifted = power > 0 ? read<T>(row - stride + own) : 0;
      store<T>(row + next, subtract<T>(shifted, dot<T>(row + power * word, weights + power * word, k + 1 - power)));
    }
    if (found < size) {
      swap<T>(matrix + (k + 1) * end, matrix + found * end, size, word);
      swap<T>(matrix + next, matrix + found * word, size, end);
      swap<T>(basis + (k + 1) * stride, basis + found * stride, k + 1, word);
      swap<T>(image + next, image + found * word, 1, word);
      store<T>(below + next, read<T>(image + next));
    }
    // Without a pivot the rest of the image is zero, and the next vector is a standard one.
    memory.copy(vector, image, end);
    if (found < size) scale<T>(vector + next, invert<T>(read<T>(image + next)), size - k - 1);
  }
  for (let j: usize = 0; j <= size; j++) store<T>(result + j * word, read<T>(table + j * stride + end));
}
