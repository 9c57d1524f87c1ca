export { AlgebraicNumber, compareAlgebraic } from "./algebraic-number.ts";
export { type Disc, isolateRoots } from "./isolation.ts";
export { LazyNumber } from "./lazy-number.ts";
export { comparePositions, locateLazyRoots, locateRoots, type Position } from "./locations.ts";
export { locateConstantRoots, rootsOf } from "./roots.ts";
export { separablePart } from "./separable.ts";
export { SeparationBound } from "./separation.ts";
export { Stem } from "./stem-field.ts";
