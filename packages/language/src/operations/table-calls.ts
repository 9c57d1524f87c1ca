import { checkChoice, excerpt } from "@ringmat/basics";
import type { Command, Inputs, Settings } from "@ringmat/commands";
import { findCommand, keyOfName, readDigits, SETTINGS } from "@ringmat/commands";
import type { Item } from "@ringmat/course/internal";
import { entryText, formulaAt, readForm, readLinearSystem, sidesOf, withoutPrimes } from "@ringmat/course/internal";
import type { Expression } from "@ringmat/expression";
import { functionNamed, operandsOf, tree } from "@ringmat/expression";
import type { Result } from "@ringmat/formats/internal";
import { Matrix } from "@ringmat/matrix";
import { RingmatError, ZZ } from "@ringmat/ring";
import { fitted } from "../values/arithmetic.ts";
import { tentatively } from "../values/refusal.ts";
import { asMatrix, mainPartOf, requireInteger, valueOfResult } from "../values/results.ts";
import type { Value } from "../values/value.ts";
import { BUILT_INS } from "./built-ins.ts";
import type { Call, Context } from "./context.ts";
import { listenersOf } from "./context.ts";
import { solveMatrixEquations } from "./matrix-equation.ts";

// Calls a row of the table of operations, with its options.

/** Lists the options of an operation. */
function optionsOf(command: Command): string[] {
  return [...(command.settings ?? []), ...(command.methods ? ["method"] : []), "digits"];
}

export function isOptionName(name: string): boolean {
  return (
    /^[a-z]./.test(name) &&
    [...Object.keys(SETTINGS), "method", "digits"].some((own) => keyOfName(own) === keyOfName(name))
  );
}

function isSwitch(name: string): boolean {
  return Object.entries(SETTINGS).some(([own, setting]) => own === name && "flag" in setting);
}

/** Writes a value as text that reads back. */
export function literalOf(value: Value): string {
  if (value.kind === "list") return value.items.map(literalOf).join(", ");
  const a = asMatrix(value, "An option");
  return value.kind === "scalar"
    ? entryText(formulaAt(a))
    : `[${a
        .toStrings()
        .map((row) => row.join(", "))
        .join("; ")}]`;
}

/** Gives text as it was quoted or written. A name of a matrix or a list gives its value. */
function argumentText(node: Expression, context: Context): string {
  if (node.kind === "verbatim") return node.text;
  const value = node.kind === "symbol" ? context.lookUp(node.name) : undefined;
  if (value?.kind === "result" && value.result.kind === "plain") return String(value.result.value);
  return value ? literalOf(value) : context.textOf(node);
}

/** Lists the names in a formula, or on its right sides, that stand for matrices. */
function matrixNamesIn(node: Expression, context: Context): string[] {
  const sides = sidesOf(node)?.slice(1) ?? [node];
  return sides.flatMap(tree.symbolsIn).filter((name) => context.lookUp(name)?.kind === "matrix");
}

/** Gives the text of an argument that the operation reads itself. There a matrix's name would pass for a symbol. */
function problemText(nodes: readonly Expression[], command: Command, isFormula: boolean, context: Context): string {
  const texts = nodes.map((node) =>
    isFormula && node.kind !== "verbatim" ? context.textOf(node) : argumentText(node, context),
  );
  const formulas = nodes.filter((node) => node.kind !== "symbol");
  const isComputed = (part: Expression): boolean =>
    part.kind === "symbol"
      ? part.name.endsWith("'") && context.lookUp(withoutPrimes(part.name))?.kind === "matrix"
      : part.kind === "call" &&
        !functionNamed(part.name) &&
        (BUILT_INS.has(part.name) ||
          Boolean(
            findCommand(part.name) ??
              operandsOf(part, "part") ??
              operandsOf(part, "adjoint") ??
              operandsOf(part, "index"),
          ));
  if (formulas.some((node) => tree.someNode(node, isComputed)))
    throw new RingmatError(
      "unsupported",
      `${command.name} computes nothing inside its formulas. Give that value a name first, as in B = A'.`,
    );
  const isDynamic = command.name === "ode" || command.name === "recurrence";
  const names = new Set(
    formulas.flatMap((node) => (isDynamic && sidesOf(node)) || node).flatMap((node) => matrixNamesIn(node, context)),
  );
  if (names.size > 0 && !isDynamic)
    throw new RingmatError(
      "unsupported",
      `${command.name} takes a formula of numbers and symbols, but ${excerpt([...names][0])} is a matrix.`,
    );
  const definitions = [...names].map((name) => `${name} = ${argumentText({ kind: "symbol", name }, context)}`);
  return [...definitions, ...texts].join(", ");
}

