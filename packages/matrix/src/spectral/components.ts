import type { Stem } from "@ringmat/algebraic";
import type { ProgressOptions } from "@ringmat/basics";
import { once, range } from "@ringmat/basics";
import type { Field } from "@ringmat/ring";
import { denominatorConditions, denseLists, hasParameters } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { rankOf } from "../dispatch/rank.ts";
import { hstack } from "../products/stacking.ts";
import { EntryGraph } from "../sparse/principal-blocks.ts";
import { principalPart, union } from "./block-factors.ts";
import { spectrumWithinLimit } from "./limits.ts";
import { atRoot, combineColumns, reportDenominatorsOver } from "./over-stem.ts";
import type { SpectralOptions } from "./polynomials.ts";
import { applyPolynomial } from "./polynomials.ts";
import type { PrimaryFactor } from "./primary-factor.ts";
import { assumeApart, type PrimaryPart, partsAmong, primaryParts } from "./spectrum.ts";

/** Matrices over a stem field, which are all to be divided by one of its elements. */
export interface OverDivisor {
  readonly numerators: readonly Matrix[];
  readonly divisor: unknown;
}

/**
 * The spectral components of A at the roots λ of one factor. The j-th is (A - λ)^j times the projection to λ's generalised
 * eigenspace. For any function h, h(A) is the sum of h⁽ʲ⁾(λ)/j! times the j-th, over all j and λ. This is Sylvester's formula,
 * extended to Jordan blocks (see Wikipedia, "Frobenius covariant").
 */
export interface Components extends PrimaryPart {
  /** The rows and columns outside which the components are zero, ascending. The matrices below hold only these. */
  readonly rows: readonly number[];
  /** The number of components, which is the size of the largest Jordan block. */
  readonly count: number;
  /** The other factors that have a block among these rows. */
  readonly neighbours: readonly PrimaryFactor[];
  /** Gives the components over the stem field. */
  components(): readonly Matrix[];
  /** Gives them without inverting in that field, which is slow, and makes long coefficients. */
  overDivisor(): OverDivisor;
}

/** Finds the power of f in the minimal polynomial: the least k at which the kernel of f(A)^k has its full size. */
function exponentOf(a: Matrix<Field>, { f, multiplicity, support }: PrimaryPart): number {
  if (multiplicity === 1) return 1;
  const m = applyPolynomial(principalPart(a, support), f.coefficients, Matrix.identity(a.ring, support.length));
  let k = 1;
  for (let power = m; k < multiplicity && rankOf(power, {}) > m.rows - multiplicity * f.degree; k++)
    power = power.mul(m);
  return k;
}

/** Lists the first `count` powers of A, each flattened into a column. */
function flattenedPowers(a: Matrix<Field>, count: number): Matrix<Field> {
  const powers = [Matrix.identity(a.ring, a.rows)];
  while (powers.length < count) powers.push(a.mul(powers[powers.length - 1]));
  return hstack(powers.map((power) => power.reshape(a.size, 1)));
}

/** Inverts p modulo (x - λ)^count without a division. The result is p(λ)^count times the inverse, with that `divisor`. */
function scaledInverse(stem: Stem, p: readonly unknown[], count: number): { inverse: unknown[]; divisor: unknown } {
  const { field } = stem;
  const linear = stem.linearPower(1);
  let rest = p;
  const taylor = range(count).map(() => {
    const [quotient, [remainder = field.zero]] = denseLists.divRem(field, rest, linear);
    rest = quotient;
    return remainder;
  });
  const powerOfValue = (k: number): unknown => field.pow(taylor[0], k);
  // The k-th of these is p(λ)^(k + 1) times the k-th coefficient of the series 1/p.
  const series = [field.one];
  for (let k = 1; k < count; k++) {
    const terms = range(k).map((m) => field.mul(field.mul(taylor[m + 1], powerOfValue(m)), series[k - m - 1]));
    series.push(field.neg(terms.reduce((x, y) => field.add(x, y))));
  }
  const scaled = series.map((c, k) => field.mul(c, powerOfValue(count - 1 - k)));
  return { inverse: denseLists.shift(field, scaled, field.neg(stem.root)), divisor: powerOfValue(count) };
}

/** A polynomial that takes some rows and columns of A to zero, with the flattened powers of that submatrix below its degree. */
interface Annihilator {
  readonly coefficients: readonly unknown[];
  readonly powers: Matrix<Field>;
}

