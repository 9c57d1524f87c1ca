// The table of the operations that have steps.

import type {
  Echelon,
  Eigenspace,
  exponential,
  FractionsOf,
  Jordan,
  LDL,
  LU,
  Matrix,
  powerFormula,
  QR,
  RowForm,
  Smith,
  Solutions,
} from "@ringmat/matrix";
import { type RightSide, readSystem, requireMatrix } from "@ringmat/matrix/internal";
import { type ElementOf, type Polynomial, type Ring, RingmatError, ZZ } from "@ringmat/ring";
import { SOLVE_METHODS } from "../calls/methods.ts";
import { explainGramSchmidt, explainLu } from "./decompositions.ts";
import { workOutDeterminant } from "./determinants.ts";
import { explainHermite, explainSmith } from "./forms.ts";
import { explainExponential, explainPowerFormula } from "./matrix-functions.ts";
import { explainAdjugate, explainInverseByAdjugate, explainSolveBy } from "./named-methods.ts";
import type { Notebook } from "./notebook.ts";
import { explainCholesky, explainLdl, explainQr } from "./orthogonal.ts";
import { explainPower, explainProduct } from "./products.ts";
import { explainDiagonal, explainJordan, explainOrthogonalDiagonal } from "./similarity.ts";
import { explainColumnSpace, explainLeastSquares, explainRowSpace } from "./spaces.ts";
import { explainEigen, workOutCharpoly } from "./spectral.ts";
import { explainSvd } from "./svd.ts";
import { explainEchelon, explainInverse, explainNullspace } from "./systems.ts";

/** The type of each operation's result, for a matrix over R. */
export interface Results<R extends Ring> {
  ref: Echelon<R>;
  rref: Echelon<R>;
  inverse: Matrix<FractionsOf<R>>;
  solve: Solutions;
  nullspace: Matrix<FractionsOf<R>>;
  det: ElementOf<R>;
  lu: LU<FractionsOf<R>>;
  charpoly: Polynomial<ElementOf<R>>;
  eigen: Eigenspace[];
  gramSchmidt: QR<FractionsOf<R>>;
  hermite: Required<RowForm<R>>;
  smith: Required<Smith<R>>;
  mul: Matrix;
  power: Matrix;
  adjugate: Matrix<R>;
  columnSpace: Matrix<R>;
  rowSpace: Matrix<FractionsOf<R>>;
  leastSquares: Matrix;
  qr: QR;
  ldl: LDL<FractionsOf<R>>;
  cholesky: Matrix;
  svd: { u: Matrix; s: Matrix; v: Matrix; singularValues: readonly unknown[] };
  diagonalize: Required<Jordan>;
  jordan: Required<Jordan>;
  exponential: ReturnType<typeof exponential>;
  powerFormula: ReturnType<typeof powerFormula>;
}

/** Options of `explain`. */
export interface ExplainOptions {
  /** The second factor of `mul`, or the right-hand side of `solve` and `leastSquares`, which an augmented matrix needs not. */
  readonly b?: RightSide;
  /** The names of the unknowns of `solve`, one for each column. */
  readonly unknowns?: readonly string[];
  /** Row reduction is `gauss`. `det` also has `laplace` and `bareiss`, `inverse` has `adjugate`, and `solve` has the rest. */
  readonly method?: "laplace" | "gauss" | "bareiss" | "adjugate" | "cramer" | "inverse" | "lu";
  /** The whole exponent of `power`. */
  readonly exponent?: number | bigint;
  /** For `diagonalize`: with an orthogonal or unitary P. */
  readonly orthogonal?: boolean;
  /** For `det`: the line of the first expansion, as "row 2" or "column 1". */
  readonly along?: string;
  /** The variable of `charpoly`. */
  readonly variable?: string;
  /** Gets each polynomial that was taken to be non-zero. */
  onAssumption?(polynomial: unknown): void;
}

/** Writes the closing step for an answer that is one element, and gives that element. */
function concluded<T>(notebook: Notebook, what: string, ring: Ring, value: T): T {
  notebook.conclude([`So the ${what} is`], { kind: "element", ring, value });
  return value;
}

export const EXPLAINERS: Record<
  keyof Results<Ring>,
  (notebook: Notebook, a: Matrix, options: ExplainOptions) => unknown
> = {
  ref: (notebook, a) => explainEchelon(notebook, a, false),
  rref: (notebook, a) => explainEchelon(notebook, a, true),
  inverse: (notebook, a, { method }) =>
    method === "adjugate" ? explainInverseByAdjugate(notebook, a) : explainInverse(notebook, a),
  solve: (notebook, a, { b, method, unknowns }) =>
    explainSolveBy(notebook, ...readSystem(a, b), SOLVE_METHODS.find((own) => own === method) ?? "gauss", unknowns),
  nullspace: (notebook, a) => explainNullspace(notebook, a),
  det: (notebook, a, { method, along }) =>
    concluded(notebook, "determinant", a.ring, workOutDeterminant(notebook, a, method, along)),
  lu: explainLu,
  charpoly(notebook, a, { variable, method }) {
    const polynomial = workOutCharpoly(notebook, a, variable, method);
    return concluded(notebook, "characteristic polynomial", polynomial.ring, polynomial);
  },
  eigen: explainEigen,
  gramSchmidt: (notebook, a) => explainGramSchmidt(notebook, a),
  hermite: explainHermite,
  smith: explainSmith,
  mul(notebook, a, { b }) {
    requireMatrix(b);
    return explainProduct(notebook, a, b);
  },
  power(notebook, a, { exponent }) {
    if (typeof exponent === "bigint" || Number.isSafeInteger(exponent))
      return explainPower(notebook, a, ZZ.from(exponent));
    throw new RingmatError("invalid-argument", "The steps of a power need a whole exponent.");
  },
  adjugate: explainAdjugate,
  columnSpace: (notebook, a) => explainColumnSpace(notebook, a),
  rowSpace: explainRowSpace,
  leastSquares: (notebook, a, { b, unknowns }) => explainLeastSquares(notebook, ...readSystem(a, b), unknowns),
  qr: explainQr,
  ldl: explainLdl,
  cholesky: explainCholesky,
  svd: explainSvd,
  diagonalize: (notebook, a, { orthogonal }) => (orthogonal ? explainOrthogonalDiagonal : explainDiagonal)(notebook, a),
  jordan: explainJordan,
  exponential: explainExponential,
  powerFormula: explainPowerFormula,
};
