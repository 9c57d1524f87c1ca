import { asData, checkOptions, excerpt, range } from "@ringmat/basics";
import { validateDenseSize } from "@ringmat/entries/internal";
import type { Expression } from "@ringmat/expression";
import { operandsOf, tree } from "@ringmat/expression";
import { latexEquations } from "@ringmat/formats/internal";
import type { Solutions } from "@ringmat/matrix";
import { Matrix, solutions } from "@ringmat/matrix";
import { isIntegralDomain, RingmatError } from "@ringmat/ring";
import type { Speller } from "@ringmat/ring/internal";
import { symbolsOf, toExpression } from "@ringmat/ring/internal";
import { cellOf, entryText, matrixOfFormulas } from "../reading/cells.ts";
import {
  chooseUnknowns,
  equationsAmong,
  freshNames,
  readItems,
  readNames,
  requireText,
  symbolsAmong,
} from "../reading/names.ts";
import type { CourseOptions } from "../reading/options.ts";
import { forElimination } from "../reading/options.ts";
import { amongSymbols, difference, keyOf, termsOf } from "../reading/terms.ts";

/** Options of `solveEquations`. */
export interface EquationOptions extends CourseOptions {
  /** The unknowns, as in `["x", "y"]` or `"x, y"`. Other letters are parameters. */
  readonly unknowns?: string | readonly string[];
}

/** The solutions of equations. Each entry of `values` is an unknown that is not free, in terms of the free ones. */
export interface EquationSolutions {
  readonly kind: "none" | "unique" | "many";
  readonly values: Readonly<Record<string, unknown>>;
  readonly free: readonly string[];
}

export interface LinearSystem {
  readonly unknowns: readonly string[];
  /** The augmented matrix, with its bar. */
  readonly matrix: Matrix;
}

type Equation = readonly [Expression, Expression];

/** Tells whether a letter stands on a left side, and multiplies none of the other unknowns. */
function isTermOnLeft(equations: readonly Equation[], name: string, others: readonly string[]): boolean {
  const has = (node: Expression, names: readonly string[]): boolean =>
    tree.symbolsIn(node).some((symbol) => names.includes(symbol));
  const isMixed = (node: Expression): boolean =>
    node.kind !== "sum" &&
    node.kind !== "negation" &&
    has(node, [name]) &&
    (node.kind === "product"
      ? node.factors.some((a) => has(a, [name]) && node.factors.some((b) => a !== b && has(b, others)))
      : node.kind !== "symbol" && node.kind !== "quotient");
  return (
    equations.some(([left]) => has(left, [name])) && !equations.flat().some((side) => tree.someNode(side, isMixed))
  );
}

function isVectorSyntax(node: Expression): boolean {
  return (["tuple", "list", "literal"] as const).some((name) => operandsOf(node, name));
}

/** Reads linear equations, in plain text or LaTeX. */
export function readLinearSystem(text: string, options: EquationOptions): LinearSystem {
  requireText(text, "equations");
  const given = options.unknowns === undefined ? undefined : readNames(options.unknowns);
  const plain = text.includes("\\") ? latexEquations(text, { onNote: options.onNote }) : text;
  const equations = equationsAmong(readItems(plain, { known: given }));
  if (equations.flat().some((side) => tree.someNode(side, isVectorSyntax)))
    throw new RingmatError(
      "syntax",
      "These equations have vectors or matrices. Solve them with eval, as solve(A X = B, X).",
    );
  const names = symbolsAmong(equations.flat());
  const unknowns = given ?? chooseUnknowns(names, (name, others) => isTermOnLeft(equations, name, others));
  if (unknowns.length === 0) throw new RingmatError("invalid-argument", "The equations have no unknown.");
  const parameters = names.filter((name) => !unknowns.includes(name));
  if (!given)
    options.onNote?.(
      `Unknowns: ${unknowns.join(", ")}.${parameters.length > 0 ? ` Parameters: ${parameters.join(", ")}. To choose others, give --for.` : ""}`,
    );
  const refusal = (part: Expression): RingmatError =>
    new RingmatError(
      "unsupported",
      `The term ${excerpt(entryText(part))} is not linear in ${excerpt(unknowns.join(", "))}.${given ? "" : " If some are parameters, name the unknowns with --for."}`,
    );
  validateDenseSize(equations.length, unknowns.length + 1);
  const expansion = { variableOf: amongSymbols(unknowns), maxDegree: 1, refusal };
  const entries = equations.flatMap(([left, right]) => {
    const terms = new Map(
      termsOf(difference(left, right), expansion).map((term) => [keyOf(term.variables), term.coefficient]),
    );
    const zero = tree.integer(0n);
    return [
      ...unknowns.map((name) => terms.get(name) ?? zero),
      { kind: "negation", operand: terms.get("") ?? zero } as const,
    ];
  });
  return {
    unknowns,
    matrix: matrixOfFormulas(equations.length, unknowns.length + 1, entries, options.ring).withBar(unknowns.length),
  };
}

