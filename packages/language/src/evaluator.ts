import { excerpt, MAX_NESTING, range } from "@ringmat/basics";
import type { Settings } from "@ringmat/commands";
import { findCommand, nearestName, noteRealSymbols } from "@ringmat/commands";
import { cellOf, entryText, formulaAt, withoutPrimes, withValues } from "@ringmat/course/internal";
import type { Expression } from "@ringmat/expression";
import {
  functionNamed,
  operandsOf,
  plainText,
  Statement,
  SYNTAX,
  statementsOf,
  tree,
  withConstants,
} from "@ringmat/expression";
import { splitOutside } from "@ringmat/formats/internal";
import type { Matrix } from "@ringmat/matrix";
import type { Ring } from "@ringmat/ring";
import { RingmatError, ZZ } from "@ringmat/ring";
import { symbolsOf } from "@ringmat/ring/internal";
import type { Environment } from "./environment.ts";
import { functionNames } from "./help.ts";
import { readLiteral } from "./literal.ts";
import type { Scope } from "./names.ts";
import { grammarOf, isLetter, valueOfName } from "./names.ts";
import { BUILT_INS } from "./operations/built-ins.ts";
import type { Context } from "./operations/context.ts";
import { listenersOf } from "./operations/context.ts";
import { callOperation } from "./operations/table-calls.ts";
import { readingOf } from "./reading.ts";
import { add, applied, areEqual, fitted, invert, multiply, negate, operandOf, raise } from "./values/arithmetic.ts";
import type { Selection } from "./values/blocks.ts";
import { blockMatrix, indexed } from "./values/blocks.ts";
import { asInteger, asMatrix, mainPartOf, partOf, requireInteger } from "./values/results.ts";
import type { Value } from "./values/value.ts";
import { matrixValue, plainValue, scalar } from "./values/value.ts";

// Gives each node of one statement its value.

/** Errors that have been given their place in the statement. */
const placed = /* @__PURE__ */ new WeakSet<RingmatError>();

export class Evaluator implements Context {
  readonly statement: Statement;
  readonly #environment: Environment;
  readonly #scope: Scope;
  readonly #depth: number;
  readonly #shownMatrices = new Map<Expression, Matrix>();

  constructor(statement: Statement, scope: Scope, environment: Environment, depth = 0) {
    this.statement = statement;
    this.#scope = scope;
    this.#environment = environment;
    this.#depth = depth;
  }

  get ring(): Ring | undefined {
    return this.#environment.ring;
  }

  get settings(): Settings {
    return this.#environment.settings;
  }

  lookUp(name: string): Value | undefined {
    return valueOfName(name, this.#scope);
  }

  textOf(node: Expression): string {
    return this.statement.sourceOf(node, (name) => {
      const value = this.#scope.get(name);
      return value?.kind === "scalar" ? `(${entryText(formulaAt(value.matrix))})` : name;
    });
  }

  evaluateWith(node: Expression, bindings: Scope): Value {
    return new Evaluator(
      this.statement,
      new Map([...this.#scope, ...bindings]),
      { ...this.#environment, steps: undefined },
      this.#depth,
    ).evaluate(node);
  }

  readonly evaluate = (node: Expression): Value => {
    const value = this.answer(node, {});
    const { steps } = this.#environment;
    if (steps && this.#isComputed(node)) steps.value(this.readingOf(node), value);
    return value;
  };

  /** Call it after the node was evaluated. */
  readingOf(node: Expression): Expression {
    return readingOf(node, this.statement, this.#shownMatrices);
  }

  /** Tells whether a node has a value that is not plain to see. */
  #isComputed(node: Expression): boolean {
    if (node.kind === "symbol") return node.name.endsWith("'");
    const isWrittenOut =
      node.kind === "verbatim" || (["literal", "tuple", "list"] as const).some((name) => operandsOf(node, name));
    return !isWrittenOut && !this.#isFormula(node);
  }

  /** Evaluates a node. If it is an operation, that gets what is `asked` of the answer. An error gets the place of its node. */
  answer(node: Expression, asked: Settings): Value {
    try {
      return this.#isFormula(node) ? this.#formula(node) : this.#combined(node, asked);
    } catch (error) {
      const place = this.statement.placeOf(node);
      if (!(error instanceof RingmatError) || !place || (placed.has(error) && error.source?.text === place.text))
        throw error;
      const own = new RingmatError(error.code, error.message, place);
      placed.add(own);
      throw own;
    }
  }

  /** Tells whether a node could be an entry as it stands. */
  #isFormula(node: Expression): boolean {
    return !tree.someNode(node, (part) => {
      if (part.kind === "symbol") return this.lookUp(withoutPrimes(part.name)) !== undefined;
      if (part.kind !== "call") return part.kind === "verbatim" || part.kind === "relation";
      return /^\W/.test(part.name) || (part.name !== "root" && !functionNamed(part.name) && !isLetter(part.name));
    });
  }

  #withConstants(node: Expression): Expression {
    const names = this.#environment.settings.constants ? (["pi", "e"] as const) : (["pi"] as const);
    return withConstants(
      names.filter((name) => !this.ring || !symbolsOf(this.ring).includes(name)),
      node,
    );
  }

  #formula(node: Expression): Value {
    const formula = this.#withConstants(node);
    const hasSymbols = tree.symbolsIn(formula).length > 0;
    return scalar(cellOf(formula, hasSymbols ? this.ring : undefined));
  }

  #combined(node: Expression, asked: Settings): Value {
    const options = listenersOf(this);
    switch (node.kind) {
      case "symbol": {
        const stem = withoutPrimes(node.name);
        return range(node.name.length - stem.length).reduce(
          (value) => this.#transposed(value, true),
          this.lookUp(stem) ?? this.#formula(node),
        );
      }
      case "verbatim":
        return plainValue(node.text);
      case "sum":
        return node.terms.map(this.evaluate).reduce(add);
      case "negation":
        return negate(this.evaluate(node.operand));
      case "product":
        return this.#product(node.factors);
      case "quotient":
        return multiply(this.evaluate(node.numerator), invert(this.evaluate(node.denominator), options));
      case "root":
        return applied((radicand) => ({ kind: "root", radicand }), this.evaluate(node.radicand), {
          ...options,
          digits: asked.digits,
        });
      case "power":
        return this.#power(node, asked);
      case "call":
        return this.#syntax(node) ?? this.#call(node, asked);
      default:
        if (node.kind === "relation" && node.relation === "!=")
          return plainValue(!areEqual(this.evaluate(node.sides[0]), this.evaluate(node.sides[1])));
        throw new RingmatError(
          "syntax",
          "An equation has no value. Compare with ==, or solve it as in solve(A X = B, X).",
        );
    }
  }

  #product(factors: readonly Expression[]): Value {
    const { steps } = this.#environment;
    const values = factors.map(this.evaluate);
    if (!steps) return values.reduce(multiply);
    return values.reduce((left, right, k) => {
      const formula = this.readingOf({ kind: "product", factors: factors.slice(0, k + 1) });
      steps.product(formula, left, right);
      const value = multiply(left, right);
      if (k < values.length - 1) steps.value(formula, value);
      return value;
    });
  }

