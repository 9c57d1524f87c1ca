import { det, Matrix, rref, smith, solutions } from "@ringmat/matrix";
import type { Ring } from "@ringmat/ring";
import { QQ, RingmatError } from "@ringmat/ring";
import { fractionsOf, isPolynomialRing, isResidueRing, layersOf } from "@ringmat/ring/internal";
import { requireAtMost } from "../calls/limits.ts";
import { hasCoqProof } from "../calls/proved-operations.ts";
import type { Certificate } from "../certificates/certificate.ts";
import { demand, type Grid, readElement, readGrid } from "../certificates/grid.ts";
import { contradictingRow, liftedToIntegers } from "../certificates/prove-residues.ts";
import { isCompositeModulus } from "../certificates/residues.ts";
import { openCertificate } from "../certificates/verify.ts";
import { demandSquare } from "../certificates/witnesses.ts";
import { DETERMINANT_DEFINITIONS, DETERMINANT_LEMMAS } from "./determinant.ts";
import { coqFile } from "./file.ts";
import { LINEAR_DEFINITIONS, LINEAR_LEMMAS, RANK_DEFINITIONS } from "./linear.ts";
import { charpolyFile, polynomialFile } from "./polynomials.ts";
import { RATIONALS, residues, rowList, type Scalars } from "./scalars.ts";

/** Coq computes on numbers as lists of bits, and needs some minutes at this size. */
const MAX_SIZE = 30;

/** The parts of a Coq file. `data` holds the matrices that the statement names, and `hints` those that only the proof uses. */
interface Theorem {
  readonly definitions?: string;
  readonly data: Readonly<Record<string, Matrix>>;
  readonly statement: string;
  readonly hints?: Readonly<Record<string, Matrix>>;
  readonly proof: string;
}

function matrixOf({ ring, rows, cols }: Grid): Matrix {
  return Matrix.fromFlat(ring, rows.length, cols, rows.flat());
}

/** Finds a G with G·A = target. For a false claim there may be none: it then gives zero, and Coq refuses the proof. */
function leftFactor(a: Matrix, target: Matrix): Matrix {
  const found = solutions(a.transpose(), target.transpose());
  return found.kind === "none" ? Matrix.zeros(a.ring, target.rows, a.rows) : found.particular.transpose();
}

function leftInverse(a: Matrix): Matrix {
  return leftFactor(a, Matrix.identity(a.ring, a.cols));
}

function inverseTheorem(a: Matrix, claim: unknown): Theorem {
  const n = a.rows;
  return {
    data: { A: a, X: matrixOf(readGrid(a.ring, claim, "The claim", [n, n])) },
    statement: `equal ${n} ${n} (mul ${n} A X) identity /\\ equal ${n} ${n} (mul ${n} X A) identity`,
    proof: "split; product.",
  };
}

function rankTheorem(a: Matrix, claim: unknown): Theorem {
  demand(
    typeof claim === "number" && Number.isInteger(claim) && claim >= 0 && claim <= MAX_SIZE,
    "The claim is no rank.",
  );
  const { matrix, pivots } = rref(a);
  return {
    definitions: RANK_DEFINITIONS,
    data: { A: a },
    statement: `has_rank ${a.rows} ${a.cols} A ${claim}`,
    hints: { R: matrix, G: leftInverse(a.submatrix(undefined, pivots)) },
    proof: `exists [${pivots.join("; ")}]%nat, R. split; [reflexivity|]. split; [repeat (constructor; [lia|]); constructor|].
  split; [apply by_left_inverse with G|]; product.`,
  };
}

/**
 * Finds G·A + N·F = I modulo a composite, where the columns of N span the nullspace but need not be independent.
 * G comes from the Smith form and has A·G·A = A. It always exists if no square divides the modulus.
 */
function compositeSplitting(a: Matrix, directions: Matrix): Record<string, Matrix> {
  const { ring } = a;
  const { matrix, u, v } = smith(liftedToIntegers(a), { transform: true });
  const diagonal = matrix.over(ring);
  const weights = leftFactor(diagonal.mul(diagonal.transpose()), diagonal.transpose());
  const g = v.over(ring).mul(weights).mul(u.over(ring));
  if (!a.mul(g).mul(a).equals(a))
    throw new RingmatError("unsupported", `Over ${ring} these solutions have a certificate, but no Coq file.`);
  const rest = Matrix.identity(ring, a.cols).sub(g.mul(a));
  return { G: g, F: leftFactor(directions.transpose(), rest.transpose()).transpose() };
}

