// The checker. It uses ring arithmetic, products and comparisons, and nothing that made the certificate.

import { symbolName } from "@ringmat/expression";
import {
  type EuclideanDomain,
  fractionField,
  isEuclideanDomain,
  isIntegralDomain,
  parseRing,
  polynomialRing,
  type Ring,
  RingmatError,
} from "@ringmat/ring";
import { hasFunctions, layersOf } from "@ringmat/ring/internal";
import { demandNoBranches, expressionsIn, freeSymbolsOf } from "./branches.ts";
import type { Certificate, Verdict } from "./certificate.ts";
import {
  areEqual,
  demand,
  everyEntry,
  type Grid,
  gridOf,
  isIdentity,
  isRecord,
  pivotsOf,
  readElement,
  readFields,
  readGrid,
  times,
} from "./grid.ts";
import { INTEGER_CHECKS } from "./integers.ts";
import { isCompositeModulus, RESIDUE_CHECKS } from "./residues.ts";
import { SIMILARITY_CHECKS } from "./similarity.ts";
import {
  type Check,
  checkContradiction,
  checkEchelon,
  demandInNullspace,
  demandKind,
  demandSolution,
  demandSquare,
  overFractions,
  readSolutions,
  readUnimodular,
} from "./witnesses.ts";

function checkDeterminant(a: Grid, claim: unknown, witness: unknown): void {
  demandSquare(a);
  const field = fractionField(a.ring);
  const claimed = field.from(readElement(a.ring, claim, "The claim"));
  demand(
    field.equals(checkEchelon(a, witness).determinant(), claimed),
    "The witness gives another value than the claim.",
  );
}

/**
 * Checks that the claimed columns lie in the nullspace, and are as many as its dimension. Their last non-zero entries must
 * stand in different rows, which proves them independent.
 */
function checkNullspace(a: Grid, claim: unknown, witness: unknown): void {
  const basis = readGrid(fractionField(a.ring), claim, "The basis", [a.cols]);
  demandInNullspace(overFractions(a), basis);
  const ends = Array.from({ length: basis.cols }, (_, j) =>
    basis.rows.findLastIndex((row) => !basis.ring.isZero(row[j])),
  );
  demand(
    !ends.includes(-1) && new Set(ends).size === ends.length,
    "The columns of the basis do not end in different rows.",
  );
  demand(basis.cols + checkEchelon(a, witness).rank === a.cols, "The basis is not complete.");
}

/** Reads a claimed Hermite or Smith form, and checks what both share: an echelon form with canonical pivots. */
function readForm(a: Grid, claim: unknown): { ring: EuclideanDomain; form: Grid; pivots: number[] } {
  const { ring } = a;
  demand(isEuclideanDomain(ring), `${ring} has no division with remainder.`);
  const form = readGrid(ring, claim, "The claim", [a.rows.length, a.cols]);
  const pivots = pivotsOf(form, "The claim");
  demand(
    pivots.every((j, i) => ring.equals(ring.canonicalUnit(form.rows[i][j]), ring.one)),
    "A pivot is not canonical.",
  );
  return { ring, form, pivots };
}

