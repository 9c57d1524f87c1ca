import { checkOptions, range } from "@ringmat/basics";
import { Elementary } from "@ringmat/elementary";
import type { Expression } from "@ringmat/expression";
import { constantValue, plainText, tree } from "@ringmat/expression";
import { derivative, hstack, Matrix, power, powerFormula, solutions, vstack } from "@ringmat/matrix";
import type { Definition } from "@ringmat/matrix/internal";
import { reportDefined, symbolsOfMatrix } from "@ringmat/matrix/internal";
import { RingmatError, ZZ } from "@ringmat/ring";
import type { Speller } from "@ringmat/ring/internal";
import { toExpression } from "@ringmat/ring/internal";
import { cellOf, entryText } from "../reading/cells.ts";
import { freshNames, requireText } from "../reading/names.ts";
import type { CourseOptions } from "../reading/options.ts";
import { forElimination } from "../reading/options.ts";
import type { VectorOptions } from "../vectors/space.ts";
import { equilibriumOf } from "./equilibrium.ts";
import { derivativeStep, particularSolution, shiftStep } from "./forcing.ts";
import type { FlowOptions } from "./fundamental.ts";
import { principalSolutions, solutionsByEigenvalue } from "./fundamental.ts";
import type { Atom, Problem } from "./problem.ts";
import { firstOrderOf } from "./problem.ts";
import { readDifferential, readRecurrence } from "./reading.ts";

// Solves differential equations and recurrences alike: a fundamental matrix, plus a particular solution, fitted to the conditions.

/** The solution of `ode` or `recurrence`. */
export interface Evolution {
  /** `"none"` where the conditions contradict each other. */
  readonly kind: "none" | "unique" | "many";
  readonly variable: string;
  /** The formula of each unknown, as an element of `Elementary`. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The constants that no condition fixes: C1, C2 and so on. */
  readonly constants: readonly string[];
  /** For two differential equations of first order with constant right sides: the kind of their equilibrium. */
  readonly equilibrium?: string;
  /** For a recurrence whose formula does not hold from the start: the least index from which it does. */
  readonly validFrom?: number;
}

/** Each unknown is its row of `particular`, plus its row of `functions` times the constants. */
export interface Solved extends Omit<Evolution, "values"> {
  readonly unknowns: readonly string[];
  readonly particular: Matrix;
  readonly functions: Matrix;
  readonly definitions: readonly Definition[];
}

export function valueAt(functions: Matrix, variable: string, { order, at }: Atom): Matrix {
  const derived = range(order).reduce((row) => derivative(row, variable), functions);
  return symbolsOfMatrix(derived).includes(variable) && at
    ? derived.substitute({ [variable]: entryText(at) })
    : derived;
}

/**
 * Turns each condition into a row of the augmented system for `count` constants.
 * `rowOf` gives an atom's coefficients of the constants, and last the negative of its particular value.
 */
export function conditionRows(
  conditions: Problem["conditions"],
  count: number,
  rowOf: (atom: Atom) => Matrix,
): Matrix[] {
  return conditions.map(({ terms, right }) =>
    terms.reduce(
      (row, { atom, coefficient }) => row.add(cellOf(coefficient).mul(rowOf(atom))),
      hstack(Matrix.zeros(ZZ, 1, count), cellOf(right)),
    ),
  );
}

function indexOf({ at }: Atom): bigint {
  return at ? constantValue(at).numerator : 0n;
}

/**
 * Finds a time from which each condition lies a whole number of steps or derivatives on, so that a power of A gives its value.
 * For differential equations, the conditions must be taken at one time.
 */
function originOf(atoms: readonly Atom[], isDiscrete: boolean, isSingular: boolean): Expression | undefined {
  if (isDiscrete) {
    const [first = 0n] = isSingular ? atoms.map(indexOf).sort((a, b) => Number(a - b)) : [];
    return tree.integer(first);
  }
  return new Set(atoms.map(({ at }) => at && plainText(at))).size === 1 ? atoms[0].at : undefined;
}

