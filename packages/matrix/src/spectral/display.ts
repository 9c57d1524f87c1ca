// Eigenvectors and Jordan forms as the command prints them.

import { once, range, withinWork } from "@ringmat/basics";
import type { Field, Ring } from "@ringmat/ring";
import { ZZ } from "@ringmat/ring";
import type { Speller } from "@ringmat/ring/internal";
import { freeName } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { ringOfNames } from "../core/symbols.ts";
import { holdsNumbers } from "../entrywise/numbers.ts";
import { joinColumns } from "../products/stacking.ts";
import { namedVector } from "./back-substitution.ts";
import type { Chains } from "./chains.ts";
import type { Eigenspace, Spectrum } from "./eigen.ts";
import { jordanMatrix, requireDiagonal, spectrumOf } from "./eigen.ts";
import { definitionOf, digitsOfNumbers, eigenvalueNames, withEigenvalue } from "./naming.ts";
import type { SpectralOptions } from "./polynomials.ts";
import { realForm } from "./real-form.ts";
import { rootMultiplicity } from "./spectrum.ts";
import type { Definition, SpelledMatrix } from "./spelled.ts";

/** Options of the functions that prepare eigenvectors for printing. */
export interface DisplayOptions extends SpectralOptions {
  /** Shows an eigenvalue that has no spelling as a decimal, in place of a name. */
  readonly digits?: number;
  /** Whether a program reads the answer, which would sooner have long entries than names. */
  readonly isForPrograms?: boolean;
}

const MAX_EXPANDED_LENGTH = 100;
const MAX_EXPANDING_WORK = { people: 2 ** 15, programs: 2 ** 26 };

/** Tells whether the entries that back substitution gives are short enough to be written out. */
function isExpanded({ pairs }: Spectrum, { isForPrograms }: DisplayOptions): boolean {
  const isShort = (entry: unknown): boolean => isForPrograms || String(entry).length <= MAX_EXPANDED_LENGTH;
  const expand = (): boolean =>
    pairs.every(([, { ownVector, basis }]) => !ownVector || basis().eigenvectors.all(isShort));
  return withinWork(MAX_EXPANDING_WORK[isForPrograms ? "programs" : "people"], expand) ?? false;
}

/** Some columns, with what the names of their entries stand for. */
interface Columns {
  readonly columns: Matrix | SpelledMatrix;
  readonly definitions: readonly Definition[];
}

/** Spells the vector of the k-th eigenvalue with the names v1_2, v1_3, and so on. `show` puts the eigenvalue in. */
function namedColumn(
  a: Matrix<Field>,
  part: Chains,
  ownVector: Matrix,
  k: number,
  taken: Ring,
  show: (generic: Matrix) => Matrix,
): Columns {
  const lambda = show(Matrix.from(part.stem.field, [[part.stem.root]]));
  const nameOf = (row: number): string => freeName(taken, `v${k + 1}_${row + 1}`);
  const { entries, definitions } = namedVector(a, part, { own: show(ownVector), lambda }, nameOf);
  return { columns: { rows: a.rows, cols: 1, spelled: (i, _, spell) => entries[i](spell) }, definitions };
}

/** Finds the eigenspaces as `eigen` does, but writes each basis with `name` for an eigenvalue that has no spelling. */
export function readableEigen(
  given: Matrix,
  name: string,
  options: DisplayOptions,
): (Columns & Pick<Eigenspace, "value" | "multiplicity">)[] {
  const spectrum = spectrumOf(given, options, "An eigenvalue");
  const { a, pairs } = spectrum;
  const [digits, taken] = [digitsOfNumbers(a, options.digits), once(() => ringOfNames(a))];
  const expands = holdsNumbers(a.slice) || isExpanded(spectrum, options);
  return pairs.map(([value, part], k) => {
    const show = (generic: Matrix): Matrix => withEigenvalue(value, part.stem, generic, name, { ...options, digits });
    const vectors =
      part.ownVector && !expands
        ? namedColumn(a, part, part.ownVector, k, taken(), show)
        : { columns: show(part.basis().eigenvectors), definitions: [] };
    return { value, multiplicity: rootMultiplicity(part), ...vectors };
  });
}

function sideBySide(parts: readonly Columns["columns"][]): SpelledMatrix {
  const columns = parts.flatMap((part) =>
    range(part.cols).map(
      (j) => (i: number, spell: Speller) =>
        part instanceof Matrix ? spell(part.ring, part.at(i, j)) : part.spelled(i, j, spell),
    ),
  );
  return { rows: parts[0].rows, cols: columns.length, spelled: (i, j, spell) => columns[j](i, spell) };
}

/** J and P, with what the names in them stand for. */
export interface ReadableForm {
  readonly matrix: Matrix;
  readonly p: Matrix | SpelledMatrix;
  readonly definitions: readonly Definition[];
}

/**
 * Finds J and P over one ring, whatever fields the eigenvalues lie in. With `diagonal`, a Jordan block larger than 1 is
 * `not-diagonalizable`.
 */
export function readableJordanForm(
  given: Matrix,
  options: DisplayOptions & { readonly diagonal: boolean; readonly real?: boolean },
): ReadableForm {
  const spectrum = spectrumOf(given, options, "The Jordan form");
  if (options.diagonal) requireDiagonal(spectrum);
  if (options.real) return realForm(spectrum, { digits: options.digits }, options);
  const { a, pairs } = spectrum;
  const [digits, taken] = [digitsOfNumbers(a, options.digits), ringOfNames(a)];
  const names = eigenvalueNames(
    pairs.map(([value]) => value),
    taken,
  );
  const expands = holdsNumbers(a.slice) || isExpanded(spectrum, options);
  const blocks = pairs.flatMap(([eigenvalue, part], k): (Columns & { value: Matrix })[] => {
    const { stem, ownVector, basis } = part;
    const show = (generic: Matrix): Matrix =>
      withEigenvalue(eigenvalue, stem, generic, names.get(eigenvalue) ?? "", { ...options, digits });
    const value = show(Matrix.from(stem.field, [[stem.root]]));
    if (ownVector && !expands) return [{ value, ...namedColumn(a, part, ownVector, k, taken, show) }];
    return basis().chains.map((chain) => ({ value, columns: show(chain), definitions: [] }));
  });
  const matrix = jordanMatrix(
    ZZ,
    blocks.map(({ value, columns }) => ({ value, size: columns.cols })),
  );
  const columns = blocks.map((block) => block.columns);
  const matrices = columns.filter((part) => part instanceof Matrix);
  const ofValues = matrix.ring.isExact ? [...names].map(([value, name]) => definitionOf(name, value)) : [];
  return {
    matrix,
    p: matrices.length < columns.length ? sideBySide(columns) : joinColumns(matrix.ring, a.rows, matrices),
    definitions: [...ofValues, ...blocks.flatMap(({ definitions }) => definitions)],
  };
}