/** Each check throws the reason why its claim is not proved. */
const CHECKS: Record<Certificate["operation"], Check> = {
  ...INTEGER_CHECKS,
  ...SIMILARITY_CHECKS,
  det: checkDeterminant,
  nullspace: checkNullspace,
  rank: (a, claim, witness) =>
    demand(checkEchelon(a, witness).rank === claim, "The witness gives another rank than the claim."),
  rref(given, claim, witness) {
    const a = overFractions(given);
    const { ring } = a;
    const form = readGrid(ring, claim, "The claim", [a.rows.length, a.cols]);
    const pivots = pivotsOf(form, "The claim");
    const pivotColumns = (of: Grid, rows: number): Grid =>
      gridOf(ring, rows, pivots.length, (i, k) => of.rows[i][pivots[k]]);
    demand(isIdentity(pivotColumns(form, pivots.length)), "The claim is not reduced.");
    demand(
      areEqual(times(pivotColumns(a, a.rows.length), form), a),
      "The rows of the claim do not span those of the matrix.",
    );
    demand(checkEchelon(a, witness).rank === pivots.length, "The claim has another rank than the matrix.");
  },
  inverse(given, claim, witness) {
    demandSquare(given);
    readFields(witness, "The witness", []);
    const a = isIntegralDomain(given.ring) ? overFractions(given) : given;
    demand(
      isIdentity(times(a, readGrid(a.ring, claim, "The claim", [a.cols, a.cols]))),
      "The matrix times the claim is not the identity.",
    );
  },
  solve(given, claim, witness, rightSide) {
    const [a, b] = [given, readGrid(given.ring, rightSide, "b", [given.rows.length])].map(overFractions);
    const { kind, particular, basis } = readSolutions(claim);
    if (kind === "none") return checkContradiction(a, b, witness);
    demandSolution(a, b, particular);
    demandKind(kind, checkEchelon(a, witness).rank === a.cols);
    return kind === "many" ? checkNullspace(a, basis, witness) : undefined;
  },
  charpoly(a, claim, witness) {
    const { variable, polynomial } = readFields(claim, "The claim", ["variable", "polynomial"]);
    demand(typeof variable === "string", "The variable must be a name.");
    const ring: Ring = polynomialRing(a.ring, variable);
    const entryAt = (i: number, j: number): unknown =>
      ring.sub(i === j ? ring.parse(variable) : ring.zero, ring.from(a.rows[i][j]));
    checkDeterminant(gridOf(ring, a.rows.length, a.cols, entryAt), polynomial, witness);
  },
  hermite(a, claim, witness) {
    const { ring, form, pivots } = readForm(a, claim);
    const isReduced = (j: number, i: number): boolean =>
      form.rows.slice(0, i).every((row) => ring.isZero(ring.divRem(row[j], form.rows[i][j])[0]));
    demand(pivots.every(isReduced), "An entry above a pivot is not reduced.");
    const u = readUnimodular(ring, a.rows.length, readFields(witness, "The witness", ["u", "uInverse"]), "u");
    demand(areEqual(times(u, a), form), "u times the matrix is not the claim.");
  },
  smith(a, claim, witness) {
    const { ring, form, pivots } = readForm(a, claim);
    demand(
      everyEntry(form, (entry, i, j) => i === j || ring.isZero(entry)),
      "The claim is not diagonal.",
    );
    demand(
      pivots.every((i) => i === 0 || ring.isZero(ring.divRem(form.rows[i][i], form.rows[i - 1][i - 1])[1])),
      "An invariant does not divide the next.",
    );
    const parts = readFields(witness, "The witness", ["u", "uInverse", "v", "vInverse"]);
    const [u, v] = [readUnimodular(ring, a.rows.length, parts, "u"), readUnimodular(ring, a.cols, parts, "v")];
    demand(areEqual(times(times(u, a), v), form), "u times the matrix times v is not the claim.");
  },
};

function isOperation(name: unknown): name is Certificate["operation"] {
  return typeof name === "string" && Object.hasOwn(CHECKS, name);
}

/** Checks a certificate's outline and reads its matrix. The other parts stay unchecked JSON. */
export function openCertificate(given: unknown): {
  operation: Certificate["operation"];
  a: Grid;
  b: unknown;
  claim: unknown;
  witness: unknown;
} {
  const certificate = typeof given === "string" ? JSON.parse(given) : given;
  const keys = [
    "version",
    "operation",
    "matrix",
    ...(["solve", "integerSolutions"].includes(certificate?.operation) ? ["b"] : []),
    "claim",
    "witness",
  ];
  const { version, operation, matrix, b, claim, witness } = readFields(certificate, "A certificate", keys);
  demand(version === 1, "Only certificates of version 1 are known. Update ringmat.");
  demand(isOperation(operation), `The operation must be one of ${Object.keys(CHECKS).join(", ")}.`);
  // `parseRing` itself refuses a name that is no text.
  const ring = parseRing((isRecord(matrix) ? matrix.ring : undefined) as string);
  demand(ring.isExact, `${ring} rounds, so nothing is proved over it.`);
  const a = readGrid(ring, matrix, "The matrix");
  if (hasFunctions(layersOf(ring).constants) && operation !== "inverse") {
    demandNoBranches([matrix, b, claim, witness]);
    const variable = isRecord(claim) && typeof claim.variable === "string" ? symbolName.tidy(claim.variable) : "";
    demand(!expressionsIn(matrix).flatMap(freeSymbolsOf).includes(variable), "The variable is a symbol of the matrix.");
  }
  return { operation, a, b, claim, witness };
}

/**
 * Checks a certificate, or its JSON text, without trusting whatever made it. A malformed one is invalid.
 * @example verify(certify("det", matrix([[1, 2], [3, 4]]))).valid // true
 */
export function verify(certificate: unknown): Verdict {
  try {
    const { operation, a, b, claim, witness } = openCertificate(certificate);
    const check = (isCompositeModulus(a.ring) && RESIDUE_CHECKS[operation]) || CHECKS[operation];
    check(a, claim, witness, b);
    return {
      valid: true,
      reason: `The claim about ${operation} of this ${a.rows.length}x${a.cols} matrix over ${a.ring} is proved.`,
    };
  } catch (error) {
    if (error instanceof SyntaxError) return { valid: false, reason: "The text is not JSON." };
    if (error instanceof RingmatError || error instanceof RangeError) return { valid: false, reason: error.message };
    throw error;
  }
}
