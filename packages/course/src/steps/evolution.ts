// Differential equations and recurrences as they are taught: the homogeneous solutions, a particular one, and the conditions.

import { range } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { charpoly, eigen, hstack, inverse, Matrix, vstack } from "@ringmat/matrix";
import { ringOfNames, symbolsOfMatrix } from "@ringmat/matrix/internal";
import {
  combination,
  entryOf,
  equation,
  equationChain,
  explainJordan,
  explainPowerFormula,
  explainSolve,
  listed,
  type Notebook,
  product,
  raised,
  symbol,
  table,
} from "@ringmat/proof/internal";
import { factor, RingmatError, ZZ } from "@ringmat/ring";
import { freeName, hasFunctions, toExpression } from "@ringmat/ring/internal";
import type { Solved } from "../dynamics/evolution.ts";
import { conditionRows, formulaOfUnknown, solveProblem, valueAt } from "../dynamics/evolution.ts";
import { derivativeStep, forcingsOf, shiftStep } from "../dynamics/forcing.ts";
import type { FlowOptions, Fundamental } from "../dynamics/fundamental.ts";
import { flowOf, solutionsByEigenvalue } from "../dynamics/fundamental.ts";
import type { FirstOrder, Problem } from "../dynamics/problem.ts";
import { firstOrderOf } from "../dynamics/problem.ts";
import { freeUnknowns } from "../equations/linear-system.ts";
import { freshNames } from "../reading/names.ts";
import { narrowed, realAndImaginary } from "./parts.ts";
import { explainParticular } from "./undetermined.ts";

/** Lists the state: each unknown with its derivatives or shifts, below its highest. */
function stateOf({ unknowns, variable }: Problem, { a, places }: FirstOrder, isDiscrete: boolean): Expression {
  const rows = unknowns.flatMap((name, k) =>
    range((places[k + 1] ?? a.rows) - places[k]).map((order): Expression[] => {
      const index = tree.sum([symbol(variable), ...(order > 0 ? [tree.integer(BigInt(order))] : [])]);
      return [isDiscrete ? { kind: "call", name, operands: [index] } : symbol(name + "'".repeat(order))];
    }),
  );
  return { kind: "table", rows, isDeterminant: false };
}

function introduceSystem(notebook: Notebook, problem: Problem, system: FirstOrder, isDiscrete: boolean): void {
  const effect = isDiscrete ? "each step multiplies " : "the derivative of ";
  notebook.state(
    [
      `In the homogeneous equations, ${effect}`,
      stateOf(problem, system, isDiscrete),
      isDiscrete ? " by A." : " is A times it.",
    ],
    equation(symbol("A"), table(system.a)),
  );
}

function explainOneEquation(
  notebook: Notebook,
  problem: Problem,
  system: FirstOrder,
  options: FlowOptions,
): Fundamental {
  const name = freeName(ringOfNames(system.a), problem.unknowns[0] === "r" ? "s" : "r");
  const polynomial = charpoly(system.a, { variable: name });
  const [r, t] = [symbol(name), symbol(problem.variable)];
  const trial: Expression = options.isDiscrete
    ? raised(r, t)
    : { kind: "call", name: "exp", operands: [product([r, t])] };
  const sides = [
    toExpression(polynomial.ring, polynomial),
    ...(hasFunctions(system.a.ring) ? [] : [factor(polynomial).toExpression(toExpression)]),
  ];
  notebook.state(
    ["Putting ", trial, " into the homogeneous equation gives the characteristic equation."],
    equationChain(...sides, tree.integer(0n)),
  );
  const spectrum = eigen(system.a, { onAssumption: notebook.onAssumption });
  const roots = spectrum.map(({ value }) => value.toExpression(toExpression));
  notebook.state([roots.length === 1 ? "Its root is " : "Its roots are ", ...listed(roots), "."]);
  for (const [k, { multiplicity }] of spectrum.entries())
    if (multiplicity > 1)
      notebook.state([
        "The root ",
        roots[k],
        ` has multiplicity ${multiplicity}, so its solution times `,
        ...listed(range(multiplicity - 1).map((power) => raised(t, power + 1))),
        " is a solution too.",
      ]);
  return solutionsByEigenvalue(system, problem.variable, options);
}

/** Replaces each complex chain of a real matrix by its real and imaginary parts, and drops the conjugate chain. */
function realColumns(blocks: ReturnType<typeof explainJordan>["blocks"]): Matrix {
  const values = blocks.map(({ eigenvalue: { field, element } }) => Matrix.from(field, [[element]]));
  return hstack(
    blocks.flatMap(({ chain }, k) => {
      if (values[k].equals(values[k].conjugate())) return [chain];
      const [own, mirrored] = [values[k], values[k].conjugate()].map((value) =>
        values.findIndex((other) => other.equals(value)),
      );
      return own < mirrored ? [] : range(chain.cols).flatMap((j) => realAndImaginary(chain.column(j)));
    }),
  );
}

