// Turns arguments back into text, for the operations and options that read their own.

import { excerpt } from "@ringmat/basics";
import type { Command } from "@ringmat/commands";
import { findCommand } from "@ringmat/commands";
import { sidesOf, withoutPrimes } from "@ringmat/course/internal";
import type { Expression } from "@ringmat/expression";
import { functionNamed, operandsOf, tree } from "@ringmat/expression";
import { RingmatError } from "@ringmat/ring";
import { literalOf } from "../values/results.ts";
import { BUILT_INS } from "./built-ins.ts";
import type { Context } from "./context.ts";

/** Gives text as it was quoted or written. A name of a matrix or a list gives its value. */
export function argumentText(node: Expression, context: Context): string {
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
export function problemText(
  nodes: readonly Expression[],
  command: Command,
  isFormula: boolean,
  context: Context,
): string {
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
