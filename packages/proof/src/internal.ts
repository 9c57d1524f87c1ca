export { INVERSE_METHODS, SOLVE_METHODS } from "./calls/methods.ts";
export { functionName } from "./calls/operation.ts";
export { hasCertificate, hasCoqProof } from "./calls/proved-operations.ts";
export { explainCases, type Finish } from "./steps/cases.ts";
export { workOutDeterminant } from "./steps/determinants.ts";
export { hasSteps, workBefore, workedOut } from "./steps/explain.ts";
export {
  combination,
  entryOf,
  equation,
  equationChain,
  listed,
  product,
  raised,
  symbol,
  table,
} from "./steps/formulas.ts";
export { explainPowerFormula } from "./steps/matrix-functions.ts";
export type { Notebook } from "./steps/notebook.ts";
export { explainProduct } from "./steps/products.ts";
export { explainJordan } from "./steps/similarity.ts";
export {
  explainBasis,
  explainComplement,
  explainCoordinates,
  explainCross,
  explainDot,
  explainIndependence,
  explainIntersection,
  explainLeastSquares,
  explainMembership,
  explainProjection,
} from "./steps/spaces.ts";
export { explainEigenvalues, workOutCharpoly } from "./steps/spectral.ts";
export {
  explainEchelon,
  explainLeftNullspace,
  explainNullity,
  explainNullspace,
  explainSolve,
} from "./steps/systems.ts";
export { topicOf } from "./teaching/exercise.ts";
export { EXERCISE_TOPICS, type ExerciseTopic } from "./teaching/topics.ts";
