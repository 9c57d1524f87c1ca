import { range } from "@ringmat/basics";
import { layout } from "@ringmat/entries/internal";
import { type Expression, plainText, tree } from "@ringmat/expression";
import { lcm } from "@ringmat/integers";
import type { Ring } from "@ringmat/ring";
import { ZZ } from "@ringmat/ring";
import { type Speller, skippableZeroTest, toExpression } from "@ringmat/ring/internal";
import { Matrix } from "../core/matrix.ts";
import type { Components, OverDivisor } from "../spectral/components.ts";
import { writingFieldFor } from "../spectral/naming.ts";
import type { Definition, SpelledMatrix } from "../spectral/spelled.ts";

/** A matrix of polynomials in the variable, times some factors that all its entries share. */
export interface Summand {
  /** The rows and columns that the coefficients hold. All other entries are zero. */
  readonly rows: readonly number[];
  /** From the constant term up. */
  readonly coefficients: readonly (Matrix | SpelledMatrix)[];
  factors(spell: Speller): Expression[];
}

/** A square matrix of formulas, as a sum of matrices times shared factors. */
export interface Formula {
  /** What the formula gives, such as `A^n`. */
  readonly title: string;
  readonly size: number;
  readonly variable: string;
  readonly symbols: readonly string[];
  readonly summands: readonly Summand[];
  readonly definitions: readonly Definition[];
  /** The least value of the variable from which the formula holds. */
  readonly start?: number;
}

/** Gives a part's components, with their divisor where it is shown: beside symbols or functions, and in rounded answers. */
export function componentsToShow(part: Components, digits: number | undefined): OverDivisor {
  const { base } = part.f.ring;
  const keepsDivisor = writingFieldFor(base) || (digits !== undefined && !part.values[0].description.isExplicit);
  return keepsDivisor ? part.overDivisor() : { numerators: part.components(), divisor: undefined };
}

function wholeDenominatorOf(term: Expression): bigint {
  if (term.kind === "negation") return wholeDenominatorOf(term.operand);
  return term.kind === "quotient" && term.denominator.kind === "number" ? term.denominator.numerator : 1n;
}

/** Spells a factor of a product. A sum of fractions goes over one denominator, as (a + d)/2. */
function spellFactor(ring: Ring, element: unknown, spell: Speller): Expression {
  const spelled = spell(ring, element);
  const denominators = spelled.kind === "sum" ? spelled.terms.map(wholeDenominatorOf).filter((d) => d > 1n) : [];
  if (denominators.length < 2) return spelled;
  const common = lcm(denominators);
  return tree.quotient(spell(ring, ring.mul(element, ring.fromInteger(common))), tree.integer(common));
}

/** Spells the one entry of a matrix. */
export function spellScalar(scalar: Matrix, spell: Speller): Expression {
  return spellFactor(scalar.ring, scalar.at(0, 0), spell);
}

/** Spells name(rate·variable) as a factor. It leaves exp(0) out. */
export function callOn(name: string, rate: Expression, variable: string): Expression[] {
  if (tree.isInteger(rate, 0n)) return [];
  return [{ kind: "call", name, operands: [tree.term(rate, [tree.symbolPower(variable, 1)])] }];
}

function spellCoefficient(matrix: Matrix | SpelledMatrix, i: number, j: number, spell: Speller): Expression {
  if (!(matrix instanceof Matrix)) return matrix.spelled(i, j, spell);
  return skippableZeroTest(matrix.ring)(matrix.at(i, j))
    ? tree.integer(0n)
    : spellFactor(matrix.ring, matrix.at(i, j), spell);
}

/** Spells one entry of a formula. */
export function formulaEntry({ summands, variable }: Formula, i: number, j: number, spell: Speller): Expression {
  const terms = summands.flatMap((summand) => {
    const [row, column] = [summand.rows.indexOf(i), summand.rows.indexOf(j)];
    if (row < 0 || column < 0) return [];
    const monomials = summand.coefficients.flatMap((matrix, k) => {
      const spelled = spellCoefficient(matrix, row, column, spell);
      return tree.isInteger(spelled, 0n) ? [] : [tree.term(spelled, k === 0 ? [] : [tree.symbolPower(variable, k)])];
    });
    return monomials.length === 0 ? [] : [tree.term(tree.sum(monomials.reverse()), summand.factors(spell))];
  });
  return tree.sum(terms);
}

/** A matrix of formulas in one variable, which prints, and which `formatResult` takes. */
export abstract class ClosedForm {
  readonly #build: (digits: number | undefined) => Formula;
  readonly #formulas = new Map<number | undefined, Formula>();

  /** @internal Takes a function, since building the formula is costly and only printing needs it. */
  constructor(build: (digits: number | undefined) => Formula) {
    this.#build = build;
    // Deep equality sees no private field.
    Object.defineProperty(this, "comparedAs", { enumerable: true, get: () => this.toString() });
  }

  /** @internal With `digits`, decimals stand in place of the names of eigenvalues that are numbers. */
  formula(digits?: number): Formula {
    const formula = this.#formulas.get(digits) ?? this.#build(digits);
    this.#formulas.set(digits, formula);
    return formula;
  }

  /** Gives the formula as a matrix over `Elementary`, which can be multiplied, substituted and differentiated. */
  abstract toMatrix(): Matrix;

  /** Spells the formula of each entry. `toString` also says what the names of eigenvalues in them stand for. */
  toStrings(): string[][] {
    const formula = this.formula();
    return range(formula.size).map((i) =>
      range(formula.size).map((j) => plainText(formulaEntry(formula, i, j, toExpression))),
    );
  }

  toString(): string {
    const { size, definitions, variable, start } = this.formula();
    const cells = this.toStrings().flat();
    const grid = layout.text(
      Matrix.tabulate(ZZ, size, size, (i, j) => i * size + j).slice,
      (index) => cells[Number(index)],
    );
    const legend = definitions.map(({ name, meaning }) => `${name} = ${plainText(meaning(toExpression))}`);
    return [grid, ...legend, ...(start === undefined ? [] : [`for ${variable} >= ${start}`])].join("\n");
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
