export { rationalDet as det, rationalInverse as inverse, rationalSolve as solve } from "@ringmat/matrix/internal";
export { fromDouble, type Rational, RingmatError } from "@ringmat/ring";
