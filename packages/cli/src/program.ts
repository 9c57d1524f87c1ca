import { COMMANDS, type Command, readDigits, SETTINGS } from "@ringmat/commands";
import { READ_FORMATS } from "@ringmat/formats/internal";
import { Argument, InvalidArgumentError, Option, Command as Program } from "commander";
import { version } from "../../../package.json";
import { OUTPUT_FORMATS } from "./answer.ts";
import { completionScript, SHELLS } from "./completion.ts";
import { EVAL_COMMAND } from "./eval-command.ts";
import { MOST_WANTED, overview, showHelp, topicKeys, unknownWord } from "./help.ts";
import { shield, unshield } from "./negative-literals.ts";
import { destinationOf, writeAnswer } from "./output.ts";
import { runRepl } from "./repl.ts";
import { type Flags, run } from "./run.ts";
import { writeToStandardError } from "./streams.ts";

function readThreads(argument: string): number {
  if (/^[1-9]\d{0,2}$/.test(argument)) return Number(argument);
  throw new InvalidArgumentError("Give a whole number from 1.");
}

function addOperation(program: Program, command: Command): void {
  const quoted = command.example.map((argument) => (/^[-\w/]+$/.test(argument) ? argument : `"${argument}"`));
  const operation = program
    .command(command.name)
    .description(command.summary)
    .usage(
      `${command.inputs.map(({ name, isOptional }) => (isOptional ? `[${name}]` : name)).join(" ")}${command.takesMore ? " ..." : ""} [options]`,
    )
    .allowExcessArguments()
    .addHelpText("after", `\nExample:\n  ringmat ${command.name} ${quoted.join(" ")}`)
    .action((): Promise<void> => run(command, operation.args.map(unshield), operation.optsWithGlobals<Flags>()));
  operation.aliases([...(command.aliases ?? [])]);
  if (command.methods) {
    operation.addOption(
      new Option("-m, --method <method>", "the algorithm (default: the quickest)").choices(command.methods),
    );
  }
  for (const name of command.settings ?? []) {
    const setting = SETTINGS[name];
    if ("value" in setting) operation.option(`--${name} <${setting.value}>`, setting.summary, unshield);
    else operation.option(`--${setting.flag}`, setting.summary);
  }
}

/**
 * Registers the operations. That takes a fair share of a small job's time, so if the first argument names one, only
 * that one is added.
 */
function addOperations(program: Program, first: string | undefined, writeOut: (text: string) => void): void {
  const commands = [EVAL_COMMAND, ...Object.values(COMMANDS).flat()];
  const named = commands.find(({ name, aliases }) => name === first || aliases?.includes(first ?? ""));
  for (const command of named ? [named] : commands) addOperation(program, command);
  if (named) return;
  const repl = program
    .command("repl")
    .usage("[options]")
    .description("statements one after another, with history and completion");
  repl.action(() => runRepl(repl.optsWithGlobals<Flags>()));
  program
    .command("help")
    .usage("[topic]")
    .argument("[topic]")
    .description("the operations of a topic, or one operation")
    .action((word) => showHelp(program, word, writeOut));
  const topics = ["all", ...topicKeys(), ...commands.map(({ name }) => name)];
  program
    .command("completion")
    .usage("shell")
    .addArgument(new Argument("<shell>").choices(SHELLS))
    .description("a script that completes operations and options in bash or zsh")
    .action((shell) => writeOut(completionScript(shell, program, { help: topics, completion: SHELLS })));
  program.on("command:*", ([word]: string[]) => {
    throw unknownWord("operation", unshield(word), ["eval", "repl", "help", "completion"]);
  });
}

export async function runProgram(args: readonly string[]): Promise<void> {
  const help: string[] = [];
  try {
    const writeOut = (text: string): void => void help.push(text);
    const program = createProgram(writeOut);
    addOperations(program, args[0], writeOut);
    await program.parseAsync(args.map(shield), { from: "user" });
  } finally {
    await writeAnswer(destinationOf(undefined), help);
  }
}

/** Defines the options that all operations share. `writeOut` receives the help and the version. */
function createProgram(writeOut: (text: string) => void): Program {
  return new Program("ringmat")
    .configureOutput({ writeOut, writeErr: writeToStandardError })
    .description("Exact and symbolic linear algebra over rings.")
    .usage("OPERATION [MATRIX] [MATRIX] [options]")
    .option(
      "-r, --ring <ring>",
      "such as QQ, GF(7), Zmod(26), QQ[x,y], QQi, QQbar, Elementary or RR(30) (default: the smallest that fits)",
    )
    .option("--threads <count>", "for a large det, charpoly or inverse (default: the number of cores)", readThreads)
    .version(version)
    .optionsGroup("Writing:")
    .addOption(new Option("-f, --format <format>", "of the answer").choices(OUTPUT_FORMATS))
    .option(
      "-o, --output <file>",
      'write the answer to a file, in the format that its name suggests ("-" is standard output)',
      unshield,
    )
    .option("-d, --digits <count>", "print numbers as decimals, rounded to this many significant digits", (argument) =>
      readDigits(unshield(argument)),
    )
    .option("--factor", "print polynomials factored")
    .addOption(new Option("--brackets <kind>", "around a matrix").choices(["square", "round", "bar", "none"]))
    .option("--padding <spaces>", "between the columns of a matrix", Number)
    .option("--standalone", "write LaTeX as a whole document, for pdflatex")
    .option("--full", "print all of a large matrix on a terminal too")
    .optionsGroup("Reading (found from the content unless given):")
    .addOption(new Option("--input-format <format>", "of the input").choices(READ_FORMATS))
    .option("--constants", "read e and pi as the numbers, and not as symbols")
    .option("--encoding <name>", "of a file, such as windows-1253")
    .option(
      "--sheet <name>",
      "of a .xlsx workbook, by its name or its place from 1; repeat it to give each workbook its own",
      (name, names: string[] = []) => [...names, unshield(name)],
    )
    .option("--header", "skip a table's first row")
    .option("--no-header", "skip nothing as a title or as labels")
    .option("--row-labels", "skip a table's first column")
    .option("--no-row-labels", "keep it")
    .addOption(new Option("--decimal <mark>", "the decimal mark of a table").choices(["point", "comma"]))
    .helpCommand(false)
    .configureHelp({
      showGlobalOptions: true,
      visibleCommands: ({ commands }) => MOST_WANTED.flatMap((name) => commands.filter((own) => own.name() === name)),
      subcommandTerm: (operation) => `${operation.name()} ${operation.usage().replace(/ ?\[options\]/, "")}`,
    })
    .addHelpText("after", overview)
    .exitOverride();
}