/** Reads `name = value`, or the bare name of a switch. Anything else gives `undefined`. */
function optionOf(node: Expression, command: Command, context: Context): [string, unknown] | undefined {
  const [key, value] = node.kind === "relation" && node.relation === "=" ? node.sides : [node];
  const name =
    key.kind === "symbol" ? optionsOf(command).find((own) => keyOfName(own) === keyOfName(key.name)) : undefined;
  if (!name || (!value && (!isSwitch(name) || context.lookUp(name)))) return undefined;
  if (!value) return [name, true];
  const text =
    ["from", "to"].includes(name) && operandsOf(value, "list")
      ? literalOf(context.evaluate(value))
      : argumentText(value, context);
  if (name === "digits") return [name, readDigits(text)];
  if (!isSwitch(name)) return [name, text];
  if (text === "true" || text === "false") return [name, text === "true"];
  throw new RingmatError("invalid-argument", `The option ${name} is true or false, and not ${excerpt(text)}.`);
}

export function itemsOfValue(given: Value): Item[] | undefined {
  const value = mainPartOf(given);
  if (value.kind === "scalar") return [{ matrix: value.matrix, isPolynomial: true }];
  if (value.kind !== "list") return undefined;
  return value.items
    .map(mainPartOf)
    .map((item) => ({ matrix: asMatrix(item, "A vector"), isPolynomial: item.kind === "scalar" }));
}

function wrongCount(command: Command, count: number): RingmatError {
  const names = command.inputs.map(({ name }) => name).join(", ") || "only options";
  return new RingmatError(
    "invalid-argument",
    `${command.name} takes ${names}, but got ${count} ${count === 1 ? "argument" : "arguments"}. Its options are ${optionsOf(command).join(", ")}.`,
  );
}

/** Gives the matrix of a quadratic form in several variables, as the command does for such an argument. */
function formOf(node: Expression, context: Context): Matrix | undefined {
  if (hasMatrices(node, context)) return undefined;
  const options = { ring: context.ring, onNote: context.settings.onNote };
  const form = tentatively(options, (own) => readForm(context.textOf(node), own));
  return form instanceof RingmatError || !form.value || form.value.rows < 2 ? undefined : form.accept();
}

/** Reads the arguments by the operation's inputs. Further ones join its last list, its only matrix as columns, or its last text. */
function inputsOf(command: Command, nodes: readonly Expression[], context: Context): Inputs {
  const { inputs, takesMore, takesAugmented } = command;
  const last = inputs.at(-1);
  const least = inputs.length - Number(Boolean(last?.isOptional || takesAugmented));
  const gathers =
    takesMore ||
    last?.holds === "list" ||
    (inputs.length === 1 && last?.kind === "matrix") ||
    last?.kind === "text" ||
    last?.kind === "problem";
  if (nodes.length < least || (nodes.length > inputs.length && !gathers)) throw wrongCount(command, nodes.length);
  const read = {
    matrices: [] as Matrix[],
    items: [] as (Item[] | undefined)[],
    integers: [] as bigint[],
    texts: [] as string[],
  };
  for (const [k, node] of nodes.slice(0, takesMore ? undefined : inputs.length).entries()) {
    const { name, kind, holds, keepsFormula } = inputs[Math.min(k, inputs.length - 1)];
    const own = k === inputs.length - 1 && !takesMore ? nodes.slice(k) : [node];
    if (kind === "integer") read.integers.push(requireInteger(context.evaluate(node), `The ${name}`));
    else if (kind !== "matrix") read.texts.push(problemText(own, command, kind === "text", context));
    else {
      const value: Value = own.length > 1 ? { kind: "list", items: own.map(context.evaluate) } : context.evaluate(node);
      const form = value.kind === "scalar" && !holds && !keepsFormula ? formOf(node, context) : undefined;
      const items = holds && itemsOfValue(value);
      read.items.push(items);
      const matrix = items
        ? (items[0]?.matrix ?? Matrix.zeros(ZZ, 0))
        : (form ?? asMatrix(value, `The argument ${name} of ${command.name}`));
      read.matrices.push(context.ring ? fitted(matrix, context.ring) : matrix);
    }
  }
  return { ...read, ring: context.ring };
}