export function solveProblem(problem: Problem, options: FlowOptions): Solved {
  const { variable, unknowns, conditions } = problem;
  const { isDiscrete } = options;
  const system = firstOrderOf(problem, options);
  const { a, places } = system;
  const atoms = conditions.flatMap(({ terms }) => terms.map(({ atom }) => atom));
  // The formula for the powers of a singular matrix holds only from some index on.
  const validFrom = isDiscrete ? powerFormula(a).validFrom : 0;
  const origin = originOf(atoms, isDiscrete, validFrom > 0);
  const isPrincipal = conditions.length >= a.rows || (validFrom > 0 && conditions.length > 0);
  const mayName = options.mayName && (conditions.length === 0 || (isPrincipal && origin !== undefined));
  const fundamental = (isPrincipal ? principalSolutions : solutionsByEigenvalue)(system, variable, {
    ...options,
    mayName,
  });
  const start = fundamental.startsAsIdentity ? origin : undefined;
  const forced = particularSolution(system, problem, isDiscrete ? shiftStep : derivativeStep, options).submatrix([
    ...places,
  ]);
  const rowOf = (atom: Atom): Matrix => {
    const place = unknowns.indexOf(atom.name);
    const steps = start && isDiscrete ? indexOf(atom) - constantValue(start).numerator : atom.order;
    const own = start
      ? power(a, steps, forElimination(options)).row(places[place])
      : valueAt(fundamental.functions.row(place), variable, atom);
    return hstack(own, valueAt(forced.row(place), variable, atom).neg());
  };
  const rows = conditionRows(conditions, a.rows, rowOf);
  const found = solutions(
    vstack([Matrix.zeros(ZZ, 0, a.rows + 1), ...rows]).withBar(a.rows),
    undefined,
    forElimination(options),
  );
  const none = Matrix.zeros(ZZ, unknowns.length, 0);
  if (found.kind === "none")
    return { kind: "none", variable, unknowns, constants: [], particular: none, functions: none, definitions: [] };
  const isShifted = start && !tree.isInteger(start, 0n) && symbolsOfMatrix(fundamental.functions).includes(variable);
  const functions = isShifted
    ? fundamental.functions.substitute({ [variable]: `${variable} - (${entryText(start)})` })
    : fundamental.functions;
  const all = found.kind === "many" ? functions.mul(found.basis) : none;
  const free = all.submatrix(
    undefined,
    range(all.cols).filter((k) => !all.column(k).isZero()),
  );
  const particular = forced.add(functions.mul(found.particular));
  if (fundamental.definitions.length === 0) reportDefined([particular, free], forElimination(options));
  const isAutonomous = problem.equations.every(({ right }) => !tree.symbolsIn(right).includes(variable));
  return {
    kind: free.cols > 0 ? "many" : "unique",
    variable,
    unknowns,
    constants: freshNames("C", free.cols, [...unknowns, ...symbolsOfMatrix(hstack(particular, free))]),
    particular,
    functions: free,
    definitions: fundamental.definitions,
    equilibrium: !isDiscrete && isAutonomous && unknowns.length === 2 ? equilibriumOf(a) : undefined,
    validFrom: validFrom > 0 ? Number(start ? constantValue(start).numerator : 0n) + validFrom : undefined,
  };
}

function requireNoRing({ ring }: CourseOptions): void {
  if (ring && (ring.characteristic !== 0n || !ring.isExact))
    throw new RingmatError(
      "undefined-over-ring",
      `A solution in closed form needs exact complex numbers, and ${ring} has none.`,
    );
}

export function readProblem(text: string, options: VectorOptions & FlowOptions): Problem {
  requireText(text, options.isDiscrete ? "a recurrence" : "differential equations");
  requireNoRing(options);
  return options.isDiscrete ? readRecurrence(text) : readDifferential(text, options);
}

/** Spells one unknown: a term for each constant, and then the particular solution. */
export function formulaOfUnknown(
  { particular, functions, constants }: Solved,
  row: number,
  spell: Speller,
): Expression {
  const terms = constants.flatMap((name, k) => {
    const [own, constant] = [spell(functions.ring, functions.at(row, k)), tree.symbolPower(name, 1)];
    return tree.isInteger(own, 0n) ? [] : [timesConstant(own, constant)];
  });
  const rest = spell(particular.ring, particular.at(row, 0));
  return tree.sum([...terms, ...(tree.isInteger(rest, 0n) ? [] : [rest])]);
}

/** Puts a constant after the numbers of a product, and before its functions, as in -2*C1*exp(t). */
export function timesConstant(formula: Expression, constant: Expression): Expression {
  if (formula.kind === "negation") return tree.negation(timesConstant(formula.operand, constant));
  if (formula.kind === "quotient") return { ...formula, numerator: timesConstant(formula.numerator, constant) };
  const factors = formula.kind === "product" ? formula.factors : [formula];
  const number = factors.find(({ kind }) => kind === "number" || kind === "decimal");
  return tree.term(number ?? tree.integer(1n), [constant, ...factors.filter((factor) => factor !== number)]);
}

function evolutionOf(text: string, options: VectorOptions & FlowOptions): Evolution {
  const solved = solveProblem(readProblem(text, options), options);
  const { unknowns, particular, functions, definitions, ...rest } = solved;
  const values =
    solved.kind === "none"
      ? []
      : unknowns.map((name, i) => [name, Elementary.parse(entryText(formulaOfUnknown(solved, i, toExpression)))]);
  return { ...rest, values: Object.fromEntries(values) };
}

/**
 * Solves linear differential equations with constant coefficients. The right sides may hold polynomials, exponentials, sines and cosines.
 * @example ode("y'' + y = 0; y(0) = 0; y'(0) = 1").values.y // sin(t)
 */
export function ode(text: string, options: Omit<VectorOptions, "degree"> = {}): Evolution {
  checkOptions(options);
  return evolutionOf(text, { ...options, isDiscrete: false });
}

/**
 * Solves linear recurrences with constant coefficients, as `ode` does differential equations.
 * @example recurrence("a(n+1) = 2a(n) + 1; a(0) = 0").values.a // 2^n - 1
 */
export function recurrence(text: string, options: CourseOptions = {}): Evolution {
  checkOptions(options);
  return evolutionOf(text, { ...options, isDiscrete: true });
}
