// A matrix is the address of its first 32-bit word, and a stride: the distance in bytes from one row to the next.
export { characteristicPolynomial } from "./hessenberg";
export { addToResidual, balance, carry, takeResidues } from "./lifting";
export { factor, productOfPivots } from "./lu";
export { reduceWords, setModulus } from "./modulus";
export { addProduct, addProductExactly } from "./product";
export { solveLower, solveUpper } from "./triangular";

/** The first address that the kernel's own tables leave free. */
export function firstFreeAddress(): usize {
  return __heap_base;
}