/** Spells offset + Σ weights[k]·names[k], for one row of each matrix. */
export function combinationAt(
  row: number,
  weights: Matrix,
  names: readonly string[],
  offset: Matrix | undefined,
  spell: Speller,
): Expression {
  const spelled = (a: Matrix, j: number): Expression[] =>
    [spell(a.ring, a.at(row, j))].filter((entry) => !tree.isInteger(entry, 0n));
  const terms = names.flatMap((name, j) =>
    spelled(weights, j).map((weight) => tree.term(weight, [tree.symbolPower(name, 1)])),
  );
  const constant = offset ? spelled(offset, 0) : [];
  return tree.sum([...constant, ...terms]);
}

/** The unknowns that are not free, each with its formula. */
export interface NamedSolution {
  readonly free: readonly string[];
  readonly formulas: readonly (readonly [name: string, formula: (spell: Speller) => Expression])[];
}

/** Names the free unknown of each vector of a nullspace's basis. Over a domain, the vector ends in a 1 at that unknown. */
export function freeUnknowns(basis: Matrix, unknowns: readonly string[]): string[] {
  return range(basis.cols).map((j) => {
    const entries = basis.column(j).toFlatArray();
    return unknowns[entries.findLastIndex((entry) => !basis.ring.isZero(entry))];
  });
}

/** Writes solutions in their unknowns. Modulo n, a vector of the basis may have no free unknown, and so each gets a new name. */
export function namedSolution(found: Exclude<Solutions, { kind: "none" }>, unknowns: readonly string[]): NamedSolution {
  const { particular } = found;
  const basis = found.kind === "many" ? found.basis : Matrix.zeros(particular.ring, particular.rows, 0);
  const { ring } = basis;
  const areOwn = isIntegralDomain(ring) || !ring.isExact;
  const free = areOwn ? freeUnknowns(basis, unknowns) : freshNames("t", basis.cols, [...unknowns, ...symbolsOf(ring)]);
  const formulas = unknowns.flatMap((name, i) =>
    free.includes(name) ? [] : [[name, (spell: Speller) => combinationAt(i, basis, free, particular, spell)] as const],
  );
  return { free, formulas };
}

/**
 * Solves linear equations, which `;`, commas or lines part.
 * @example solveEquations("2x + y = 0; x + 2y = 3").values // { x: -1, y: 2 }
 */
export function solveEquations(text: string, options: EquationOptions = {}): EquationSolutions {
  checkOptions(options);
  const { matrix, unknowns } = readLinearSystem(text, options);
  const found = solutions(matrix, undefined, forElimination(options));
  if (found.kind === "none") return { kind: "none", values: {}, free: [] };
  const { free, formulas } = namedSolution(found, unknowns);
  const values = formulas.map(([name, formula]) => [
    name,
    cellOf(formula(toExpression), found.particular.ring).at(0, 0),
  ]);
  return { kind: found.kind, values: asData(Object.fromEntries(values)), free };
}
