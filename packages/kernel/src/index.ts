export { charpolyModulo } from "./charpoly.ts";
export { determinantModulo, type Factorization, factorModulo, reduceModulo } from "./factorization.ts";
export { isKernelAvailable } from "./instance.ts";
export { LIFTING_PRIME_LIMIT, type LiftingSystem, withLifting } from "./lifting.ts";
export { EXACT_ENTRY_LIMIT, multiplyExactly, multiplyModulo } from "./product.ts";
export { MODULUS_LIMIT, type WordMatrix } from "./word-matrix.ts";
export { KernelMemoryError } from "./workspace.ts";
