import { once, range } from "@ringmat/basics";
import { type Expression, parseExpression, plainText, tree } from "@ringmat/expression";
import { ratio, toInteger } from "@ringmat/integers";
import type { Field } from "@ringmat/ring";
import { fractionField, QQ, type Ring, RingmatError } from "@ringmat/ring";
import type { FunctionField, Speller } from "@ringmat/ring/internal";
import { denseLists, freeName, hasParameters, toExpression } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import { ringOfNames, symbolsOfMatrix } from "../core/symbols.ts";
import { divisorsIn, reportAssumptions } from "../generic/elimination/assumptions.ts";
import type { Components } from "../spectral/components.ts";
import { isZeroPart } from "../spectral/components.ts";
import { spectrumWithinLimit, withinExactLimit } from "../spectral/limits.ts";
import type { Mode } from "../spectral/modes.ts";
import { exactStandIn, modesOf } from "../spectral/modes.ts";
import { definitionIn, digitsOfNumbers } from "../spectral/naming.ts";
import { groupsOf } from "../spectral/pairs.ts";
import { overField, type SpectralOptions } from "../spectral/polynomials.ts";
import { requireElementary } from "../spectral/radicals.ts";
import { polarOfParts, realAndImaginary, sizeAndAngle } from "../spectral/real-parts.ts";
import { assumeNonZero } from "../spectral/spectrum.ts";
import type { Definition, Spelled } from "../spectral/spelled.ts";
import { ClosedForm, callOn, componentsToShow, type Formula, type Summand, spellScalar } from "./closed-form.ts";
import type { Expansion } from "./named-projections.ts";
import { expansionOf, namedProjection } from "./named-projections.ts";
import type { Taylor } from "./sylvester.ts";
import { exactSum, momentsOf } from "./sylvester.ts";

/** The factors that a mode's terms share: λⁿ, or ρⁿ·cos(θ·n) and ρⁿ·sin(θ·n) for a pair. */
interface Growth {
  readonly factors: readonly Summand["factors"][];
  readonly definitions: readonly Definition[];
}

function raised(base: Expression, variable: string): Expression[] {
  return tree.isInteger(base, 1n) ? [] : [{ kind: "power", base, exponent: tree.symbolPower(variable, 1) }];
}

function growthOf(a: Matrix, mode: Mode<Components>, variable: string, place: number): Growth {
  const { part, centre, offset, value } = mode;
  if (!offset || !value) return { factors: [(spell) => raised(spellScalar(centre, spell), variable)], definitions: [] };
  const { ring: field, element: z } = exactStandIn(part, value);
  const plain = sizeAndAngle(field, z);
  const [re, im] = realAndImaginary(Matrix.from(field, [[z]])).map((half) => half.at(0, 0));
  const polar = once(() => polarOfParts(field, re, im));
  const [size, angle] = plain ? [plain.size, plain.angle] : [polar().modulus, polar().angle()];
  let [base, rate] = [size, angle].map(
    (element): Spelled =>
      (spell) =>
        spell(field, element),
  );
  let definitions: Definition[] = [];
  if (mode.definitions.length > 0) {
    const [rho, theta] = ["rho", "theta"].map((letter) => freeName(ringOfNames(a), `${letter}_${place}`));
    const [x, y] = [centre, offset.size].map((half) => spellScalar(half, toExpression));
    // The offset is positive, so the angle lies between 0 and π.
    definitions = [
      definitionIn(field, rho, size, parseExpression(`sqrt((${plainText(x)})^2 + (${plainText(y)})^2)`)),
      definitionIn(field, theta, angle, parseExpression(`acos((${plainText(x)})/${rho})`)),
    ];
    [base, rate] = [rho, theta].map((name) => () => tree.symbolPower(name, 1));
  }
  const wave = (name: string) => (spell: Speller) => [
    ...raised(base(spell), variable),
    ...callOn(name, rate(spell), variable),
  ];
  return { factors: [wave("cos"), wave("sin")], definitions };
}

/** Rewrites Σ binomial(n, j)·terms[j] by powers of n. */
function byPowers(terms: readonly Matrix[]): Matrix[] {
  let binomial = [QQ.one];
  const sums = terms.map((term) => term.scale(0));
  for (const [j, term] of terms.entries()) {
    for (const [k, c] of binomial.entries()) sums[k] = sums[k].add(term.scale(c));
    binomial = denseLists.multiply(QQ, binomial, [ratio(BigInt(-j), BigInt(j + 1)), ratio(1n, BigInt(j + 1))]);
  }
  return sums;
}

