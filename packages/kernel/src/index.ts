export { type BinaryField, type CodeMatrix, eliminateBinary, multiplyBinary, nibbleTables } from "./binary-field.ts";
export { type BitMatrix, eliminateBits, multiplyBits, wordsPerBitRow } from "./bits.ts";
export { charpolyFromPower, charpolysModulo } from "./charpoly.ts";
export {
  cramerModulo,
  determinantsModulo,
  type Factorization,
  factorModulo,
  invertModulo,
  reduceModulo,
} from "./factorization.ts";
export { isKernelAvailable } from "./instance.ts";
export { withLifting } from "./lifting.ts";
export { LIMB_BITS, reduceLimbs, sumShares } from "./limbs.ts";
export { charpolyLong, factorLong } from "./long-elimination.ts";
export { type LongField, MAX_LONG_BITS } from "./long-residues.ts";
export { EXACT_ENTRY_LIMIT, multiplyExactly, multiplyModulo } from "./product.ts";
export { LIFTING_PRIME_LIMIT, MODULUS_LIMIT, WIDE_MODULUS_LIMIT, type WordMatrix } from "./word-matrix.ts";
export { KernelMemoryError, reportingColumns } from "./workspace.ts";
