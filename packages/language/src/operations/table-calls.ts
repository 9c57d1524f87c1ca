import { checkChoice, excerpt } from "@ringmat/basics";
import type { Command, Inputs, Settings } from "@ringmat/commands";
import type { Item } from "@ringmat/course/internal";
import { readForm, readLinearSystem, sidesOf } from "@ringmat/course/internal";
import type { Expression } from "@ringmat/expression";
import { operandsOf, tree } from "@ringmat/expression";
import type { Result } from "@ringmat/formats/internal";
import { Matrix } from "@ringmat/matrix";
import { RingmatError, ZZ } from "@ringmat/ring";
import { fitted } from "../values/arithmetic.ts";
import { tentatively } from "../values/refusal.ts";
import { asMatrix, itemsOfValue, requireInteger, valueOfResult } from "../values/results.ts";
import type { Value } from "../values/value.ts";
import { argumentText, problemText } from "./argument-text.ts";
import { BUILT_INS } from "./built-ins.ts";
import type { Call, Context } from "./context.ts";
import { listenersOf } from "./context.ts";
import { solveMatrixEquations } from "./matrix-equation.ts";
import { optionOf, optionsOf } from "./options.ts";

// Calls a row of the table of operations, with its options.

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
