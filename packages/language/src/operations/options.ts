// The options in a call of an operation, such as `digits = 5` or `real`.

import { excerpt } from "@ringmat/basics";
import type { Command } from "@ringmat/commands";
import { keyOfName, readDigits, SETTINGS } from "@ringmat/commands";
import type { Expression } from "@ringmat/expression";
import { operandsOf } from "@ringmat/expression";
import { RingmatError } from "@ringmat/ring";
import { literalOf } from "../values/results.ts";
import { argumentText } from "./argument-text.ts";
import type { Context } from "./context.ts";

/** Lists the options of an operation. */
export function optionsOf(command: Command): string[] {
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

/** Reads `name = value`, or the bare name of a switch. Anything else gives `undefined`. */
export function optionOf(node: Expression, command: Command, context: Context): [string, unknown] | undefined {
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
