export { charpolyModulo, determinantModulo, factorModulo, reduceModulo, suitsKernel, withLifting } from "./kernel.ts";
export { mapEntries } from "./operations/scaling.ts";
export { alignedCells } from "./operations/text.ts";
export { requireIndex, shapeText, validateDenseSize } from "./shape.ts";
export { entriesOf, rowsOf } from "./slice.ts";
export { PackedSlice } from "./storage/packed.ts";
export { CommonDenominatorSlice } from "./storage/rational.ts";
export { toWords } from "./storage/words.ts";