function solveTheorem(a: Matrix, b: Matrix, claim: unknown): Theorem {
  const { kind, particular, basis } = Object(claim);
  const [m, n, p] = [a.rows, a.cols, b.cols];
  const solves = `equal ${m} ${p} (mul ${n} A x) b`;
  if (kind === "none") {
    const y = contradictingRow(a, b) ?? Matrix.zeros(a.ring, 1, m);
    const [, column = 0] = y.mul(b).toTriples()[0] ?? [];
    const proof = `apply by_contradiction with y ${column}%nat; [product | vm_compute; reflexivity].`;
    return { data: { A: a, b }, statement: `forall x, ~ ${solves}`, hints: { y }, proof };
  }
  demand(kind === "unique" || kind === "many", "The kind of the claim must be none, unique or many.");
  const x0 = matrixOf(readGrid(a.ring, particular, "The solution", [n, p]));
  if (kind === "unique") {
    const statement = `forall x, ${solves} <-> equal ${n} ${p} x x0`;
    return {
      data: { A: a, b, x0 },
      statement,
      hints: { G: leftInverse(a) },
      proof: "apply by_uniqueness with G; product.",
    };
  }
  const directions = matrixOf(readGrid(a.ring, basis, "The basis", [n]));
  const d = directions.cols;
  demand(d > 0, "Many solutions need a basis with a column.");
  const data = { A: a, b, x0, basis: directions };
  const statement = `forall x, ${solves} <-> exists c, equal ${n} ${p} x (add x0 (mul ${d} basis c))`;
  if (isCompositeModulus(a.ring))
    return {
      data,
      statement,
      hints: compositeSplitting(a, directions),
      proof: "apply by_splitting with G F; product.",
    };
  const f = leftInverse(directions);
  return {
    data,
    statement: `independent ${n} ${d} basis /\\\n  ${statement}`,
    hints: { F: f, G: leftFactor(a, Matrix.identity(a.ring, n).sub(directions.mul(f))) },
    proof: "split; [apply by_left_inverse with F | apply by_splitting with G F]; product.",
  };
}

function linearFile(scalars: Scalars, { definitions, data, statement, hints = {}, proof }: Theorem): string {
  const define = (matrices: Theorem["data"]): string[] =>
    Object.entries(matrices).map(([name, a]) => `Definition ${name} := of_rows ${rowList(a, scalars.literal)}.`);
  return coqFile(
    [scalars.definitions, LINEAR_DEFINITIONS, definitions, ...define(data)],
    statement,
    [scalars.lemmas, LINEAR_LEMMAS, ...define(hints)],
    proof,
  );
}

/** Modulo n, the theorem is about the integers that stand for the residues. */
function determinantFile(scalars: Scalars, a: Matrix, claim: unknown): string {
  const value = scalars.literal(readElement(a.ring, claim, "The claim"));
  const file = (statement: string, opening: string): string =>
    coqFile(
      [
        RATIONALS.definitions,
        DETERMINANT_DEFINITIONS,
        `Definition A : list (list Q) := ${rowList(a, scalars.literal)}.`,
      ],
      statement,
      [DETERMINANT_LEMMAS],
      `${opening}apply by_elimination; vm_compute; reflexivity.`,
    );
  const modulus = a.ring.characteristic;
  if (modulus === 0n) return file(`det ${a.rows} A == ${value}`, "");
  const whole = det(liftedToIntegers(a));
  const multiple = (whole - BigInt(value)) / modulus;
  return file(`exists k : Z, det ${a.rows} A == inject_Z (${value} + k * ${modulus})`, `exists (${multiple})%Z. `);
}

/** Tells whether the ring lies in Coq's Q. */
function hasRationalElements(ring: Ring): boolean {
  return fractionsOf(ring)?.field === QQ;
}

/**
 * One self-contained Coq file that states and proves the claim of a certificate: of `det`, `inverse`, `solve` or `rank` over `ZZ`,
 * `QQ` or residues, and of `det`, `charpoly` or `inverse` for polynomials. Coq is the judge: a false claim gives a file that does
 * not compile.
 * @example toCoq(certify("det", matrix([[1, 2], [3, 4]]))).includes("Theorem") // true
 */
export function toCoq(certificate: Certificate): string {
  demand(typeof certificate === "object", "toCoq takes a certificate, as certify gives it.");
  const { operation, a: grid, b, claim } = openCertificate(certificate);
  const { ring } = grid;
  if (["det", "charpoly", "inverse"].includes(operation)) demandSquare(grid);
  const isPolynomial = isPolynomialRing(ring) && hasRationalElements(layersOf(ring).constants);
  if (operation === "charpoly" && (isPolynomial || hasRationalElements(ring)))
    return charpolyFile(matrixOf(grid), claim);
  if (isPolynomial && (operation === "det" || operation === "inverse"))
    return polynomialFile(operation, matrixOf(grid), claim);
  const scalars = hasRationalElements(ring) ? RATIONALS : isResidueRing(ring) ? residues(ring) : undefined;
  if (!scalars || !hasCoqProof(operation) || operation === "charpoly")
    throw new RingmatError(
      "unsupported",
      `No Coq file is written for ${operation} over ${grid.ring}. There are some for det, inverse, solve and rank of fractions or residues, and for det, charpoly and inverse of polynomials.`,
    );
  demand(operation !== "rank" || !isCompositeModulus(ring), `There is no rank over ${ring}.`);
  const a = matrixOf(grid).over(scalars.ring);
  requireAtMost(MAX_SIZE, a, "A Coq file is written");
  if (operation === "det") return determinantFile(scalars, a, claim);
  if (operation !== "solve")
    return linearFile(scalars, (operation === "rank" ? rankTheorem : inverseTheorem)(a, claim));
  return linearFile(
    scalars,
    solveTheorem(a, matrixOf(readGrid(grid.ring, b, "b", [a.rows])).over(scalars.ring), claim),
  );
}