/** The projection is the polynomial in A that is 1 modulo (x - λ)^count, and 0 modulo the rest of the annihilator. */
function componentsFrom(
  stem: Stem,
  size: number,
  count: number,
  annihilator: () => Annihilator,
): Pick<Components, "components" | "overDivisor"> {
  const { field, f } = stem;
  const whole = once(() => stem.embed(annihilator().coefficients));
  const projection = once(() => {
    const [rest] = denseLists.divRem(field, whole(), stem.linearPower(count));
    const { inverse, divisor } = scaledInverse(stem, rest, count);
    return { weights: denseLists.multiply(field, rest, inverse), divisor };
  });
  const times = (factor: unknown): Matrix[] => {
    let weights = projection().weights.map((weight) => field.mul(weight, factor));
    return range(count).map((j) => {
      if (j > 0)
        [, weights] = denseLists.divRem(field, denseLists.multiply(field, weights, stem.linearPower(1)), whole());
      return Matrix.fromFlat(field, size, size, combineColumns(stem, annihilator().powers, weights));
    });
  };
  const inverse = once(() => stem.invert(projection().divisor));
  const components = once(() => times(inverse()));
  const overDivisor = once((): OverDivisor => {
    if (f.degree === 1) return { numerators: components(), divisor: field.one };
    if (f.degree > 2 || stem.repeats > 1) return { numerators: times(field.one), divisor: projection().divisor };
    // A quadratic is quick to invert in. Keep only the gap between its roots, whose square would be a long denominator.
    const gap = field.add(field.add(stem.root, stem.root), stem.embed(f.coefficients)[1]);
    const divisor = field.pow(gap, 2 * count - 1);
    return { numerators: times(field.mul(inverse(), divisor)), divisor };
  });
  return { components, overDivisor };
}

/** Prepares the components of each factor. They are computed on first use, from O(d) products for an annihilator of degree d. */
export function componentsOf(a: Matrix<Field>, { onProgress }: ProgressOptions): Components[] {
  const found = primaryParts(a, { onProgress });
  const parts = spectrumWithinLimit(a, found, () => found.map((part) => ({ ...part, exponent: exponentOf(a, part) })));
  const graph = new EntryGraph(a.slice);
  const annihilators = new Map<string, () => Annihilator>();
  return parts.map((part) => {
    const rows = union(part.support, graph.reachedFrom(part.indices));
    const neighbours = partsAmong(parts, rows, part);
    const annihilator =
      annihilators.get(String(rows)) ??
      once(() => {
        const product = [part, ...neighbours].map(({ f, exponent }) => f.ring.pow(f, exponent)).reduce(part.f.ring.mul);
        return { coefficients: product.coefficients, powers: flattenedPowers(principalPart(a, rows), product.degree) };
      });
    annihilators.set(String(rows), annihilator);
    const count = part.exponent * part.stem.repeats;
    return { ...part, rows, count, neighbours, ...componentsFrom(part.stem, rows.length, count, annihilator) };
  });
}

/** Reports what the components divide by. By continuity they hold everywhere else, even where eigenvalues meet. */
export function assumeComponents(part: Components, options: SpectralOptions): void {
  const { f, stem, values } = part;
  if (!options.onAssumption || !hasParameters(f.ring.base)) return;
  const { numerators } = part.overDivisor();
  for (const numerator of numerators) reportDenominatorsOver(stem, numerator, options);
  const dividesBySymbols = (component: Matrix): boolean => {
    const shown = atRoot(stem, values[0], component);
    return denominatorConditions(shown.ring, shown.toFlatArray(), shown.ring).length > 0;
  };
  if (f.degree > 2 || stem.repeats > 1) assumeApart(part, part.neighbours, options);
  else if (f.degree === 2 && (!values[0].description.isExplicit || part.components().some(dividesBySymbols)))
    assumeApart(part, [], options);
}

/** Tells whether a part is that of the eigenvalue 0. */
export function isZeroPart({ stem }: Components): boolean {
  return stem.field.isZero(stem.root);
}

/** Reads an entry of a matrix that holds only a part's rows and columns. */
export function entryOf({ rows }: Pick<Components, "rows">, compact: Matrix, i: number, j: number): unknown {
  const [row, column] = [rows.indexOf(i), rows.indexOf(j)];
  return row < 0 || column < 0 ? compact.ring.zero : compact.at(row, column);
}