function hasMatrices(node: Expression, context: Context): boolean {
  const isMatrixName = (name: string): boolean => ![undefined, "scalar"].includes(context.lookUp(name)?.kind);
  return tree.someNode(node, (part) =>
    part.kind === "symbol"
      ? isMatrixName(part.name)
      : part.kind === "call" &&
        (BUILT_INS.has(part.name) || Boolean(operandsOf(part, "tuple") ?? operandsOf(part, "literal"))),
  );
}

/** Reads equations and the names of their unknowns. Those with matrices are solved at once. */
function fromEquations(
  command: Command,
  nodes: readonly Expression[],
  settings: Settings,
  context: Context,
): Inputs | Value {
  const listed = nodes.flatMap((node) => operandsOf(node, "list") ?? operandsOf(node, "tuple") ?? node);
  const equations = listed.filter((node) => sidesOf(node) || node.kind === "verbatim");
  const names = listed
    .filter((node) => !equations.includes(node))
    .map((node) => (node.kind === "symbol" ? node.name : context.textOf(node)));
  if (command.name === "solve" && equations.some((node) => hasMatrices(node, context))) {
    const free = [...new Set(equations.flatMap(tree.symbolsIn))].filter(
      (name) => !context.lookUp(name) && !["I", "T", "H", "i", "pi"].includes(name),
    );
    const pairs = equations.flatMap((node) =>
      (sidesOf(node) ?? []).flatMap((side, k, sides) => (k > 0 ? [[sides[k - 1], side]] : [])),
    );
    return solveMatrixEquations(pairs, names.length > 0 ? names : free.length === 1 ? free : [], context);
  }
  const text = equations.map((node) => argumentText(node, context)).join("\n");
  const { matrix, unknowns } = readLinearSystem(text, {
    ring: context.ring,
    unknowns: names.length > 0 ? names : settings.for,
    onNote: settings.onNote,
  });
  return { matrices: [matrix], integers: [], texts: [], unknowns, ring: context.ring };
}

interface CallListeners {
  /** Gets a function that gives the steps, if the operation has any. */
  readonly onSteps?: (work: () => Result) => void;
  readonly onCall?: (call: Call) => void;
}

/** Runs an operation. `asked` holds what the front end wants of this very answer, such as its digits. */
export function callOperation(
  command: Command,
  operands: readonly Expression[],
  context: Context,
  asked: Settings,
  { onSteps, onCall }: CallListeners,
): Value {
  const options = operands.map((node) => optionOf(node, command, context));
  const nodes = operands.filter((_, k) => !options[k]);
  // Names for long parts are for the last answer only, so the operation gives its entries whole.
  const settings: Settings = {
    ...listenersOf(context),
    ...asked,
    ...Object.fromEntries(options.filter((option) => option !== undefined)),
    isForPrograms: true,
  };
  if (settings.method !== undefined) checkChoice(settings.method, command.methods ?? [], "method");
  const [first] = nodes.flatMap((node) => operandsOf(node, "list") ?? node);
  const hasEquations =
    command.inputs[0]?.kind === "matrix" &&
    first !== undefined &&
    (sidesOf(first) || (first.kind === "verbatim" && first.text.includes("=")));
  const stray =
    hasEquations || !["matrix", "integer", undefined].includes(command.inputs.at(-1)?.kind)
      ? undefined
      : nodes.find(sidesOf);
  if (stray)
    throw new RingmatError(
      "invalid-argument",
      `${command.name} has no option ${excerpt(context.textOf(stray))}. Its options are ${optionsOf(command).join(", ")}.`,
    );
  const inputs = hasEquations ? fromEquations(command, nodes, settings, context) : inputsOf(command, nodes, context);
  if ("kind" in inputs) return inputs;
  if (command.settings?.includes("steps") && !settings.steps)
    onSteps?.(() => command.run(inputs, { ...settings, steps: true, digits: undefined, onNote: undefined }));
  const result = command.run(inputs, settings);
  const value = valueOfResult(result);
  onCall?.({ command, inputs, settings, result, value });
  return value;
}
