import { requireDigits } from "@ringmat/balls";
import { range } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { ratio } from "@ringmat/integers";
import { type Field, type InexactField, QQ, type Ring, RingmatError } from "@ringmat/ring";
import type { FunctionField, Speller } from "@ringmat/ring/internal";
import { freeName, hasFunctions, numberRings } from "@ringmat/ring/internal";
import { factorial } from "../basics/factorial.ts";
import { Matrix } from "../core/matrix.ts";
import { ringOfNames, symbolsOfMatrix } from "../core/symbols.ts";
import { applyFormula } from "../entrywise/magnitudes.ts";
import { holdsReals, requireNumberEntries, roundedRingOf } from "../entrywise/numbers.ts";
import { roundedMatrix } from "../proved-digits/enclosed-matrix.ts";
import type { Components } from "../spectral/components.ts";
import { spectrumWithinLimit, withinExactLimit } from "../spectral/limits.ts";
import { modesOf } from "../spectral/modes.ts";
import { digitsOfNumbers } from "../spectral/naming.ts";
import { overField, type SpectralOptions } from "../spectral/polynomials.ts";
import { requireElementary } from "../spectral/radicals.ts";
import { ClosedForm, callOn, componentsToShow, type Formula, type Summand, spellScalar } from "./closed-form.ts";
import { exponentialEntries } from "./exponential-value.ts";
import type { Expansion } from "./named-projections.ts";
import { expansionOf, namedProjection } from "./named-projections.ts";
import type { Taylor } from "./sylvester.ts";
import { enclosedSum, exactSum, momentsOf } from "./sylvester.ts";

function formulaOf(a: Matrix<Field>, { parts, named }: Expansion, given: number | undefined): Formula {
  const [variable, digits] = [freeName(ringOfNames(a), "t"), digitsOfNumbers(a, given)];
  const modes = modesOf(a, parts, { mirrors: "all", digits });
  const definitions = modes.flatMap((mode) => mode.definitions);
  const summands = modes.flatMap(({ part, centre, offset, show }): Summand[] => {
    const growth = (spell: Speller): Expression[] => callOn("exp", spellScalar(centre, spell), variable);
    if (named.includes(part) && !offset) {
      const own = namedProjection(a, part);
      definitions.push(...own.definitions);
      return [{ rows: part.rows, coefficients: [own.projection], factors: growth }];
    }
    const { numerators, divisor } = componentsToShow(part, digits);
    const shown = numerators.map((numerator, j) => show(numerator.scale(ratio(1n, factorial(j))), divisor));
    const waves = offset?.isImaginary ? ["cos", "sin"] : ["cosh", "sinh"];
    return shown[0].map((_, k) => ({
      rows: part.rows,
      coefficients: shown.map((halves) => halves[k]),
      factors: (spell) => [
        ...growth(spell),
        ...(offset ? callOn(waves[k], spellScalar(offset.size, spell), variable) : []),
      ],
    }));
  });
  return { title: `e^(A*${variable})`, size: a.rows, variable, symbols: symbolsOfMatrix(a), summands, definitions };
}

/** Gives the Taylor coefficients of exp(x·time). */
function growthOver(field: FunctionField, time: unknown): Taylor {
  return (z, count) => {
    const growth = applyFormula(field, "exp(x)", field.mul(z, time));
    return range(count).map((j) => field.div(field.mul(growth, field.pow(time, j)), field.fromInteger(factorial(j))));
  };
}

/** exp(A·t) as a formula in t. */
export class Exponential extends ClosedForm {
  readonly #a: Matrix<Field>;
  readonly #parts: readonly Components[];

  /** @internal */
  constructor(a: Matrix<Field>, expansion: Expansion) {
    const { parts } = expansion;
    super((digits) => spectrumWithinLimit(a, parts, () => formulaOf(a, expansion, digits)));
    this.#a = a;
    this.#parts = parts;
  }

  toMatrix(): Matrix {
    const field = requireElementary(this.#a.ring, "A closed form as a matrix");
    const taylor = growthOver(field, field.parse(freeName(ringOfNames(this.#a), "t")));
    return withinExactLimit(this.#a, () =>
      exactSum(this.#a, field, this.#parts, (part) => momentsOf(field, part, taylor)),
    );
  }

  /**
   * Evaluates at a rational time, over `RR(digits)` or `CC(digits)`, with each part rounded once. The default is 20
   * digits. For an exact value at any time, use `matrixFunction`.
   */
  at(time: unknown, options: { readonly digits?: number } = {}): Matrix<InexactField> {
    const [a, parts] = [this.#a, this.#parts];
    const { rows } = a;
    requireNumberEntries(a.slice, "The value of an exponential");
    const [t, digits] = [QQ.from(time), requireDigits(options?.digits ?? 20)];
    const target = roundedRingOf(a.slice, digits);
    if (QQ.isZero(t)) return Matrix.identity(target, rows);
    if (hasFunctions(a.ring)) {
      const field = requireElementary(a.ring, "The exponential");
      const taylor = growthOver(field, field.from(t));
      const exact = (): Matrix => exactSum(a, field, parts, (part) => momentsOf(field, part, taylor));
      const ballsAt = enclosedSum(rows, field, parts, taylor);
      return roundedMatrix({ rows, cols: rows, isReal: holdsReals(a.slice), ballsAt, exact }, digits, {}).over(target);
    }
    const entryAt = exponentialEntries(a, parts, t);
    return Matrix.tabulate(target, rows, rows, (i, j) => numberRings.roundComplex(entryAt(i, j), digits));
  }
}

/**
 * exp(A·t) in closed form. A real matrix's complex eigenvalues give sines and cosines, for which symbols count as real.
 * @example exponential(matrix([[0, -1], [1, 0]])).toMatrix() // [cos(t) -sin(t); sin(t) cos(t)]
 */
export function exponential<R extends Ring>(a: Matrix<R>, options: SpectralOptions<R> = {}): Exponential {
  const [widened, inner] = overField(a, options, "The exponential");
  if (a.ring.characteristic !== 0n) {
    throw new RingmatError(
      "undefined-over-ring",
      `The exponential divides by every integer, which ${a.ring} cannot. Use powerFormula.`,
    );
  }
  return new Exponential(widened, expansionOf(widened, inner));
}