/** Writes Aⁿ as the sum of binomial(n, j)·λ^(n - j) times the j-th component, over the non-zero eigenvalues λ. */
function formulaOf(a: Matrix<Field>, { parts, named }: Expansion, start: number, given: number | undefined): Formula {
  const [variable, digits] = [freeName(ringOfNames(a), "n"), digitsOfNumbers(a, given)];
  const n = tree.symbolPower(variable, 1);
  const modes = modesOf(
    a,
    parts.filter((part) => !isZeroPart(part)),
    { mirrors: "none", digits },
  );
  const withNames = modes.filter(({ definitions }) => definitions.length > 0);
  const growths = modes.map((mode) => growthOf(a, mode, variable, withNames.indexOf(mode) + 1));
  const definitions = modes.flatMap((mode, m) => [...mode.definitions, ...growths[m].definitions]);
  const summands = modes.map(({ part, offset, show }, m): Summand[] => {
    const { rows, stem } = part;
    if (named.includes(part) && !offset) {
      const own = namedProjection(a, part);
      definitions.push(...own.definitions);
      return [{ rows, coefficients: [own.projection], factors: growths[m].factors[0] }];
    }
    const { numerators, divisor } = componentsToShow(part, digits);
    const terms = numerators.map((term, j) => (j === 0 ? term : term.scale(stem.field.pow(stem.invert(stem.root), j))));
    if (a.ring.characteristic === 0n) {
      const shown = byPowers(terms).map((term) => show(term, divisor));
      return growths[m].factors.map((factors, k) => ({
        rows,
        coefficients: shown.map((halves) => halves[k]),
        factors,
      }));
    }
    // Modulo p, a binomial coefficient is no polynomial in n.
    const choose = (j: number): Expression[] =>
      j === 0 ? [] : [j === 1 ? n : { kind: "call", name: "binomial", operands: [n, tree.integer(BigInt(j))] }];
    const [power] = growths[m].factors;
    return terms.map((term, j) => ({
      rows,
      coefficients: show(term),
      factors: (spell) => [...choose(j), ...power(spell)],
    }));
  });
  return {
    title: `A^${variable}`,
    size: a.rows,
    variable,
    symbols: symbolsOfMatrix(a),
    summands: summands.reverse().flat(),
    definitions,
    start,
  };
}

/** Gives the Taylor coefficients of xⁿ, for a whole n past the Jordan blocks of 0. */
function wholePower(field: FunctionField, n: unknown): Taylor {
  const power = (z: unknown): unknown => {
    const { size, angle } = sizeAndAngle(field, z) ?? { size: z, angle: field.zero };
    return field.functions.evaluate(
      parseExpression("r^n*exp(i*x*n)"),
      new Map(Object.entries({ r: size, x: angle, n })),
    );
  };
  return (z, count) => {
    if (field.isZero(z)) return range(count).map(() => field.zero);
    const terms = [power(z)];
    for (let j = 1; j < count; j++)
      terms.push(field.div(field.mul(terms[j - 1], field.sub(n, field.from(j - 1))), field.mul(z, field.from(j))));
    return terms;
  };
}

/** Reports what the angles of conjugate eigenvalues assume. */
function assumeAngles(a: Matrix, parts: readonly Components[], options: SpectralOptions): void {
  for (const group of groupsOf(a, parts, "none")) {
    if (group.kind !== "conjugates" || group.value.isReal !== undefined) continue;
    const { ring, element } = exactStandIn(group.part, group.value);
    const { nonZero = ring.one } = sizeAndAngle(ring, element) ?? {};
    assumeNonZero(ring, () => nonZero, undefined, options);
  }
}

/** Aⁿ as a formula in n. */
export class PowerFormula<R extends Ring = Ring> extends ClosedForm {
  /** The least n from which the printed formula holds: the size of the largest Jordan block of the eigenvalue 0. */
  readonly validFrom: number;
  readonly #a: Matrix<R>;
  readonly #parts: readonly Components[];

  /** @internal */
  constructor(a: Matrix<R>, expansion: Expansion) {
    const { parts } = expansion;
    const validFrom = parts.find(isZeroPart)?.count ?? 0;
    const widened = a.over(fractionField(a.ring));
    super((digits) => spectrumWithinLimit(widened, parts, () => formulaOf(widened, expansion, validFrom, digits)));
    this.validFrom = validFrom;
    this.#a = a;
    this.#parts = parts;
  }

  /** Like the printed formula, the matrix holds for whole n from `validFrom` on. */
  toMatrix(): Matrix {
    const a = this.#a.over(fractionField(this.#a.ring));
    const field = requireElementary(a.ring, "A closed form as a matrix");
    const taylor = wholePower(field, field.parse(freeName(ringOfNames(a), "n")));
    return withinExactLimit(a, () => exactSum(a, field, this.#parts, (part) => momentsOf(field, part, taylor)));
  }

  /** Computes the exact power for any n from 0, below `validFrom` too. */
  at(exponent: number | bigint): Matrix<R> {
    const n = toInteger(exponent, "The exponent");
    if (n < 0n)
      throw new RingmatError("invalid-argument", `The formula takes no negative exponent. Use power(A, ${n}).`);
    return this.#a.pow(n);
  }
}

/**
 * Aⁿ in closed form, from the eigenvalues.
 * @example powerFormula(matrix([[2, 1], [0, 3]])).toMatrix().at(0, 1) // 3^n - 2^n
 */
export function powerFormula<R extends Ring>(a: Matrix<R>, options: SpectralOptions<R> = {}): PowerFormula<R> {
  const [widened, inner] = overField(a, options, "A formula for the powers");
  const expansion = expansionOf(widened, inner);
  const { parts } = expansion;
  // The formula divides by an eigenvalue that has a Jordan block.
  reportAssumptions(
    widened.ring,
    divisorsIn(
      widened.ring,
      parts.filter(({ count }) => count > 1).map(({ f }) => f.coefficients[0]),
    ),
    inner,
  );
  if (inner.onAssumption && hasParameters(a.ring)) assumeAngles(widened, parts, inner);
  return new PowerFormula(a.toDense().withBar(undefined), expansion);
}
