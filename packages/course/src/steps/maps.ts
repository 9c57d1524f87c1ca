// The steps for the matrix of a map or a form, and for the class of a form.

import { range } from "@ringmat/basics";
import { tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import { det, kronecker, type Matrix } from "@ringmat/matrix";
import {
  equation,
  explainCoordinates,
  explainProduct,
  explainSolve,
  listed,
  type Notebook,
  product,
  raised,
  symbol,
  table,
  workOutCharpoly,
  workOutDeterminant,
} from "@ringmat/proof/internal";
import { toExpression } from "@ringmat/ring/internal";
import type { Definiteness } from "../maps/definiteness.ts";
import { signChanges, signsOfRoots } from "../maps/definiteness.ts";
import type { ReadMap } from "../maps/linear-map.ts";
import { inBases } from "../maps/linear-map.ts";
import { cellOf } from "../reading/cells.ts";

function explainForm(notebook: Notebook, map: ReadMap): Matrix {
  const { standard, from } = map;
  notebook.conclude(
    [
      "The coefficient of each square goes on the diagonal. That of each other term is halved, and goes on both sides of it.",
    ],
    resultOf(standard),
  );
  if (!from) return standard;
  const [p, inBasis] = [symbol("P"), inBases(map, {})];
  notebook.state(["Call that A, and write the basis in columns."], equation(p, table(from)));
  notebook.conclude(
    ["In this basis the matrix is ", product([raised(p, symbol("T")), symbol("A"), p]), "."],
    resultOf(inBasis),
  );
  return inBasis;
}

function explainStandardMatrix(notebook: Notebook, { standard, samples }: ReadMap): void {
  if (!samples) {
    notebook.conclude(["This is the matrix in the standard bases."], resultOf(standard));
    return;
  }
  const { points, values } = samples;
  const isStandard = points.isIdentity();
  for (const j of range(points.cols))
    notebook.state(
      j > 0 ? ["and"] : [`In coordinates, the map has these values${isStandard ? " at the standard basis" : ""}.`],
      equation(product([symbol("A"), table(points.column(j))]), table(values.column(j))),
    );
  if (!isStandard)
    notebook.part(["Solve for the transpose of A."], () =>
      explainSolve(
        notebook,
        points.transpose(),
        values.transpose(),
        undefined,
        "Write each vector beside its image, as a row.",
      ),
    );
  notebook.conclude([isStandard ? "These images are the columns of A." : "So A is"], resultOf(standard));
}

export function explainMap(notebook: Notebook, map: ReadMap): Matrix {
  if (map.isForm) return explainForm(notebook, map);
  const { standard, from, to } = map;
  explainStandardMatrix(notebook, map);
  if (!from && !to) return standard;
  const images = from
    ? notebook.part(["Multiply A by the basis of the domain, in columns."], () =>
        explainProduct(notebook, standard, from),
      )
    : standard;
  const answer = to
    ? notebook.part(["Find the coordinates of these images in the basis of the codomain."], () =>
        explainCoordinates(notebook, images, to),
      )
    : images;
  notebook.conclude(["So in these bases the matrix is"], resultOf(answer));
  return answer;
}

/** Counts the positive, negative and zero eigenvalues: by the leading minors if none is 0, and else by Descartes' rule of signs. */
export function explainSignature(notebook: Notebook, given: Matrix): Definiteness["signature"] {
  const a = given.isHermitian()
    ? given
    : kronecker(cellOf(tree.fraction(1n, 2n)), given.add(given.conjugateTranspose()));
  if (a !== given) notebook.state(["The symmetric part of the matrix has the same form."], table(a));
  const corners = range(a.rows).map((k) => a.submatrix({ end: k + 1 }, { end: k + 1 }));
  if (corners.every((corner) => !a.ring.isZero(det(corner)))) {
    const minors = corners.map((corner) =>
      notebook.part([`Find the leading minor of size ${corner.rows}.`], () => {
        notebook.write({ kind: "start", matrix: corner }, ["It is the determinant of"]);
        return workOutDeterminant(notebook, corner);
      }),
    );
    const negative = signChanges([a.ring.one, ...minors]);
    const sequence = listed([a.ring.one, ...minors].map((minor) => toExpression(a.ring, minor)));
    notebook.state([
      "Each change of sign among ",
      ...sequence,
      ` stands for a negative eigenvalue. That makes ${negative}, and the rest are positive.`,
    ]);
    return [a.rows - negative, negative, 0];
  }
  const { coefficients } = notebook.part(["A leading minor is 0, so use the characteristic polynomial."], () =>
    workOutCharpoly(notebook, a),
  );
  const [positive, negative, zero] = signsOfRoots(coefficients);
  notebook.state([
    `All its roots are real, so each change of sign among its coefficients stands for a positive one. That makes ${positive}. The root 0 has multiplicity ${zero}, and the rest are negative.`,
  ]);
  return [positive, negative, zero];
}
