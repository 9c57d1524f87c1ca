// Finds the witnesses that `integers.ts` checks.

import { range } from "@ringmat/basics";
import {
  hermite,
  integerSolutions,
  inverse,
  isPositiveDefinite,
  ldl,
  lll,
  Matrix,
  smith,
  solve,
  vstack,
} from "@ringmat/matrix";
import { readSystem } from "@ringmat/matrix/internal";
import { QQ, RingmatError, ZZ } from "@ringmat/ring";
import { echelonWitness, json, type Prover, withInverse } from "./prover.ts";

function requireOver(a: Matrix, rings: readonly unknown[], what: string): void {
  if (!rings.includes(a.ring))
    throw new RingmatError(
      "unsupported",
      `A certificate of ${what} is made over ${rings.join(" and ")}, and not over ${a.ring}.`,
    );
}

/** In the Smith form, some equation says s·z = c where s does not divide c. Its row of U, over s, is the witness. */
function fractionalRow(a: Matrix, b: Matrix): Matrix {
  const { matrix, u } = smith(a.over(ZZ), { transform: true });
  const divisorOf = (i: number): bigint => (i < a.cols ? matrix.at(i, i) : 0n);
  const right = u.mul(b.over(ZZ)).toTriples();
  const [[row, , value]] = right.filter(([i, , c]) => divisorOf(i) === 0n || c % divisorOf(i) !== 0n);
  return u
    .row(row)
    .over(QQ)
    .scale(QQ.div(QQ.one, QQ.from(divisorOf(row) || 2n * value)));
}

const proveIntegerSolutions: Prover = (given, options) => {
  const [a, b] = readSystem(given, options.b);
  requireOver(a, [ZZ], "integer solutions");
  const found = integerSolutions(a, b, options);
  if (found.kind === "none") return [found, { y: json(fractionalRow(a, b)) }];
  const [claim, echelon] = [{ kind: found.kind, particular: json(found.particular) }, echelonWitness(a, options)];
  if (found.kind === "unique") return [claim, { echelon }];
  const g = hermite(found.basis, { transform: true }).u.submatrix({ end: found.basis.cols });
  return [
    { ...claim, basis: json(found.basis) },
    { echelon, g: json(g) },
  ];
};

const proveLll: Prover = (a, options) => {
  requireOver(a, [ZZ, QQ], "lll");
  const { matrix, u } = lll(a, { ...options, transform: true });
  return [{ delta: String(QQ.from(options.delta ?? "3/4")), basis: json(matrix) }, withInverse("u", u.over(ZZ))];
};

const proveDefiniteness: Prover = (a, options) => {
  requireOver(a, [ZZ, QQ], "definiteness");
  if (isPositiveDefinite(a, options)) return [true, { t: json(inverse(ldl(a).l)) }];
  if (!a.isSquare() || !a.isHermitian()) return [false, {}];
  // The value at x is the first pivot that is not positive.
  const corner = (size: number): Matrix => a.submatrix({ end: size }, { end: size });
  const k = range(a.rows).findIndex((size) => !isPositiveDefinite(corner(size + 1)));
  const head = solve(corner(k), a.submatrix({ end: k }, [k])).neg();
  return [false, { x: json(vstack(head, Matrix.ones(QQ, 1, 1), Matrix.zeros(QQ, a.rows - k - 1, 1))) }];
};

export const INTEGER_PROVERS = {
  integerSolutions: proveIntegerSolutions,
  lll: proveLll,
  isPositiveDefinite: proveDefiniteness,
};
