import { range } from "@ringmat/basics";
import type { ZeroTester } from "@ringmat/entries";
import {
  type Helper,
  type IntegerScaler,
  type Negater,
  type RowRowMultiplier,
  rowRowMultiply,
  type Slice,
  scale,
  type Transposer,
  tabulate,
  transpose,
} from "@ringmat/entries";
import { DenseSlice, denseHelper, entriesOf, rowsOf } from "@ringmat/entries/internal";
import { lcm, ratio, ratioWithin, sharedFactor } from "@ringmat/integers";
import type { Ring } from "@ringmat/ring";
import { QQ, type Rational, type RationalField, ZZ } from "@ringmat/ring";
import type { NumeratorMapper } from "../../generic/elimination/common-denominator.ts";
import { INTEGER_HELPER } from "./integer-slice.ts";
import type { FractionList } from "./reconstruction.ts";
import { smoothReducer } from "./smooth-denominators.ts";

const READS_BEFORE_SHARING = 2;
/** From this many rows and columns on, a product has enough entries to pay for factoring its denominators. */
const MIN_SMOOTH_SIDE = 24;

/** Rationals, each in lowest terms. A product clears denominators first, and so takes one gcd for each entry. */
class RationalSlice extends DenseSlice<Rational> implements RowRowMultiplier<Rational> {
  rowRowMultiply(other: Slice<Rational>): Slice<Rational> {
    return multiplyCleared(this, other);
  }
}

/** Integers over one denominator, as solvers give them. An entry is brought to lowest terms when it is first read. */
export class CommonDenominatorSlice
  implements
    Slice<Rational>,
    Negater<Rational>,
    Transposer<Rational>,
    IntegerScaler<Rational>,
    NumeratorMapper<bigint>,
    ZeroTester,
    RowRowMultiplier<Rational>
{
  readonly ring: RationalField = QQ;
  readonly rows: number;
  readonly cols: number;
  readonly numerators: Slice<bigint>;
  readonly denominator: bigint;
  readonly #reduced: (Rational | undefined)[];
  /** For each row, its `sharedFactor`, or the number of entries that were read so far. */
  readonly #rowFactors = new Map<number, bigint | number>();

  constructor(numerators: Slice<bigint>, denominator: bigint) {
    this.rows = numerators.rows;
    this.cols = numerators.cols;
    this.numerators = numerators;
    this.denominator = denominator;
    this.#reduced = new Array(this.rows * this.cols);
  }

  at(i: number, j: number): Rational {
    const index = i * this.cols + j;
    this.#reduced[index] ??= ratioWithin(this.numerators.at(i, j), this.denominator, this.#factorOfRow(i));
    return this.#reduced[index];
  }

  /** The first entries that are read of a row take their own gcd. After them the whole row is likely to be read, and shares one. */
  #factorOfRow(i: number): bigint {
    const known = this.#rowFactors.get(i) ?? 0;
    if (typeof known === "bigint") return known;
    const row = known < READS_BEFORE_SHARING ? undefined : range(this.cols).map((j) => this.numerators.at(i, j));
    const factor = row && sharedFactor(row, this.denominator);
    this.#rowFactors.set(i, factor ?? known + 1);
    return factor ?? this.denominator;
  }

  negate(): CommonDenominatorSlice {
    return new CommonDenominatorSlice(this.numerators, -this.denominator);
  }

  transpose(): CommonDenominatorSlice {
    return new CommonDenominatorSlice(transpose(INTEGER_HELPER, this.numerators), this.denominator);
  }

  scaleByInteger(factor: bigint): CommonDenominatorSlice {
    const { numerator, denominator } = ratio(factor, this.denominator);
    return new CommonDenominatorSlice(scale(INTEGER_HELPER, this.numerators, numerator), denominator);
  }

  mapNumerators(change: (numerators: Slice<bigint>, denominator: bigint) => Slice<bigint>): CommonDenominatorSlice {
    return new CommonDenominatorSlice(change(this.numerators, this.denominator), this.denominator);
  }

  isZero(): boolean {
    return entriesOf(this.numerators).every((numerator) => numerator === 0n);
  }

  rowRowMultiply(other: Slice<Rational>): Slice<Rational> {
    return multiplyCleared(this, other);
  }
}

function clearRows(slice: Slice<Rational>): { numerators: Slice<bigint>; denominators: bigint[] } {
  if (slice instanceof CommonDenominatorSlice) {
    return { numerators: slice.numerators, denominators: new Array(slice.rows).fill(slice.denominator) };
  }
  const rows = rowsOf(slice);
  const denominators = rows.map((row) => lcm(row.map(({ denominator }) => denominator)));
  const numeratorAt = (i: number, j: number): bigint =>
    rows[i][j].numerator * (denominators[i] / rows[i][j].denominator);
  return { numerators: tabulate(INTEGER_HELPER, slice.rows, slice.cols, numeratorAt), denominators };
}

function multiplyCleared(a: Slice<Rational>, b: Slice<Rational>): Slice<Rational> {
  const [left, right] = [clearRows(a), clearRows(b)];
  const product = rowRowMultiply(INTEGER_HELPER, left.numerators, right.numerators);
  const isLarge = Math.min(a.rows, b.rows) >= MIN_SMOOTH_SIDE;
  const reduce = isLarge ? smoothReducer(left.denominators, right.denominators) : undefined;
  return tabulate(denseHelper(QQ, RationalSlice), a.rows, b.rows, (i, j) =>
    reduce ? reduce(product.at(i, j), i, j) : ratio(product.at(i, j), left.denominators[i] * right.denominators[j]),
  );
}

/** Stores fractions that are listed in row order. */
export function sliceOfFractions(
  rows: number,
  cols: number,
  { numerators, denominator }: FractionList,
): Slice<Rational> {
  return new CommonDenominatorSlice(INTEGER_HELPER.fromEntries(rows, cols, numerators), denominator);
}

/** The helper for `ZZ` or for `QQ`. */
export function integerStorage(ring: Ring): Helper | undefined {
  if (ring === ZZ) return INTEGER_HELPER;
  return ring === QQ ? denseHelper(QQ, RationalSlice) : undefined;
}