  #transposed(value: Value, isConjugated: boolean): Value {
    const { kind, matrix } = operandOf(value);
    if (isConjugated) noteRealSymbols(matrix, this.settings);
    return { kind, matrix: isConjugated ? matrix.conjugateTranspose() : matrix.transpose() };
  }

  #power({ base, exponent }: Expression & { kind: "power" }, { digits }: Settings): Value {
    const options = { ...listenersOf(this), digits };
    const isEuler = base.kind === "symbol" && base.name === "e" && !this.lookUp("e");
    const mark = exponent.kind === "negation" ? exponent.operand : exponent;
    const value = isEuler ? undefined : this.evaluate(base);
    if (
      value &&
      operandOf(value).kind !== "scalar" &&
      mark.kind === "symbol" &&
      ["T", "H"].includes(mark.name) &&
      this.lookUp(mark.name)?.kind !== "scalar"
    ) {
      const turned = this.#transposed(value, mark.name === "H");
      return mark === exponent ? turned : invert(turned, options);
    }
    const power = this.evaluate(exponent);
    if (value)
      this.#environment.steps?.power(
        { kind: "power", base: this.readingOf(base), exponent: this.readingOf(exponent) },
        value,
        asInteger(power),
      );
    return value
      ? raise(value, power, options)
      : applied((x) => ({ kind: "call", name: "exp", operands: [x] }), power, options);
  }

  /** Evaluates the text of a cell or of an index. */
  #inner(text: string): Value {
    const [tokens, more] = statementsOf(text);
    if (this.#depth >= MAX_NESTING)
      throw new RingmatError("too-large", `Brackets nest deeper than the limit of ${MAX_NESTING}.`);
    const statement = tokens && !more ? new Statement(text, tokens, grammarOf(this.#scope)) : undefined;
    if (statement?.items.length !== 1)
      throw new RingmatError("syntax", `Expected one value, but found "${excerpt(text)}".`);
    return new Evaluator(statement, this.#scope, this.#environment, this.#depth + 1).evaluate(statement.items[0]);
  }

  #literal(text: string): Matrix {
    return readLiteral(text, grammarOf(this.#scope), this.#environment, (cell) => this.#inner(cell));
  }

  #selection(text: string): Selection {
    const [from, to, extra] = text
      .split(":")
      .map((part) => (part.trim() === "" ? null : requireInteger(this.#inner(part), "An index")));
    if (extra !== undefined || (from === null && to === undefined))
      throw new RingmatError("syntax", `Cannot read the index "${excerpt(text)}". Write 2, 1:3 or : alone.`);
    return to === undefined && from !== null ? from : [from ?? undefined, to ?? undefined];
  }

  #tuple(values: readonly Value[]): Value {
    if (values.some((value) => mainPartOf(value).kind === "matrix" && operandOf(value).matrix.size > 1))
      return { kind: "list", items: values };
    const column = blockMatrix(values.map((value) => [value]));
    return matrixValue(this.ring ? fitted(column, this.ring) : column);
  }

  #operation(name: string, operands: readonly Expression[]): Value {
    return this.#call({ kind: "call", name, operands }, {});
  }

  /** Evaluates a node that stands for syntax, and gives `undefined` for a call of a function. */
  #syntax(node: Expression & { kind: "call" }): Value | undefined {
    const { name, operands } = node;
    const [first, second] = operands;
    const text = operands.findLast((operand) => operand.kind === "verbatim")?.text ?? "";
    switch (name) {
      case SYNTAX.literal: {
        const matrix = this.#literal(text);
        this.#shownMatrices.set(node, matrix);
        return matrixValue(matrix);
      }
      case SYNTAX.list:
        return { kind: "list", items: operands.map(this.evaluate) };
      case SYNTAX.tuple: {
        const values = operands.map(this.evaluate);
        if (!operands.every((operand) => operandsOf(operand, "tuple"))) return this.#tuple(values);
        return matrixValue(asMatrix({ kind: "list", items: values }, "A tuple of tuples").transpose());
      }
      case SYNTAX.index: {
        const value = this.evaluate(first);
        if (value.kind === "scalar" && first.kind !== "symbol")
          return multiply(value, matrixValue(this.#literal(text)));
        const sides = splitOutside(text.slice(1, -1), ",");
        if (sides.length > 2) throw new RingmatError("syntax", "An index has one or two places, as in A[1, 2].");
        return indexed(
          value,
          sides.map((side) => this.#selection(side)),
        );
      }
      case SYNTAX.part: {
        const [value, part] = [this.evaluate(first), plainText(second)];
        return value.kind === "matrix" && (part === "T" || part === "H")
          ? this.#transposed(value, part === "H")
          : partOf(value, part);
      }
      case SYNTAX.adjoint: {
        const adjoint = this.#transposed(this.evaluate(first), true);
        this.#shownMatrices.set(node, operandOf(adjoint).matrix);
        return adjoint;
      }
      case SYNTAX.equals:
        return plainValue(areEqual(this.evaluate(first), this.evaluate(second)));
      case SYNTAX.norm:
        return this.#operation("norm", operands);
      case SYNTAX.bars: {
        const { matrix } = operandOf(this.evaluate(first));
        return this.#operation(
          matrix.size === 1 ? "abs" : Math.min(matrix.rows, matrix.cols) === 1 ? "norm" : "det",
          operands,
        );
      }
      case SYNTAX.dot:
      case SYNTAX.cross: {
        const [u, v] = operands.map(this.evaluate).map(operandOf);
        const areVectors =
          Math.min(...u.matrix.shape) === 1 && u.matrix.size > 1 && String(u.matrix.shape) === String(v.matrix.shape);
        return areVectors ? this.#operation(name === SYNTAX.dot ? "dot" : "cross", operands) : multiply(u, v);
      }
      case SYNTAX.mapsTo:
        throw new RingmatError("syntax", "A map has no value by itself. Write matrix_of((x, y) -> (y, x)).");
      default:
        return undefined;
    }
  }

  #call(node: Expression & { kind: "call" }, asked: Settings): Value {
    const { name, operands } = node;
    const [builtIn, command] = [BUILT_INS.get(name), findCommand(name)];
    const { steps, onCall } = this.#environment;
    if (command)
      return callOperation(command, operands, this, asked, {
        onSteps: steps && ((work) => steps.operation(this.readingOf(node), command.name, work)),
        onCall,
      });
    if (builtIn) {
      if (operands.length < builtIn.counts[0] || operands.length > builtIn.counts[1])
        throw new RingmatError("invalid-argument", `Write ${builtIn.usage}, and not ${operands.length} arguments.`);
      return builtIn.run(operands.map(this.evaluate), this.ring ?? ZZ);
    }
    if (name === "root") {
      const formulaOf = (symbol: string): Expression | undefined =>
        this.lookUp(symbol) && formulaAt(operandOf(this.evaluate(tree.symbolPower(symbol, 1))).matrix);
      if (tree.symbolsIn(node).some((symbol) => ![undefined, "scalar"].includes(this.lookUp(symbol)?.kind)))
        throw new RingmatError(
          "invalid-argument",
          "root(f, k) takes a polynomial. For a root of a matrix, write A^(1/3).",
        );
      return this.#formula(withValues(node, formulaOf));
    }
    const apply = functionNamed(name) ?? functionNamed(name.replace(/m$/, ""));
    if (!apply || operands.length !== 1) {
      const nearest = nearestName(name, functionNames());
      throw new RingmatError(
        "unsupported",
        `There is no operation ${excerpt(name)}.${nearest ? ` Did you mean ${nearest}?` : ""} For a product, write *.`,
      );
    }
    const value = operandOf(this.evaluate(operands[0]));
    if (name === "conj") return { kind: value.kind, matrix: value.matrix.conjugate() };
    if (name === "abs" && value.matrix.size > 1)
      throw new RingmatError(
        "ambiguous-input",
        "abs of a matrix can be read in several ways. Write det(A), norm(A) or matrix_function(A, abs).",
      );
    return applied(apply, value, { ...listenersOf(this), digits: asked.digits });
  }
}
