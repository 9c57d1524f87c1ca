import { range } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { type Eigenspace, eigen, hstack, Matrix } from "@ringmat/matrix";
import { characteristicMatrix, polynomialsOver, requireSquare, ringOfNames } from "@ringmat/matrix/internal";
import { factor, type Polynomial } from "@ringmat/ring";
import {
  clearableFractions,
  freeName,
  hasFunctions,
  overCommonDenominator,
  toExpression,
} from "@ringmat/ring/internal";
import { workOutDeterminant } from "./determinants.ts";
import { eliminateFully } from "./elimination.ts";
import { determinantOf, equation, listed, product, raised, symbol } from "./formulas.ts";
import { isIntegers } from "./integer-shortcuts.ts";
import type { Notebook } from "./notebook.ts";
import { nullspaceBasis } from "./systems.ts";
import { Worksheet } from "./worksheet.ts";

function timesIdentity(name: string): Expression {
  return product([symbol(name), symbol("I")]);
}

export function workOutCharpoly(notebook: Notebook, a: Matrix, wanted?: string, method?: string): Polynomial {
  requireSquare(a, "The characteristic polynomial");
  const ring = polynomialsOver(a, wanted);
  const [variable] = ring.variables;
  const matrix = characteristicMatrix(a, ring);
  const shifted = tree.sum([timesIdentity(variable), tree.negation(symbol("A"))]);
  notebook.write({ kind: "start", matrix }, [
    "The characteristic polynomial is ",
    determinantOf(shifted),
    ", the determinant of",
  ]);
  return ring.from(workOutDeterminant(notebook, matrix, method));
}

/** Scales each column of fractions by its common denominator. */
export function inWholeNumbers(columns: Matrix): Matrix {
  const fractions = clearableFractions(columns.ring);
  if (!fractions || !isIntegers(fractions.domain) || columns.cols === 0) return columns;
  return hstack(
    range(columns.cols).map((j) => {
      const { denominator } = overCommonDenominator(fractions, columns.column(j).toFlatArray());
      return columns.column(j).scale(fractions.ratio(denominator, fractions.domain.one));
    }),
  );
}

/** Gives A − λI, over the field of the eigenvalue λ. */
export function shiftedBy(a: Matrix, { field, element }: Eigenspace["value"]): Matrix {
  return a.over(field).sub(Matrix.identity(field, a.rows).scale(element)).withBar(undefined);
}

/** Reduces the worksheet, and reads off a basis of its nullspace without fractions. */
export function wholeNullspace(sheet: Worksheet): Matrix {
  const pivots = eliminateFully(sheet);
  return inWholeNumbers(nullspaceBasis(sheet.matrix, pivots, sheet.matrix.cols));
}

/** Factors the characteristic polynomial. The vectors of the result are not worked out. */
export function explainEigenvalues(notebook: Notebook, a: Matrix): Eigenspace[] {
  const { onAssumption } = notebook;
  const name = freeName(ringOfNames(a), "lambda");
  const polynomial = workOutCharpoly(notebook, a, name);
  const spectrum = eigen(a, { onAssumption });
  const spelled = spectrum.map(({ value }) => value.toExpression(toExpression));
  if (spectrum.length === 0) return spectrum;
  const factored = hasFunctions(a.ring)
    ? product(
        spectrum.map(({ value: { minimalPolynomial: f }, multiplicity }) =>
          raised(toExpression(polynomial.ring, polynomial.ring.fromCoefficients(f.coefficients)), multiplicity),
        ),
      )
    : factor(polynomial).toExpression(toExpression);
  notebook.state(
    ["The eigenvalues are its roots: ", ...listed(spelled), "."],
    equation(factored, toExpression(a.ring, a.ring.zero)),
  );
  return spectrum;
}

export function explainEigen(notebook: Notebook, a: Matrix): Eigenspace[] {
  const name = freeName(ringOfNames(a), "lambda");
  const spectrum = explainEigenvalues(notebook, a);
  const shifted = tree.sum([symbol("A"), tree.negation(timesIdentity(name))]);
  // Conjugate eigenvalues share one field and one element of it, so their nullspace is worked out once.
  const vectorsByRoot = new Map<string, Matrix>();
  return spectrum.map(({ value, multiplicity }) => {
    const { field, element } = value;
    const key = `${field} ${field.format(element)}`;
    const which = equation(symbol(name), value.toExpression(toExpression));
    let vectors = vectorsByRoot.get(key);
    if (vectors)
      notebook.state(["For ", which, " the same work holds, since it is a root of the same irreducible factor."]);
    else {
      const matrix = shiftedBy(a, value);
      const sheet = new Worksheet(notebook, matrix, ["For ", which, ", find the nullspace of ", shifted, "."]);
      vectors = wholeNullspace(sheet);
      vectorsByRoot.set(key, vectors);
      const counts = `The algebraic multiplicity is ${multiplicity}, and the geometric one is ${vectors.cols}.`;
      notebook.conclude([`Each free variable gives an eigenvector. ${counts}`], resultOf(vectors));
    }
    return { value, multiplicity, geometricMultiplicity: vectors.cols, vectors };
  });
}
