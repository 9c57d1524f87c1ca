// The entrywise parts of p-adic lifting. A residual is a list of planes of 64-bit integers, plane k counting p^k.
import { balanced, modulus, normalized } from "./modulus";

export function addToResidual(plane: usize, words: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) {
    store<i64>(plane + (i << 3), load<i64>(plane + (i << 3)) + i64(load<i32>(words + (i << 2))));
  }
}

export function takeResidues(words: usize, plane: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) {
    store<i32>(words + (i << 2), normalized(i32(load<i64>(plane + (i << 3)) % i64(modulus))));
  }
}

export function balance(words: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) store<i32>(words + (i << 2), balanced(load<i32>(words + (i << 2))));
}

/** Moves the multiples of p from one plane to the next, and tells whether that leaves the lower one zero. */
export function carry(low: usize, high: usize, count: usize): bool {
  let left: i64 = 0;
  for (let i: usize = 0; i < count; i++) {
    const value = load<i64>(low + (i << 3));
    const quotient = value / i64(modulus);
    const rest = value - quotient * i64(modulus);
    store<i64>(low + (i << 3), rest);
    store<i64>(high + (i << 3), load<i64>(high + (i << 3)) + quotient);
    left |= rest;
  }
  return left === 0;
}
