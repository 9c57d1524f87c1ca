// B ← T⁻¹·B in place, for a triangular T of size × size. Halving T puts nearly all the work in the product.
import { multiply, negate } from "./modulus";
import { addProduct } from "./product";
import { addMultiple, scale, subtractDot } from "./vector";

/** Up to this size, row operations cost less than packing for a product. */
const ROW_OPERATION_SIZE: usize = 4;

/** About half, and a whole number of tiles. */
export function firstPart(size: usize): usize {
  return ((size >> 1) + 3) & ~3;
}

/** T is lower triangular with ones on its diagonal, which is not read. */
export function solveLower(t: usize, tStride: usize, size: usize, b: usize, bStride: usize, cols: usize): void {
  if (bStride === 4) {
    for (let i: usize = 1; i < size; i++) subtractDot(b + (i << 2), t + i * tStride, b, i);
  } else if (size <= ROW_OPERATION_SIZE) {
    for (let i: usize = 1; i < size; i++) {
      for (let k: usize = 0; k < i; k++) {
        addMultiple(b + i * bStride, b + k * bStride, negate(load<i32>(t + i * tStride + (k << 2))), cols);
      }
    }
  } else {
    const top = firstPart(size);
    const bottom = b + top * bStride;
    solveLower(t, tStride, top, b, bStride, cols);
    addProduct(bottom, bStride, -1, t + top * tStride, tStride, b, bStride, size - top, top, cols);
    solveLower(t + top * (tStride + 4), tStride, size - top, bottom, bStride, cols);
  }
}

/** T is upper triangular, and `inverses` holds the inverses of its diagonal. */
export function solveUpper(
  t: usize,
  tStride: usize,
  inverses: usize,
  size: usize,
  b: usize,
  bStride: usize,
  cols: usize,
): void {
  if (bStride === 4) {
    for (let i = size; i-- > 0; ) {
      const entry = b + (i << 2);
      subtractDot(entry, t + i * (tStride + 4) + 4, entry + 4, size - i - 1);
      store<i32>(entry, multiply(load<i32>(entry), load<i32>(inverses + (i << 2))));
    }
  } else if (size <= ROW_OPERATION_SIZE) {
    for (let i = size; i-- > 0; ) {
      for (let k = i + 1; k < size; k++) {
        addMultiple(b + i * bStride, b + k * bStride, negate(load<i32>(t + i * tStride + (k << 2))), cols);
      }
      scale(b + i * bStride, load<i32>(inverses + (i << 2)), cols);
    }
  } else {
    const top = firstPart(size);
    const bottom = b + top * bStride;
    solveUpper(t + top * (tStride + 4), tStride, inverses + (top << 2), size - top, bottom, bStride, cols);
    addProduct(b, bStride, -1, t + (top << 2), tStride, bottom, bStride, top, size - top, cols);
    solveUpper(t, tStride, inverses, top, b, bStride, cols);
  }
}
