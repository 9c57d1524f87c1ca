import { range } from "@ringmat/basics";
import { resultOf } from "@ringmat/formats/internal";
import { hstack, type Matrix, rank, svd } from "@ringmat/matrix";
import { holdsNumbers } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";
import { adjointOf, equation, product, symbol, table } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { normalizeColumns, orthonormalBasis } from "./orthogonal.ts";
import { explainOrthogonalDiagonal } from "./similarity.ts";
import { inWholeNumbers } from "./spectral.ts";
import { explainNullspace } from "./systems.ts";

export function explainSvd(
  notebook: Notebook,
  a: Matrix,
): { u: Matrix; s: Matrix; v: Matrix; singularValues: readonly unknown[] } {
  if (!holdsNumbers(a.slice) || a.size === 0)
    throw new RingmatError("unsupported", "The steps of an SVD need numbers, to put the singular values in order.");
  const { s, singularValues } = svd(a);
  const gram = a.conjugateTranspose().mul(a);
  notebook.state(
    ["The singular values are the square roots of the eigenvalues of"],
    equation(product([adjointOf("A", a), symbol("A")]), table(gram)),
  );
  const { blocks } = notebook.part(["Diagonalise that matrix orthogonally."], () =>
    explainOrthogonalDiagonal(notebook, gram),
  );
  // Real eigenvalues come in rising order.
  const v = hstack(
    blocks
      .toReversed()
      .slice(0, s.cols)
      .map(({ chain }) => chain),
  );
  notebook.state(["V holds the eigenvectors, from the largest eigenvalue down."], equation(symbol("V"), table(v)));
  const images = a.mul(v).submatrix(undefined, range(rank(a)));
  notebook.state(
    ["Multiply A by those whose eigenvalue is not 0. The lengths of these columns are the singular values."],
    table(images),
  );
  let u = normalizeColumns(notebook, images);
  if (u.cols < s.rows) {
    const rest = notebook.part(["The other columns of U are orthogonal to those of A."], () =>
      explainNullspace(notebook, a.conjugateTranspose(), "Write the columns of A in rows, conjugated."),
    );
    u = hstack(
      u,
      orthonormalBasis(
        notebook,
        ["Make them orthonormal."],
        inWholeNumbers(rest.submatrix(undefined, range(s.rows - u.cols))),
      ),
    );
  }
  notebook.conclude(
    ["So ", equation(symbol("A"), product([symbol("U"), symbol("S"), adjointOf("V", v)])), "."],
    resultOf({ U: u, S: s, V: v }),
  );
  return { u, s, v, singularValues };
}
