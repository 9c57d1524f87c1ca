import { type Field, polynomialRing, type Ring, RingmatError } from "@ringmat/ring";
import {
  type Expression,
  freeName,
  integer,
  measureAll,
  powerBySquaring,
  symbolPower,
  symbolsOf,
  toInteger,
} from "@ringmat/ring/internal";
import { range } from "../core/indices.ts";
import { Matrix } from "../core/matrix.ts";
import { requirePowerSize } from "../core/product.ts";
import { divisorsIn, reportAssumptions } from "../elimination/assumptions.ts";
import { ClosedForm, type Formula, polynomialMatrix, type Summand } from "./closed-form.ts";
import { type Components, componentsOf } from "./components.ts";
import { namesOf, readable } from "./display.ts";
import { overField, type SpectralOptions } from "./polynomials.ts";
import { byEigenvalue, type Stem } from "./spectrum.ts";

function isZeroPart({ stem }: Components): boolean {
  return stem.field.isZero(stem.root);
}

function binomial(n: bigint, k: number): bigint {
  return range(k).reduce((value, m) => (value * (n - BigInt(m))) / BigInt(m + 1), 1n);
}

/** Sums an element over all roots of f. The sums of their powers come from Newton's identities. */
function traceIn(stem: Stem): (element: unknown) => unknown {
  const {
    coefficients,
    degree,
    ring: { base },
  } = stem.f;
  const sums = [base.from(degree)];
  for (let k = 1; k < degree; k++) {
    sums.push(
      base.neg(
        range(k).reduce(
          (total, m) => base.add(total, base.mul(coefficients[degree - k + m], m === 0 ? base.from(k) : sums[m])),
          base.zero,
        ),
      ),
    );
  }
  return (element) =>
    stem.coefficientsOf(element).reduce((total, c, k) => base.add(total, base.mul(c, sums[k])), base.zero);
}

function formulaOf(ring: Ring, size: number, parts: readonly Components[], from: number): Formula {
  const variable = freeName(ring, "n");
  const n = symbolPower(variable, 1);
  const spectrum = byEigenvalue(parts.filter((part) => !isZeroPart(part))).reverse();
  const names = namesOf(spectrum.map(([value]) => value).reverse());
  const summands = spectrum.flatMap(([value, { stem, components }]): Summand[] => {
    const { field, root } = stem;
    const show = (generic: Matrix): Matrix => readable(value, stem, generic, names.get(value) ?? "");
    const base = show(Matrix.from(field, [[root]]));
    const power: Summand["factors"] = (spell) =>
      field.equals(root, field.one) ? [] : [{ kind: "power", base: spell(base.ring, base.at(0, 0)), exponent: n }];
    const scaled = components.map((component, j) => show(component.scale(field.pow(root, -j))));
    // Modulo p, a binomial coefficient is no polynomial in n.
    const choose = (j: number): Expression[] =>
      j === 0 ? [] : [j === 1 ? n : { kind: "call", name: "binomial", operands: [n, integer(BigInt(j))] }];
    if (ring.characteristic !== 0n)
      return scaled.map((coefficients, j) => ({ coefficients, factors: (spell) => [...choose(j), ...power(spell)] }));
    const binomials = scaled.map((_, j) => ["1", ...range(j).map((m) => `((${variable} - ${m})/${m + 1})`)].join("*"));
    return [
      {
        coefficients: polynomialMatrix(
          scaled.map((matrix) => matrix.over(polynomialRing(matrix.ring, variable))),
          binomials,
        ),
        factors: power,
      },
    ];
  });
  return {
    title: `A^${variable}`,
    size,
    symbols: symbolsOf(ring),
    summands,
    definitions: [...names].map(([value, name]) => ({ name, meaning: (spell) => value.toExpression(spell) })),
    start: { variable, value: from },
  };
}

/** Aⁿ as a formula in n. */
export class PowerFormula<R extends Ring = Ring> extends ClosedForm {
  /** The least n from which the printed formula holds: the size of the largest Jordan block of the eigenvalue 0. */
  readonly validFrom: number;
  readonly #ring: R;
  readonly #zero: Matrix<Field>;
  readonly #parts: readonly Components[];

  /** @internal */
  constructor(ring: R, a: Matrix<Field>, parts: readonly Components[]) {
    const validFrom = parts.find(isZeroPart)?.components.length ?? 0;
    super(() => formulaOf(a.ring, a.rows, parts, validFrom));
    this.validFrom = validFrom;
    this.#ring = ring;
    this.#zero = Matrix.zeros(a.ring, a.rows);
    this.#parts = parts;
  }

  /** The exact matrix, for every n from 0, below `validFrom` too. */
  at(exponent: number | bigint): Matrix<R> {
    const n = toInteger(exponent, "The exponent");
    if (n < 0n)
      throw new RingmatError("invalid-argument", `The formula takes no negative exponent. Use power(A, ${n}).`);
    const { ring } = this.#zero;
    const terms = this.#parts.flatMap(({ stem, components }) => {
      const { field, root } = stem;
      const trace = traceIn(stem);
      const multiply = (x: unknown, y: unknown): unknown => {
        const { terms, bits } = measureAll(field, [x]);
        if (ring.characteristic === 0n) requirePowerSize(2 * bits, terms);
        return field.mul(x, y);
      };
      return components.slice(0, n < components.length ? Number(n) + 1 : undefined).map((component, j) => {
        const weight = field.mul(field.from(binomial(n, j)), powerBySquaring(root, n - BigInt(j), field.one, multiply));
        return component.map((entry) => trace(field.mul(entry, weight)), { ring });
      });
    });
    return terms.reduce((x, y) => x.add(y), this.#zero).over(this.#ring);
  }
}

/**
 * Aⁿ in closed form, from the eigenvalues.
 * @example powerFormula(matrix([[1, 1], [1, 0]])).toStrings()[0][1] // Binet's formula
 */
export function powerFormula<R extends Ring>(a: Matrix<R>, options: SpectralOptions<R> = {}): PowerFormula<R> {
  const [widened, inner] = overField(a, options, "A formula for the powers");
  const parts = componentsOf(widened, inner);
  // The formula divides by an eigenvalue that has a Jordan block.
  reportAssumptions(
    widened.ring,
    divisorsIn(
      widened.ring,
      parts.filter(({ components }) => components.length > 1).map(({ f }) => f.coefficients[0]),
    ),
    inner,
  );
  return new PowerFormula(a.ring, widened, parts);
}
