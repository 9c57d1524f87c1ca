// A particular solution by undetermined coefficients, with sines and cosines where the problem is real.

import { range } from "@ringmat/basics";
import { Elementary } from "@ringmat/elementary";
import type { Expression } from "@ringmat/expression";
import { tree } from "@ringmat/expression";
import { hstack, kronecker, Matrix, solutions, vstack } from "@ringmat/matrix";
import { symbolsOfMatrix } from "@ringmat/matrix/internal";
import { combination, equation, explainSolve, listed, type Notebook, symbol } from "@ringmat/proof/internal";
import { RingmatError, ZZ } from "@ringmat/ring";
import { timesConstant } from "../dynamics/evolution.ts";
import type { Forcing, Step } from "../dynamics/forcing.ts";
import { forcingsOf, padded, wavePowers } from "../dynamics/forcing.ts";
import type { Problem } from "../dynamics/problem.ts";
import { cellOf, formulaAt } from "../reading/cells.ts";
import { freshNames } from "../reading/names.ts";
import { narrowed, realAndImaginary } from "./parts.ts";

/** The functions of a trial solution, and the linear system for their coefficients in each unknown. */
interface Trial {
  readonly functions: Matrix;
  readonly left: Matrix;
  readonly right: Matrix;
}

/** A pair stands for a forcing together with its complex conjugate. */
type Group = Forcing & { readonly isPair: boolean };

function groupsOf(problem: Problem): Group[] {
  const forcings = forcingsOf(problem);
  const wholeOf = ({ rate, coefficients }: Forcing): Matrix =>
    hstack(Matrix.ones(Elementary, coefficients.rows, 1).scale(rate), coefficients);
  return forcings.flatMap((forcing, k) => {
    const partner = forcings.findIndex((other) => wholeOf(other).equals(wholeOf(forcing).conjugate()));
    return partner >= 0 && partner < k ? [] : [{ ...forcing, isPair: partner > k }];
  });
}

function asRealMap(action: Matrix): Matrix {
  const [re, im] = realAndImaginary(action);
  return vstack(hstack(re, im), hstack(im.neg(), re));
}

/** With c·Re(f) + s·Im(f) = Re((c − i·s)·f), a pair has the coefficients c, and then s. */
function trialOf(problem: Problem, { rate, coefficients, isPair }: Group, size: number, step: Step): Trial {
  const [powers, action, sides] = [
    wavePowers(problem.variable, rate, size),
    step(rate, size),
    padded(coefficients, size),
  ];
  const once = isPair ? asRealMap(action) : action;
  const blockOf = ({ terms }: Problem["equations"][number], name: string): Matrix =>
    terms
      .filter(({ atom }) => atom.name === name)
      .reduce(
        (sum, { atom, coefficient }) => sum.add(kronecker(cellOf(coefficient), once.pow(atom.order))),
        once.scale(0),
      );
  const right = isPair ? hstack(realAndImaginary(sides.scale(2).conjugate())) : sides;
  return {
    functions: isPair ? vstack(realAndImaginary(powers)) : powers,
    left: vstack(problem.equations.map((one) => hstack(problem.unknowns.map((name) => blockOf(one, name))))),
    right: right.reshape(right.size, 1),
  };
}

function explainTrial(notebook: Notebook, problem: Problem, group: Group, step: Step): Matrix {
  const { unknowns } = problem;
  let size = group.coefficients.cols;
  let trial = trialOf(problem, group, size, step);
  while (solutions(trial.left, trial.right).kind === "none") trial = trialOf(problem, group, ++size, step);
  const { functions, left, right } = trial;
  // A column of zeros belongs to a solution of the homogeneous equations, which is of no use in the trial.
  const used = range(left.cols).filter((j) => !left.column(j).isZero());
  const compared = range(left.rows).filter((i) => !left.row(i).isZero());
  const system = narrowed(hstack(left.submatrix(compared, used), right.submatrix(compared)));
  const names = freshNames("K", used.length, [...unknowns, ...symbolsOfMatrix(system), ...symbolsOfMatrix(functions)]);
  const placed = (values: Matrix): Matrix =>
    Matrix.identity(ZZ, left.cols).submatrix(undefined, used).mul(values).reshape(unknowns.length, functions.rows);
  const guess = (i: number): Expression =>
    tree.sum(
      used.flatMap((j, k) =>
        Math.floor(j / functions.rows) === i
          ? [timesConstant(formulaAt(functions, j % functions.rows), symbol(names[k]))]
          : [],
      ),
    );
  const reason =
    size > group.coefficients.cols ? "The right side resonates with a homogeneous solution, so raise the degree. " : "";
  notebook.state([`${reason}Try `, ...listed(unknowns.map((name, i) => equation(symbol(name), guess(i)))), "."]);
  const shapes = [...new Set(compared.map((i) => i % functions.rows))].map((k) => formulaAt(functions, k));
  const found = notebook.part(["Put that in, and compare the coefficients of ", ...listed(shapes), "."], () =>
    explainSolve(notebook, system.submatrix(undefined, { end: used.length }), system.column(used.length), names),
  );
  if (found.kind === "none")
    throw new RingmatError("unsupported", "These steps find no particular solution. Ask for the answer alone.");
  if (found.kind === "many") notebook.state(["Any one solution serves, so set the free coefficients to 0."]);
  const weights = placed(found.particular);
  const filledIn = (i: number): Expression =>
    combination(
      weights.ring,
      range(functions.rows).map((k) => [weights.at(i, k), formulaAt(functions, k)]),
    );
  notebook.state(["That gives ", ...listed(unknowns.map((name, i) => equation(symbol(name), filledIn(i)))), "."]);
  return weights.mul(functions);
}

/** Gives a particular solution, with a row for each unknown. */
export function explainParticular(notebook: Notebook, problem: Problem, step: Step): Matrix {
  const groups = groupsOf(problem);
  const zero: Matrix = Matrix.zeros(ZZ, problem.unknowns.length, 1);
  if (groups.length === 0) return zero;
  return notebook.part(["Find a particular solution by undetermined coefficients."], () => {
    const sum = groups.reduce((total, group) => total.add(explainTrial(notebook, problem, group, step)), zero);
    if (groups.length > 1)
      notebook.state([
        "Their sum is ",
        ...listed(problem.unknowns.map((name, i) => equation(symbol(name), formulaAt(sum, i)))),
        ".",
      ]);
    return sum;
  });
}
