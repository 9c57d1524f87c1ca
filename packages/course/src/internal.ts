export { formulaOfUnknown, readProblem, type Solved, solveProblem } from "./dynamics/evolution.ts";
export type { FlowOptions } from "./dynamics/fundamental.ts";
export { firstOrderOf, type Problem } from "./dynamics/problem.ts";
export { combinationAt, namedSolution, readLinearSystem } from "./equations/linear-system.ts";
export { inBases, looksLikeMap, readForm, readFunction, readMap } from "./maps/linear-map.ts";
export { fitToRows, pointsOf } from "./models/fit.ts";
export { cellOf, entryText, formulaAt, matrixOfFormulas, withValues } from "./reading/cells.ts";
export { freshNames, readItems, requireText, sidesOf, withoutPrimes } from "./reading/names.ts";
export { explainEvolution } from "./steps/evolution.ts";
export { explainMap, explainSignature } from "./steps/maps.ts";
export { explainCosine, explainFit, explainSteadyState } from "./steps/models.ts";
export {
  angleBetween,
  basisAmong,
  combinationFor,
  complementOfSpan,
  coordinatesIn,
  crossProduct,
  innerProduct,
  intersectionOf,
  projectionTo,
  relationAmong,
  transitionMatrix,
} from "./vectors/columns.ts";
export { coordinatesOf, type Space } from "./vectors/space.ts";
export { type Item, type Items, listedItems, soleItem } from "./vectors/vector.ts";
