import { type Expression, tree } from "@ringmat/expression";
import type { Sentence } from "@ringmat/formats/internal";
import { Matrix } from "@ringmat/matrix";
import { requireElimination, ringOfNames } from "@ringmat/matrix/internal";
import type { Field, IntegralDomain, Ring } from "@ringmat/ring";
import { fractionField } from "@ringmat/ring";
import {
  clearableFractions,
  denominatorConditions,
  hasParameters,
  isPolynomialRing,
  nonZeroConditions,
  toExpression,
} from "@ringmat/ring/internal";
import { combination, listed, notZero, numberedNames, related } from "./formulas.ts";
import { type Notebook, requireReadable } from "./notebook.ts";
import type { LineOperation } from "./step.ts";

export type Line = "row" | "column";

/** The optional parts of target <- (scale·target + factor·source)/divisor. Each defaults to 1. */
interface Weights {
  readonly scale?: unknown;
  readonly divisor?: unknown;
}

/** A matrix that is being worked on. It changes only through operations, and each of them is written down. */
export class Worksheet<R extends Ring = Ring> {
  readonly ring: R;
  readonly notebook: Notebook;
  /** The polynomials that were taken to be non-zero, by their text. */
  readonly assumptions = new Map<string, unknown>();
  /** The current pivot, which each step records so that a page can mark it. */
  pivot: [row: number, column: number] | undefined;
  /** Is called after each operation, and may return a remark to add to the step's sentence. */
  onOperation: ((operation: LineOperation) => Sentence | undefined) | undefined;
  #matrix: Matrix<R>;
  #purpose: Sentence = [];
  readonly #names: Record<Line, (index: number) => Expression>;

