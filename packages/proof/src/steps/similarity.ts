// Diagonal and Jordan forms, and what is computed from them.

import { range } from "@ringmat/basics";
import { type Expression, tree } from "@ringmat/expression";
import { resultOf } from "@ringmat/formats/internal";
import type { Eigenspace, Jordan } from "@ringmat/matrix";
import { diagonalize, exponential, hstack, Matrix, powerFormula, rank, svd } from "@ringmat/matrix";
import type { ClosedForm } from "@ringmat/matrix/internal";
import { factorial, holdsNumbers, jordanMatrix } from "@ringmat/matrix/internal";
import { RingmatError, ZZ } from "@ringmat/ring";
import { symbolsOf, toExpression } from "@ringmat/ring/internal";
import { explainGramSchmidt } from "./decompositions.ts";
import { adjointOf, entryOf, equation, product, raised, symbol, table } from "./formulas.ts";
import type { Notebook } from "./notebook.ts";
import { normalizeColumns } from "./orthogonal.ts";
import { explainEigen, inWholeNumbers, shiftedBy, wholeNullspace } from "./spectral.ts";
import { explainInverse, explainNullspace } from "./systems.ts";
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

function orthonormalBasis(notebook: Notebook, heading: readonly (string | Expression)[], vectors: Matrix): Matrix {
  return notebook.part(heading, () =>
    normalizeColumns(notebook, vectors.cols > 1 ? explainGramSchmidt(notebook, vectors, true).q : vectors),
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

/** Explains f(A) = P·f(J)·P⁻¹. `entry` writes the k-th derivative of f at an eigenvalue, divided by k!. */
function byJordanForm<F extends ClosedForm>(
  notebook: Notebook,
  a: Matrix,
  answer: F,
  applied: (name: Expression) => Expression,
  entry: (root: Expression, k: number) => Expression,
): F {
  const { blocks, matrix, p } = notebook.part(["Bring A to its Jordan form."], () => explainJordan(notebook, a));
  notebook.part(["Invert P."], () => explainInverse(notebook, p, "P"));
  const owners = blocks.flatMap(({ size }, k) => range(size).map(() => k));
  const rows = owners.map((owner, i) =>
    owners.map((other, j) => (owner === other && j >= i ? entry(entryOf(matrix, i, i), j - i) : tree.integer(0n))),
  );
  const inner = applied(symbol("J"));
  const from = blocks.filter(({ eigenvalue: { field, element } }) => field.isZero(element)).map(({ size }) => size);
  const validity = inner.kind === "power" && from.length > 0 ? `, from the power ${Math.max(...from)} on` : "";
  notebook.state(
    [`Take each block by itself${validity}.`],
    equation(inner, { kind: "table", rows, isDeterminant: false }),
  );
  notebook.conclude(
    ["Multiply out ", equation(applied(symbol("A")), product([symbol("P"), inner, raised(symbol("P"), -1)])), "."],
    resultOf(answer),
  );
  return answer;
}

function overFactorial(factors: readonly Expression[], k: number): Expression {
  return tree.quotient(factors.length > 0 ? product(factors) : tree.integer(1n), tree.integer(factorial(k)));
}

export function explainExponential(notebook: Notebook, a: Matrix): ReturnType<typeof exponential> {
  const answer = exponential(a, { onAssumption: notebook.onAssumption });
  const time = symbol(answer.formula().variable);
  const exp = (rate: Expression): Expression => ({ kind: "call", name: "exp", operands: [tree.term(rate, [time])] });
  return byJordanForm(notebook, a, answer, exp, (root, k) =>
    overFactorial([...(k > 0 ? [raised(time, k)] : []), ...(tree.isInteger(root, 0n) ? [] : [exp(root)])], k),
  );
}

export function explainPowerFormula(notebook: Notebook, a: Matrix): ReturnType<typeof powerFormula> {
  const answer = powerFormula(a, { onAssumption: notebook.onAssumption });
  const count = symbol(answer.formula().variable);
  const less = (k: number): Expression => (k === 0 ? count : tree.sum([count, tree.fraction(BigInt(-k), 1n)]));
  return byJordanForm(
    notebook,
    a,
    answer,
    (name) => raised(name, count),
    (root, k) =>
      tree.isInteger(root, 0n)
        ? root
        : overFactorial([...range(k).map(less), ...(tree.isInteger(root, 1n) ? [] : [raised(root, less(k))])], k),
  );
}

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
