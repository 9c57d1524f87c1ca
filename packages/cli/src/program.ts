import { COMMANDS, type Command, resultText, SETTINGS, type Settings } from "@ringmat/commands";
import type { FormatOptions } from "@ringmat/formats";
import { parseRing } from "@ringmat/ring";
import { requireDigits } from "@ringmat/ring/internal";
import { Option, Command as Program } from "commander";
import { version } from "../../../package.json";
import { readInputs } from "./inputs.ts";

interface Flags extends Settings, FormatOptions {
  readonly ring?: string;
  readonly full?: boolean;
}

const OVERVIEW = `
A matrix is literal text, a file, or standard input (left out, or "-").
"ringmat det --help" shows an operation's own options.

Examples:
  ringmat charpoly "[a b; c d]"
  ringmat rref "[1 2 3; 4 5 6]"
  ringmat solve "[2 1; 1 3]" "[1; 2]"
  ringmat inverse "[3 3; 2 5]" --ring "Zmod(26)"
  ringmat det "[1 a a^2; 1 b b^2; 1 c c^2]" --factor
  ringmat inverse "[1 sqrt(2); i 3]" --digits 6
  ringmat det "[[1, 2], [3, 4]]" --method laplace

The exit status is 0 for an answer, 1 where mathematics says no, and 2 for any other error.`;

function readDigits(argument: string): number {
  const text = unshield(argument);
  return requireDigits(/^\d+$/.test(text) ? Number(text) : text);
}

async function run(command: Command, args: readonly string[], { ring, full, ...settings }: Flags): Promise<void> {
  const told = new Set<string>();
  const onNote = (note: string): void => {
    if (!told.has(note)) process.stderr.write(`${note}\n`);
    told.add(note);
  };
  const onAssumption = (polynomial: unknown): void => onNote(`Assuming ${polynomial} != 0.`);
  const inputs = await readInputs(command, args, { ring: ring === undefined ? undefined : parseRing(ring), onNote });
  const result = command.run(inputs, { ...settings, onNote, onAssumption });
  process.stdout.write(`${resultText(result, { ...settings, shorten: process.stdout.isTTY && !full })}\n`);
}

function addOperation(program: Program, command: Command): void {
  const quoted = command.example.map((argument) => (/^[-\w/]+$/.test(argument) ? argument : `"${argument}"`));
  const operation = program
    .command(command.name)
    .description(command.summary)
    .usage(`${command.inputs.map(({ name }) => name).join(" ")} [options]`)
    .allowExcessArguments()
    .addHelpText("after", `\nExample:\n  ringmat ${command.name} ${quoted.join(" ")}`)
    .action((): Promise<void> => run(command, operation.args.map(unshield), operation.optsWithGlobals<Flags>()));
  if (command.alias) operation.alias(command.alias);
  if (command.methods) {
    operation.addOption(
      new Option("-m, --method <method>", "the algorithm (default: the quickest)").choices(command.methods),
    );
  }
  for (const name of command.settings ?? []) {
    const setting = SETTINGS[name];
    if ("value" in setting) operation.option(`--${name} <${setting.value}>`, setting.summary, unshield);
    else operation.option(`--no-${name}`, setting.summary);
  }
}

/** No real argument has this character, so it can hide a literal's leading minus sign from the option parser. */
const SHIELD = "\0";

function shield(argument: string): string {
  return /^-(?![-A-Za-z]|$)|^-(?!r)[A-Za-z].*\W/s.test(argument) ? SHIELD + argument : argument;
}

function unshield(argument: string): string {
  return argument.replace(SHIELD, "");
}

export async function runProgram(args: readonly string[]): Promise<void> {
  await createProgram().parseAsync(args.map(shield), { from: "user" });
}

function createProgram(): Program {
  const program = new Program("ringmat")
    .description("Exact and symbolic linear algebra over rings.")
    .usage("OPERATION [MATRIX] [MATRIX] [options]")
    .option(
      "-r, --ring <ring>",
      "such as QQ, GF(7), Zmod(26), QQ[x,y], QQi or RR(30) (default: the smallest that fits)",
    )
    .option("--factor", "print polynomials factored")
    .option("-d, --digits <count>", "print numbers as decimals, rounded to this many significant digits", readDigits)
    .addOption(
      new Option("--brackets <kind>", "around the rows of a matrix").choices(["square", "round", "bar", "none"]),
    )
    .option("--padding <spaces>", "between the columns of a matrix", Number)
    .option("--full", "print all of a large matrix on a terminal too")
    .version(version)
    .helpCommand(false)
    .configureHelp({
      showGlobalOptions: true,
      subcommandTerm: (operation) => `${operation.name()} ${operation.usage().replace(" [options]", "")}`,
    })
    .addHelpText("after", OVERVIEW)
    .exitOverride();
  for (const [topic, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(`${topic}:`);
    for (const command of commands) addOperation(program, command);
  }
  return program;
}
