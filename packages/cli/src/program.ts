import { COMMANDS, type Command, resultText } from "@ringmat/commands";
import { parseRing } from "@ringmat/ring";
import { Option, Command as Program } from "commander";
import { version } from "../../../package.json";
import { readInputs } from "./inputs.ts";

interface Flags {
  readonly ring?: string;
  readonly method?: string;
  readonly variable?: string;
}

const OVERVIEW = `
A matrix is literal text, a file, or standard input (left out, or "-").
"ringmat det --help" shows an operation's own options.

Examples:
  ringmat charpoly "[a b; c d]"
  ringmat rref "[1 2 3; 4 5 6]"
  ringmat solve "[2 1; 1 3]" "[1; 2]"
  ringmat inverse "[3 3; 2 5]" --ring "Zmod(26)"
  ringmat det "[[1, 2], [3, 4]]" --method laplace

The exit status is 0 for an answer, 1 where mathematics says no, and 2 for any other error.`;

async function run(command: Command, args: readonly string[], { ring, ...settings }: Flags): Promise<void> {
  const inputs = await readInputs(command, args, ring === undefined ? undefined : parseRing(ring));
  const onNote = (note: string): void => void process.stderr.write(`${note}\n`);
  process.stdout.write(`${resultText(command.run(inputs, { ...settings, onNote }))}\n`);
}

function addOperation(program: Program, command: Command): void {
  const quoted = command.example.map((argument) => (/^[\w/]+$/.test(argument) ? argument : `"${argument}"`));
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
  if (command.settings?.includes("variable")) operation.option("--variable <name>", "the variable of the polynomial");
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
    .option("-r, --ring <ring>", "such as QQ, GF(7), Zmod(26) or QQ[x,y] (default: the smallest that fits)")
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
