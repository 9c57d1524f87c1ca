import { excerpt } from "@ringmat/basics";
import { COMMANDS, type Command, nearestName, operationNames, readDigits, SETTINGS } from "@ringmat/commands";
import { READ_FORMATS } from "@ringmat/formats/internal";
import { RingmatError } from "@ringmat/ring";
import { Argument, InvalidArgumentError, Option, Command as Program } from "commander";
import { version } from "../../../package.json";
import { OUTPUT_FORMATS } from "./answer.ts";
import { completionScript, SHELLS } from "./completion.ts";
import { EVAL_COMMAND } from "./eval-command.ts";
import { destinationOf, writeAnswer } from "./output.ts";
import { runRepl } from "./repl.ts";
import { type Flags, run } from "./run.ts";
import { writeToStandardError } from "./streams.ts";

/** The operations that the first page of help shows. */
const MOST_WANTED = [
  ...[
    "eval",
    "repl",
    "solve",
    "rref",
    "det",
    "inverse",
    "rank",
    "nullspace",
    "mul",
    "power",
    "charpoly",
    "eigen",
    "diagonalize",
  ],
  ...["basis", "is-independent", "project", "matrix-of", "ode", "qr", "svd", "help"],
];

function keyOfTopic(topic: string): string {
  return topic.toLowerCase().replace(" and proof", "").replace(" ", "-");
}

function overview(): string {
  return `
"ringmat help TOPIC" lists the other operations. The topics are all,
  ${Object.keys(COMMANDS)
    .map(keyOfTopic)
    .join(", ")
    .replace(/(.{60,}?) /g, "$1\n  ")}.
"ringmat det --help" shows an operation's own options.
"ringmat completion bash" or "zsh" writes a script for the Tab key.

A matrix is literal text, an expression, a file, or standard input (left out, or "-").

Examples:
  ringmat solve "2x + y = 0; x + 2y = 3"
  ringmat solve "kx + y = 1; x + ky = 1" --cases
  ringmat eval "A = [1 2; 3 4]; A^2 - 3A + 2I"
  ringmat inverse "[2 1; 1 3]" --steps
  ringmat inverse "[3 3; 2 5]" --ring "Zmod(26)"
  ringmat inverse "[1 sqrt(2); i 3]" --digits 6
  ringmat det "[1 a a^2; 1 b b^2; 1 c c^2]" --factor
  ringmat det "[1 2; 3 4]" --certificate | ringmat verify
  ringmat rref data.csv --format latex

The exit status is 0 for an answer, 1 where mathematics says no, and 2 for any other error.`;
}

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

/** Lists the operations of a topic, or of all, or explains one operation. */
function showHelp(program: Program, word: string | undefined, writeOut: (text: string) => void): void {
  const topics = Object.entries(COMMANDS).filter(
    ([topic]) => word === "all" || keyOfTopic(topic) === word?.toLowerCase(),
  );
  const operation = program.commands.find((own) => own.name() === word || own.aliases().includes(word ?? ""));
  if (word === undefined || (operation && topics.length === 0)) (operation ?? program).help();
  if (topics.length === 0) throw unknownWord("topic or operation", word ?? "", Object.keys(COMMANDS).map(keyOfTopic));
  const lineOf = ({ name, summary }: Command): string => `  ${name.padEnd(25)} ${summary}\n`;
  writeOut(topics.map(([topic, commands]) => `${topic}:\n${commands.map(lineOf).join("")}`).join("\n"));
}

function unknownWord(what: string, word: string, others: readonly string[]): RingmatError {
  const nearest = nearestName(word, [...others, ...operationNames()]);
  const advice = nearest
    ? `Did you mean ${nearest}?`
    : /[[(=]/.test(word)
      ? "For an expression, put eval before it."
      : '"ringmat help all" lists them.';
  return new RingmatError("invalid-argument", `There is no ${what} "${excerpt(word)}". ${advice}`);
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
  const topics = ["all", ...Object.keys(COMMANDS).map(keyOfTopic), ...commands.map(({ name }) => name)];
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

/**
 * Marks a literal such as "-1 2", so that the option parser does not take it for a flag. No real argument has this
 * character.
 */
const SHIELD = "\0";
const NEGATIVE_LITERAL = /^-(?![-A-Za-z]|$)|^-[A-Za-z][^,;\s]*[,;\s]|^-(?![dfmor])[A-Za-z].*\W|^-[a-z][*/^+]/s;
/** Matches a flag with its value attached, such as -rQQ[x,y] or -oout.csv, which would otherwise look like a literal. */
const FLAG_WITH_VALUE =
  /^-r ?(?:ZZi?|QQi?|RR|CC|GF|Zmod|QQbar|Elementary) ?[[(]|^-o(?:\/\w{3,}\/|[^;\n]*\.[A-Za-z]\w*$)/;

function shield(argument: string): string {
  return NEGATIVE_LITERAL.test(argument) && !FLAG_WITH_VALUE.test(argument) ? SHIELD + argument : argument;
}

function unshield(argument: string): string {
  return argument.replace(SHIELD, "");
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
