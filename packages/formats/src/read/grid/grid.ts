import { excerpt } from "@ringmat/basics";
import { validateDenseSize } from "@ringmat/entries/internal";
import { type Ring, RingmatError } from "@ringmat/ring";

/** The system that printed the text, where that changes how an entry is read. */
export type Dialect = "python" | "sympy" | "pari" | "wolfram" | "julia" | "maxima" | "macaulay2";

/** What a reader finds: the entries as text, not yet in any ring. */
export interface Grid {
  readonly rows: number;
  readonly cols: number;
  /** The entries row by row, or in any order where `positions` is given. */
  readonly values: readonly string[];
  /** For sparse storage: the row and the column of each value, from 0. */
  readonly positions?: readonly (readonly [number, number])[];
  /** The ring that the text names. */
  readonly ring?: Ring;
  /**
   * Whether the values are in ringmat's own spelling, and `ring` has all their symbols, so that nothing is converted or
   * inferred.
   */
  readonly isInOwnSpelling?: boolean;
  readonly bar?: number;
  readonly dialect?: Dialect;
  /** Names the place of a value, where its row and column would not lead a person to it. */
  placeOf?(index: number): string;
}

/** Makes a syntax error that quotes `piece` from `offset` on. */
export function syntaxAt(piece: string, problem: string, offset = 0): RingmatError {
  return new RingmatError("syntax", `${problem} at "${excerpt(piece.slice(offset))}".`.replace(' at "".', "."), {
    text: piece,
    offset,
  });
}

export function emptyInput(): RingmatError {
  return new RingmatError("syntax", "The input is empty. Write a matrix as [1 2; 3 4].");
}

export function raggedRow(
  name: string,
  length: number,
  firstName: string,
  width: number,
  isLast: boolean,
): RingmatError {
  const lengths = `${name} has ${length} ${length === 1 ? "entry" : "entries"}, but ${firstName} has ${width}`;
  const hint = isLast && length < width ? " Is the input cut short?" : "";
  return new RingmatError("ragged-rows", `${lengths}. All rows must have one length.${hint}`);
}

/** The cell that stands for the bar of an augmented matrix. */
export const BAR = "|";

function withoutBar(cells: readonly (readonly string[])[]): { cells: readonly (readonly string[])[]; bar?: number } {
  const bar = cells[0]?.indexOf(BAR) ?? -1;
  if (bar <= 0 || bar === cells[0].length - 1 || !cells.every((row) => row[bar] === BAR)) return { cells };
  return { cells: cells.map((row) => row.toSpliced(bar, 1)), bar };
}

export function gridOfRows(given: readonly (readonly string[])[], dialect?: Dialect): Grid {
  const { cells, bar } = withoutBar(given);
  const cols = cells[0]?.length ?? 0;
  const gap = cells.find((row) => row.length !== cols && row.some((cell) => /^(?:\.\.\.|[…⋮⋯⋱])$/.test(cell)));
  if (gap)
    throw syntaxAt(
      gap.find((cell) => /^\W+$/.test(cell)) ?? "",
      "Entries were left out. Print the whole matrix, without the gap",
    );
  const ragged = cells.findIndex((row) => row.length !== cols);
  if (ragged >= 0) throw raggedRow(`Row ${ragged + 1}`, cells[ragged].length, "row 1", cols, false);
  validateDenseSize(cells.length, cols);
  const values: string[] = new Array(cells.length * cols);
  for (const [i, row] of cells.entries()) for (let j = 0; j < cols; j++) values[i * cols + j] = row[j];
  return { rows: cells.length, cols, values, bar, dialect };
}

/** Gives the same values another shape, which they must fill exactly. */
export function reshaped(grid: Grid, rows: number, cols: number): Grid {
  validateDenseSize(rows, cols);
  if (grid.values.length === rows * cols && (grid.rows <= 1 || grid.rows === rows || grid.cols === 1))
    return { ...grid, rows, cols };
  throw new RingmatError(
    "syntax",
    `The text announces a ${rows}x${cols} matrix, but holds a ${grid.rows}x${grid.cols} one.`,
  );
}

export function emptyGrid(rows: number, cols: number): Grid {
  return reshaped(gridOfRows([]), rows, cols);
}

/** Transposes a dense grid. */
export function transposed(grid: Grid): Grid {
  const { rows, cols, values } = grid;
  return {
    ...grid,
    rows: cols,
    cols: rows,
    values: values.map((_, k) => values[(k % rows) * cols + Math.floor(k / rows)]),
  };
}

export function scaledBy(grid: Grid, factor: string): Grid {
  return { ...grid, values: grid.values.map((value) => `(${factor})*(${value})`) };
}

/** Spells re ± im·i as an entry. It uses sqrt(-1), since the letter i may be a symbol of the ring. */
export function complexEntry(re: string, im: string, sign: "+" | "-" = "+"): string {
  return `${re}${sign}(${im})*sqrt(-1)`;
}
