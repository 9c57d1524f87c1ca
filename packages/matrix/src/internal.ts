export {
  alignedRows,
  type LayoutOptions,
  layOut,
  MAX_DENSE_ENTRIES,
  validateDenseSize,
  validateSparseCount,
  validateSparseSize,
} from "@ringmat/entries/internal";
export { CHARPOLY_METHODS } from "./charpoly/charpoly.ts";
export { checkChoice, checkOptions, optionsWith, requireFunction } from "./core/arguments.ts";
export { elementsOfValues, matrixOfValues } from "./core/inference.ts";
export { matrixJson } from "./core/json.ts";
export { joined, readList } from "./core/making.ts";
export { requireMatrix } from "./core/matrix.ts";
export { isList } from "./core/nested.ts";
export { DET_METHODS } from "./determinant/det.ts";
export type { Container, Family, Over } from "./entrywise/container.ts";
export { placeInShape } from "./entrywise/conversion.ts";
export { Entrywise, type RingWith } from "./entrywise/entrywise.ts";
export { ClosedForm, formulaEntry } from "./spectral/closed-form.ts";
export { readable, readableJordan } from "./spectral/display.ts";
export { eigenvaluesWithChains, requireDiagonal } from "./spectral/eigen.ts";
