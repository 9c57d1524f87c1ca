// Operations on residues in a word of type T: i32, or i64 for a wide modulus. The compiler makes a copy for each type.
import * as narrow from "./modulus";
import * as product from "./product";
import * as tiny from "./tiny-product";
import * as vector from "./vector";
import * as wide from "./wide";
import * as wideProduct from "./wide-product";

export function read<T>(address: usize): i64 {
  return i64(load<T>(address));
}

export function multiply<T>(a: i64, b: i64): i64 {
  return sizeof<T>() === 8 ? wide.multiply(a, b) : i64(narrow.multiply(i32(a), i32(b)));
}

function modulusOf<T>(): i64 {
  return sizeof<T>() === 8 ? wide.modulus : i64(narrow.modulus);
}

export function negate<T>(a: i64): i64 {
  return a === 0 ? 0 : modulusOf<T>() - a;
}

export function invert<T>(unit: i64): i64 {
  if (sizeof<T>() === 8) return narrow.inverseModulo<u64>(unit, wide.modulus);
  return narrow.inverseModulo<i32>(i32(unit), narrow.modulus);
}

export function subtract<T>(a: i64, b: i64): i64 {
  return sizeof<T>() === 8 ? wide.add(a, negate<T>(b)) : i64(narrow.normalized(i32(a - b)));
}

export function dot<T>(a: usize, b: usize, length: usize): i64 {
  return sizeof<T>() === 8 ? wide.dot(a, b, length) : i64(vector.dot(a, b, length));
}

export function addMultiple<T>(target: usize, source: usize, factor: i64, length: usize): void {
  if (sizeof<T>() === 8) wide.addMultiple(target, source, factor, length);
  else vector.addMultiple(target, source, i32(factor), length);
}

export function scale<T>(target: usize, factor: i64, length: usize): void {
  if (sizeof<T>() === 8) wide.scale(target, factor, length);
  else vector.scale(target, i32(factor), length);
}

export function addProduct<T>(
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
  if (sizeof<T>() === 8) wideProduct.addProduct(c, cStride, sign, a, aStride, b, bStride, rows, depth, cols);
  else if (tiny.suitsTables(rows, depth, cols))
    tiny.addProduct(c, cStride, sign, a, aStride, b, bStride, rows, depth, cols);
  else product.addProduct(c, cStride, sign, a, aStride, b, bStride, rows, depth, cols);
}
