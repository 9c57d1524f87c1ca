// A matrix is the address of its first word, and a stride: the distance in bytes from one row to the next.
// The functions below work in 32-bit words after setModulus, and in 64-bit ones after setWideModulus.
import * as hessenberg from "./hessenberg";
import * as lu from "./lu";
import * as narrow from "./modulus";
import * as residues from "./residues";
import * as triangular from "./triangular";
import * as wide from "./wide";

export { addByteMultiples, addPairMultiples } from "./binary-field";
export { copyStrips, multiplyBits, reduceBits } from "./bits";
export { determinantInDoubles } from "./determinant-doubles";
export { characteristicPolynomialInDoubles } from "./hessenberg-doubles";
export { addToResidual, balance, carry, takeResidues } from "./lifting";
export { reduceLimbs, writeHexadecimal } from "./limbs";
export { longDot } from "./long-dot";
export { reduceWords } from "./modulus";
export { addProductExactly } from "./product";
export { recurrenceOfPowers } from "./recurrence";
export { scale } from "./vector";

let isWide = false;

export function setModulus(value: i32): void {
  isWide = false;
  narrow.setModulus(value);
}

export function setWideModulus(value: i64): void {
  isWide = true;
  wide.setModulus(value);
}

export function addProduct(
  c: usize,
  cStride: usize,
  sign: i32,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  rows: usize,
  depth: usize,
  cols: usize,
): void {
  if (isWide) residues.addProduct<i64>(c, cStride, sign, a, aStride, b, bStride, rows, depth, cols);
  else residues.addProduct<i32>(c, cStride, sign, a, aStride, b, bStride, rows, depth, cols);
}

export function factor(
  a: usize,
  rows: usize,
  cols: usize,
  rowOrder: usize,
  columnOrder: usize,
  inverses: usize,
  work: usize,
): usize {
  if (isWide) return lu.factor<i64>(a, rows, cols, rowOrder, columnOrder, inverses, work);
  return lu.factor<i32>(a, rows, cols, rowOrder, columnOrder, inverses, work);
}

export function characteristicPolynomial(result: usize, a: usize, size: usize, work: usize): void {
  if (isWide) hessenberg.characteristicPolynomial<i64>(result, a, size, work);
  else hessenberg.characteristicPolynomial<i32>(result, a, size, work);
}

export function productOfPivots(): i64 {
  return isWide ? lu.productOfPivots<i64>() : lu.productOfPivots<i32>();
}

export function solveLower(t: usize, tStride: usize, size: usize, b: usize, bStride: usize, cols: usize): void {
  if (isWide) triangular.solveLower<i64>(t, tStride, size, b, bStride, cols);
  else triangular.solveLower<i32>(t, tStride, size, b, bStride, cols);
}

export function solveUpper(
  t: usize,
  tStride: usize,
  inverses: usize,
  size: usize,
  b: usize,
  bStride: usize,
  cols: usize,
): void {
  if (isWide) triangular.solveUpper<i64>(t, tStride, inverses, size, b, bStride, cols);
  else triangular.solveUpper<i32>(t, tStride, inverses, size, b, bStride, cols);
}

/** The first address that the kernel's own tables leave free. */
export function firstFreeAddress(): usize {
  return __heap_base;
}
