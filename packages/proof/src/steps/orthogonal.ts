// The decompositions that take square roots.

import { range } from "@ringmat/basics";
import { resultOf, type Sentence } from "@ringmat/formats/internal";
import { cholesky, hstack, type LDL, ldl, type Matrix, normalize, type QR, qr } from "@ringmat/matrix";
import { explainGramSchmidt } from "./decompositions.ts";
import { adjointOf, entryOf, equation, equationChain, product, symbol, table } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { worksheetOverFractions } from "./worksheet.ts";

/** Divides each of some orthogonal columns by its length. */
export function normalizeColumns(notebook: Notebook, columns: Matrix): Matrix {
  if (columns.cols === 0) return columns;
  const units = range(columns.cols).map((j) => {
    const column = columns.column(j);
    const unit = normalize(column, { onAssumption: notebook.onAssumption });
    const [square, length] = [column, unit].map((left) => entryOf(left.conjugateTranspose().mul(column), 0, 0));
    notebook.state(
      [`Divide column ${j + 1} by its length, `, equationChain({ kind: "root", radicand: square }, length), "."],
      table(unit),
    );
    return unit;
  });
  return hstack(units);
}

export function orthonormalBasis(notebook: Notebook, heading: Sentence, vectors: Matrix): Matrix {
  return notebook.part(heading, () =>
    normalizeColumns(notebook, vectors.cols > 1 ? explainGramSchmidt(notebook, vectors, true).q : vectors),
  );
}

export function explainQr(notebook: Notebook, a: Matrix): QR {
  // This throws where the ring has no lengths.
  qr(a);
  const { q: orthogonal } = notebook.part(["Make the columns orthogonal, by Gram and Schmidt."], () =>
    explainGramSchmidt(notebook, a, true),
  );
  const q = normalizeColumns(notebook, orthogonal);
  const r = q.conjugateTranspose().mul(a);
  notebook.conclude(
    ["These are the columns of Q, and ", equation(symbol("R"), product([adjointOf("Q", q), symbol("A")])), "."],
    resultOf({ Q: q, R: r }),
  );
  return { q, r };
}

export function explainLdl(notebook: Notebook, a: Matrix): LDL {
  const { l, d } = ldl(a);
  const sheet = worksheetOverFractions(
    notebook,
    a.withBar(undefined),
    "Clear each column below the diagonal, and keep each multiplier for L.",
  );
  const field = sheet.ring;
  for (const j of range(a.cols).filter((k) => !d.ring.isZero(d.at(k, k)))) {
    sheet.pivot = [j, j];
    sheet.assumeNonZero(sheet.at(j, j));
    sheet.setPurpose(`Clear column ${j + 1} below the pivot`);
    for (let i = j + 1; i < a.rows; i++) {
      sheet.onOperation = () => ["so L gets ", entryOf(l, i, j), ` in row ${i + 1}, column ${j + 1}`];
      sheet.add("row", i, j, field.neg(field.div(sheet.at(i, j), sheet.at(j, j))));
    }
  }
  notebook.conclude(
    ["D holds the pivots, and ", equation(symbol("A"), product([symbol("L"), symbol("D"), adjointOf("L", l)])), "."],
    resultOf({ L: l, D: d }),
  );
  sheet.reportAssumptions();
  return { l, d };
}

export function explainCholesky(notebook: Notebook, a: Matrix): Matrix {
  notebook.part(["Factor A without square roots."], () => explainLdl(notebook, a));
  const result = cholesky(a, { onAssumption: notebook.onAssumption });
  notebook.conclude(["Multiply each column of L by the square root of its pivot."], resultOf(result));
  return result;
}
