export { alignedCells, validateDenseSize } from "@ringmat/entries/internal";
export { CHARPOLY_METHODS } from "./charpoly/charpoly.ts";
export { matrixOfValues } from "./core/inference.ts";
export { DET_METHODS } from "./determinant/det.ts";
