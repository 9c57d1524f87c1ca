// Diagonal and Jordan forms.

import { range } from "@ringmat/basics";
import { tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import type { Eigenspace, Jordan } from "@ringmat/matrix";
import { diagonalize, hstack, Matrix, rank } from "@ringmat/matrix";
import { jordanMatrix } from "@ringmat/matrix/internal";
import { RingmatError, ZZ } from "@ringmat/ring";
import { symbolsOf, toExpression } from "@ringmat/ring/internal";
import { equation, raised, symbol, table } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { orthonormalBasis } from "./orthogonal.ts";
import { explainEigen, shiftedBy, wholeNullspace } from "./spectral.ts";
import { Worksheet } from "./worksheet.ts";

type Form = Required<Jordan>;
type Block = Form["blocks"][number];

function eigenspacesOf(notebook: Notebook, a: Matrix): Eigenspace[] {
  const spaces = notebook.part(["Find the eigenvalues and their eigenvectors."], () => explainEigen(notebook, a));
  // Any other eigenvalue is a new symbol of an abstract field, which stands for each of its conjugates alike.
  const known = symbolsOf(a.ring);
  if (spaces.length > 0 && spaces.every(({ value }) => symbolsOf(value.field).every((name) => known.includes(name))))
    return spaces;
  throw new RingmatError(
    "unsupported",
    "These steps need eigenvalues whose only roots are square roots of fractions. Ask for the answer alone.",
  );
}

function columnsOf(a: Matrix): Matrix[] {
  return range(a.cols).map((j) => a.column(j));
}

/** Puts the blocks down a diagonal, and their chains side by side. */
function formOf(blocks: Block[]): Form {
  const p = hstack(blocks.map(({ chain }) => chain));
  const values = blocks.map(({ eigenvalue: { field, element }, size }) => ({
    value: Matrix.from(field, [[element]]),
    size,
  }));
  return { blocks, matrix: jordanMatrix(ZZ, values), p };
}

function singleBlocks({ value }: Eigenspace, vectors: Matrix): Block[] {
  return columnsOf(vectors).map((chain) => ({ eigenvalue: value, size: 1, chain }));
}

function concludeDiagonal(notebook: Notebook, blocks: Block[]): Form {
  const form = formOf(blocks);
  notebook.conclude(
    ["D holds the eigenvalues, and P their vectors in the same order."],
    resultOf({ D: form.matrix, P: form.p }),
  );
  return form;
}

export function explainDiagonal(notebook: Notebook, a: Matrix): Form {
  const spaces = eigenspacesOf(notebook, a);
  const short = spaces.find(({ multiplicity, vectors }) => vectors.cols < multiplicity);
  if (short) {
    const counts = ` has multiplicity ${short.multiplicity}, but its eigenspace has dimension ${short.vectors.cols}.`;
    notebook.state([
      "The eigenvalue ",
      short.value.toExpression(toExpression),
      `${counts} So there is no basis of eigenvectors.`,
    ]);
    // This throws the error that explains it.
    diagonalize(a);
  }
  return concludeDiagonal(
    notebook,
    spaces.flatMap((space) => singleBlocks(space, space.vectors)),
  );
}

export function explainOrthogonalDiagonal(notebook: Notebook, a: Matrix): Form {
  // This throws unless the eigenspaces are orthogonal to each other.
  diagonalize(a, { orthogonal: true, onAssumption: notebook.onAssumption });
  const blocks = eigenspacesOf(notebook, a).flatMap((space) => {
    const heading = ["Make the eigenvectors of ", space.value.toExpression(toExpression), " orthonormal."];
    return singleBlocks(space, orthonormalBasis(notebook, heading, space.vectors));
  });
  return concludeDiagonal(notebook, blocks);
}

/** Finds the nullspaces of the powers of N = A − λI, and starts each chain in the highest one that still has room. */
function chainsOf(notebook: Notebook, a: Matrix, { value, multiplicity, vectors }: Eigenspace): Block[] {
  const n = shiftedBy(a, value);
  const kernels = [Matrix.zeros(value.field, a.rows, 0), vectors];
  for (let k = 2; kernels[k - 1].cols < multiplicity; k++) {
    const sheet = new Worksheet(notebook, n.pow(k), ["Find the nullspace of ", raised(symbol("N"), k), "."]);
    kernels.push(wholeNullspace(sheet));
    notebook.conclude([`Its dimension is ${kernels[k].cols}.`], resultOf(kernels[k]));
  }
  const chains: Matrix[] = [];
  for (let size = kernels.length - 1; size > 0; size--)
    for (const top of columnsOf(kernels[size])) {
      const known = hstack([kernels[size - 1], ...chains.map((chain) => chain.column(size - 1))]);
      if (rank(hstack(known, top)) === known.cols) continue;
      const chain = hstack(range(size).map((k) => n.pow(size - 1 - k).mul(top)));
      chains.push(chain);
      const sentence =
        size === 1
          ? ["This eigenvector is independent of those of the other chains. It gives a block of size 1."]
          : [
              "The last column is a new vector in the nullspace of ",
              raised(symbol("N"), size),
              `, and N takes each column to the one before. This chain gives a block of size ${size}.`,
            ];
      notebook.state(sentence, table(chain));
    }
  return chains.map((chain) => ({ eigenvalue: value, size: chain.cols, chain }));
}

export function explainJordan(notebook: Notebook, a: Matrix): Form {
  const spaces = eigenspacesOf(notebook, a);
  const blocks = spaces.flatMap((space) => {
    if (space.vectors.cols === space.multiplicity) return singleBlocks(space, space.vectors);
    const root = space.value.toExpression(toExpression);
    const shifted = tree.sum([symbol("A"), tree.negation(tree.term(root, [symbol("I")]))]);
    return notebook.part(
      ["The eigenvalue ", root, " lacks eigenvectors. Find its chains, with ", equation(symbol("N"), shifted), "."],
      () => chainsOf(notebook, a, space),
    );
  });
  const form = formOf(blocks);
  notebook.conclude(
    ["J holds a block for each chain, and P the chains in the same order."],
    resultOf({ J: form.matrix, P: form.p }),
  );
  return form;
}