function explainSystem(notebook: Notebook, problem: Problem, system: FirstOrder, options: FlowOptions): Fundamental {
  const { a, places } = system;
  introduceSystem(notebook, problem, system, options.isDiscrete);
  const form = notebook.part(["Bring A to its diagonal or Jordan form."], () => explainJordan(notebook, a));
  const isRealified = a.equals(a.conjugate()) && !form.matrix.equals(form.matrix.conjugate());
  const p = isRealified ? narrowed(realColumns(form.blocks)) : form.p;
  const j = isRealified ? narrowed(inverse(p).mul(a).mul(p)) : form.matrix;
  if (isRealified)
    notebook.conclude(
      ["For real solutions, put the real and the imaginary part of one vector in place of each complex pair."],
      resultOf({ J: j, P: p }),
    );
  const { flow } = flowOf(j, problem.variable, { isDiscrete: options.isDiscrete });
  const t = symbol(problem.variable);
  const name: Expression = options.isDiscrete
    ? raised(symbol("J"), t)
    : { kind: "call", name: "exp", operands: [product([symbol("J"), t])] };
  notebook.state(
    ["The columns of ", product([symbol("P"), name]), " are independent solutions, where"],
    equation(name, table(flow)),
  );
  return { functions: p.submatrix([...places]).mul(flow), startsAsIdentity: false, definitions: [] };
}

function stateSolution(notebook: Notebook, opening: string, solved: Solved): void {
  for (const [i, name] of solved.unknowns.entries())
    notebook.state([i > 0 ? "and" : opening], equation(symbol(name), formulaOfUnknown(solved, i, toExpression)));
}

function explainConditions(notebook: Notebook, { conditions, variable }: Problem, general: Solved): Solved {
  const { unknowns, constants, functions, particular } = general;
  const both = hstack(functions, particular.neg());
  const rows = conditionRows(conditions, functions.cols, (atom) =>
    valueAt(both.row(unknowns.indexOf(atom.name)), variable, atom),
  );
  const system = narrowed(vstack(rows));
  const [left, right] = [system.submatrix(undefined, { end: functions.cols }), system.column(functions.cols)];
  const found = notebook.part(["Put the general solution into the conditions."], () => {
    for (const i of range(system.rows)) {
      const terms = constants.map((name, k) => [left.at(i, k), symbol(name)] as const);
      notebook.state([
        `Condition ${i + 1} says `,
        equation(combination(system.ring, terms), entryOf(right, i, 0)),
        ".",
      ]);
    }
    return explainSolve(notebook, left, right, constants);
  });
  if (found.kind === "none") return { ...general, kind: "none" };
  const basis = found.kind === "many" ? found.basis : Matrix.zeros(ZZ, functions.cols, 0);
  return {
    ...general,
    kind: found.kind,
    constants: freeUnknowns(basis, constants),
    functions: functions.mul(basis),
    particular: particular.add(functions.mul(found.particular)),
  };
}

export function explainEvolution(notebook: Notebook, problem: Problem, options: FlowOptions): Solved {
  const { unknowns, conditions } = problem;
  const quiet = { ...options, onNote: undefined };
  const [plain, system] = [solveProblem(problem, options), firstOrderOf(problem, quiet)];
  const step = options.isDiscrete ? shiftStep : derivativeStep;
  if (plain.validFrom !== undefined) {
    introduceSystem(notebook, problem, system, true);
    notebook.part(["A is singular. Its powers take the first values to the later ones."], () =>
      explainPowerFormula(notebook, system.a),
    );
    explainParticular(notebook, problem, step);
    return plain;
  }
  const { functions, definitions } = (unknowns.length === 1 ? explainOneEquation : explainSystem)(
    notebook,
    problem,
    system,
    quiet,
  );
  if (definitions.length > 0 && conditions.length > 0)
    throw new RingmatError(
      "unsupported",
      "These steps fit conditions only to roots of degree 1 or 2. Ask for the answer alone.",
    );
  const taken = [...unknowns, ...symbolsOfMatrix(functions), ...symbolsOfMatrix(plain.particular)];
  const homogeneous: Solved = {
    ...plain,
    kind: "many",
    constants: freshNames("C", functions.cols, taken),
    functions,
    definitions,
    particular: Matrix.zeros(ZZ, unknowns.length, 1),
  };
  const isForced = forcingsOf(problem).length > 0;
  if (isForced) stateSolution(notebook, "So the homogeneous solutions are", homogeneous);
  const general = { ...homogeneous, particular: explainParticular(notebook, problem, step) };
  if (conditions.length === 0) return general;
  stateSolution(notebook, "So the general solution is", general);
  return explainConditions(notebook, problem, general);
}
