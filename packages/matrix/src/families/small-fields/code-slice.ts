import type { Adder, Helper, Negater, RowRowMultiplier, Slice, Transposer, ZeroTester } from "@ringmat/entries";
import { rowRowMultiply } from "@ringmat/entries";
import type { Multiplier } from "@ringmat/entries/internal";
import { TIMES, validateDenseSize, validateSize } from "@ringmat/entries/internal";
import type { CodeMatrix } from "@ringmat/kernel";
import type { Ring } from "@ringmat/ring";
import type { IndexLister, IndexReader, Joiner, PivotPlacer } from "../../generic/elimination/packed.ts";
import { multiplyBinary, suitsKernel } from "../kernel/calls.ts";
import { joinFlat, placePivots } from "../kernel/flat-rows.ts";
import type { FieldElement } from "./field.ts";
import { emptyCodes, type SmallField, smallFieldOf } from "./field.ts";
import { LogarithmView } from "./logarithms.ts";

/** Elements of a small field by their codes, in one or two bytes each. */
export class CodeSlice
  implements
    Slice<FieldElement>,
    CodeMatrix,
    Adder<FieldElement>,
    Transposer<FieldElement>,
    ZeroTester,
    Multiplier<FieldElement>,
    RowRowMultiplier<FieldElement>,
    PivotPlacer,
    Joiner,
    IndexLister,
    Negater<FieldElement>
{
  readonly ring: Ring<FieldElement>;
  readonly rows: number;
  readonly cols: number;
  readonly codes: CodeMatrix["codes"];
  readonly #field: SmallField;

  constructor(field: SmallField, { rows, cols, codes }: CodeMatrix) {
    [this.#field, this.ring, this.rows, this.cols, this.codes] = [field, field.ring, rows, cols, codes];
  }

  get field(): SmallField {
    return this.#field;
  }

  at(i: number, j: number): FieldElement {
    return this.#field.elementAt(this.codes[i * this.cols + j]);
  }

  add(other: Slice<FieldElement>): CodeSlice | undefined {
    if (!(other instanceof CodeSlice) || this.#field.prime !== 2) return undefined;
    return new CodeSlice(this.#field, { ...this, codes: this.codes.map((code, k) => code ^ other.codes[k]) });
  }

  transpose(): CodeSlice {
    const { rows, cols } = this;
    const codes = emptyCodes(this.#field, rows * cols);
    for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) codes[j * rows + i] = this.codes[i * cols + j];
    return new CodeSlice(this.#field, { rows: cols, cols: rows, codes });
  }

  listIndices(): CodeMatrix["codes"] {
    return this.codes;
  }

  isZero(): boolean {
    return this.codes.every((code) => code === 0);
  }

  [TIMES](other: Slice<FieldElement>): CodeSlice | undefined {
    const field = this.#field;
    if (!(other instanceof CodeSlice) || !field.isWorthTables(this.rows * this.cols * other.cols)) return undefined;
    validateDenseSize(this.rows, other.cols);
    if (field.prime === 2 && suitsKernel(this.rows, this.cols, other.cols))
      return new CodeSlice(field, multiplyBinary(field.binary, this, other));
    const view = new LogarithmView(field);
    return new CodeSlice(
      field,
      view.codesOf(rowRowMultiply(view.helper, view.sliceOf(this), view.sliceOf(other.transpose()))),
    );
  }

  rowRowMultiply(other: Slice<FieldElement>): CodeSlice | undefined {
    return other instanceof CodeSlice ? this[TIMES](other.transpose()) : undefined;
  }

  withPivots(rows: number, pivots: readonly number[], free: readonly number[]): CodeSlice {
    const codes = placePivots((count) => emptyCodes(this.#field, count), this.codes, rows, pivots, free);
    return new CodeSlice(this.#field, { rows, cols: pivots.length + free.length, codes });
  }

  beside(other: Slice): CodeSlice | undefined {
    if (!(other instanceof CodeSlice)) return undefined;
    const codes = joinFlat((count) => emptyCodes(this.#field, count), this.rows, this.codes, other.codes);
    return new CodeSlice(this.#field, { rows: this.rows, cols: this.cols + other.cols, codes });
  }

  /** A code's digits are the coefficients, so each is negated alone. */
  negate(): CodeSlice {
    const { prime } = this.#field;
    if (prime === 2) return this;
    const negated = (code: number): number =>
      code === 0 ? 0 : ((prime - (code % prime)) % prime) + prime * negated(Math.floor(code / prime));
    return new CodeSlice(this.#field, { ...this, codes: this.codes.map(negated) });
  }
}

export function smallFieldStorage(ring: Ring): (Helper<FieldElement> & IndexReader) | undefined {
  const field = smallFieldOf(ring);
  return (
    field && {
      ring: field.ring,
      fromIndices: (rows, cols, codes) => new CodeSlice(field, { rows, cols, codes }),
      fromEntries(rows, cols, entries) {
        validateSize(rows, cols, entries.length);
        const codes = emptyCodes(field, entries.length);
        for (let k = 0; k < entries.length; k++) codes[k] = field.codeOf(entries[k]);
        return new CodeSlice(field, { rows, cols, codes });
      },
    }
  );
}