  constructor(notebook: Notebook, matrix: Matrix<R>, opening: Sentence) {
    this.ring = matrix.ring;
    this.notebook = notebook;
    this.#matrix = matrix.toDense().withBar(matrix.bar);
    const names = ringOfNames(matrix);
    this.#names = { row: numberedNames(names, ["R", "Row"]), column: numberedNames(names, ["C", "Col"]) };
    requireReadable(this.ring, matrix.toFlatArray());
    notebook.write({ kind: "start", matrix: this.#matrix }, opening);
  }

  get matrix(): Matrix<R> {
    return this.#matrix;
  }

  at(i: number, j: number): unknown {
    return this.#matrix.at(i, j);
  }

  isZero(i: number, j: number): boolean {
    return this.ring.isZero(this.at(i, j));
  }

  entries(line: Line, index: number): unknown[] {
    return (line === "row" ? this.#matrix.row(index) : this.#matrix.column(index)).toFlatArray();
  }

  name(line: Line, index: number): Expression {
    return this.#names[line](index);
  }

  /** Sets the words that open the next operation's step. They are dropped if a new purpose comes first. */
  setPurpose(...sentence: Sentence): void {
    this.#purpose = sentence;
  }

  /** Assumes that a value with symbols is not zero, and adds a step that says so if the assumption is new. */
  assumeNonZero(value: unknown): void {
    const { ring } = this;
    if (!hasParameters(ring)) return;
    const fractions = clearableFractions(ring);
    const parts = fractions ? [fractions.numerator(value), fractions.denominator(value)] : [value];
    this.#assume(nonZeroConditions(fractions?.domain ?? ring, parts, ring));
  }

  /** Rules out the values at which a denominator of these elements vanishes. */
  assumeDefined(values: readonly unknown[]): void {
    this.#assume(denominatorConditions(this.ring, values, this.ring));
  }

  /** Ends the work: tells the caller of each assumption, and gives them as elements of the input's ring. */
  reportAssumptions(): unknown[] {
    return this.notebook.reportAssumptions(this.ring, [...this.assumptions.values()]);
  }

  #assume(polynomials: readonly unknown[]): void {
    const { ring } = this;
    const fresh = polynomials.filter((p) => !this.assumptions.has(ring.format(p)));
    for (const p of fresh) this.assumptions.set(ring.format(p), p);
    const conditions = fresh.map((p) => notZero(ring, p));
    if (fresh.length > 0) this.notebook.state(["From here on, assume ", ...listed(conditions), "."]);
  }

  swap(line: Line, target: number, source: number): void {
    if (target === source) return;
    const changes = new Map([
      [target, this.entries(line, source)],
      [source, this.entries(line, target)],
    ]);
    const formula = related("<->", this.name(line, target), this.name(line, source));
    this.#apply({ kind: "swap", line, target: target + 1, source: source + 1 }, formula, changes);
  }

  scale(line: Line, target: number, factor: unknown): void {
    const { ring } = this;
    if (ring.equals(factor, ring.one)) return;
    // Over polynomials the factor is a unit, so it is non-zero wherever its inverse is defined.
    if (isPolynomialRing(this.ring)) this.assumeDefined([ring.tryInvert(factor) ?? ring.one]);
    else this.assumeNonZero(factor);
    this.assumeDefined([factor]);
    const name = this.name(line, target);
    const changes = new Map([[target, this.entries(line, target).map((entry) => ring.mul(factor, entry))]]);
    const formula = related("<-", name, combination(ring, [[factor, name]]));
    this.#apply({ kind: "scale", line, target: target + 1, factor: ring.format(factor) }, formula, changes);
  }

  /** Adds `factor` times the source line to the target line. A divisor needs an integral domain, and must leave no remainder. */
  add(line: Line, target: number, source: number, factor: unknown, weights: Weights = {}): void {
    const { ring } = this;
    const { scale = ring.one, divisor = ring.one } = weights;
    const [isScaled, isDivided] = [scale, divisor].map((weight) => !ring.equals(weight, ring.one));
    const [own, other] = [this.entries(line, target), this.entries(line, source)];
    const sums = own.map((entry, k) => ring.add(ring.mul(scale, entry), ring.mul(factor, other[k])));
    const entries = isDivided ? sums.map((entry) => (ring as R & IntegralDomain).divideExact(entry, divisor)) : sums;
    if (entries.every((entry, k) => ring.equals(entry, own[k]))) return;
    this.assumeDefined([factor]);
    const name = this.name(line, target);
    const total = combination(ring, [
      [scale, name],
      [factor, this.name(line, source)],
    ]);
    const operation: LineOperation = {
      kind: "add",
      line,
      target: target + 1,
      source: source + 1,
      factor: ring.format(factor),
      ...(isScaled && { scale: ring.format(scale) }),
      ...(isDivided && { divisor: ring.format(divisor) }),
    };
    this.#apply(
      operation,
      related("<-", name, tree.quotient(total, toExpression(ring, divisor))),
      new Map([[target, entries]]),
    );
  }

  /** Replaces the lines in `changes` and writes the step, unless the matrix stays the same. */
  #apply(operation: LineOperation, formula: Expression, changes: ReadonlyMap<number, readonly unknown[]>): void {
    const before = this.#matrix;
    const isRow = operation.line === "row";
    const entryAt = (i: number, j: number): unknown => changes.get(isRow ? i : j)?.[isRow ? j : i] ?? before.at(i, j);
    const matrix = Matrix.tabulate(this.ring, before.rows, before.cols, entryAt).withBar(before.bar);
    if (matrix.equals(before)) return;
    requireReadable(this.ring, matrix.toFlatArray());
    this.#matrix = matrix;
    const remark = this.onOperation?.(operation);
    const pivot = this.pivot && { pivot: [this.pivot[0] + 1, this.pivot[1] + 1] as const };
    const opening = this.#purpose.length > 0 ? [...this.#purpose, ": "] : [];
    this.notebook.write({ ...operation, matrix, ...pivot }, [
      ...opening,
      formula,
      ...(remark ? [", ", ...remark] : []),
    ]);
    this.#purpose = [];
  }
}

/** Starts a worksheet over the field of fractions of the matrix's ring, assuming that no denominator vanishes. */
export function worksheetOverFractions(notebook: Notebook, a: Matrix, opening: string): Worksheet<Field> {
  requireElimination(a.ring, "Row reduction", {});
  const sheet = new Worksheet(notebook, a.over(fractionField(a.ring)).withBar(a.bar), [opening]);
  sheet.assumeDefined(sheet.matrix.toFlatArray());
  return sheet;
}
