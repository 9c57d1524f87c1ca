// Scripts that complete operations and options in a shell. They are made from the program, and so from the table of operations.
import type { Option, Command as Program } from "commander";

export const SHELLS = ["bash", "zsh"] as const;

/** Quotes text for either shell. */
function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function namesOf(operation: Program): string[] {
  return [operation.name(), ...operation.aliases()];
}

function flagsOf({ short, long }: Option): string[] {
  return [short, long].filter((flag) => flag !== undefined);
}

/** The words that may follow an operation, where it takes no matrix. */
type Arguments = Readonly<Record<string, readonly string[]>>;

function bashScript(program: Program, fixed: Arguments): string {
  const list = (words: readonly string[]): string => quoted(words.join(" "));
  const choices = (pattern: string, { options }: Program): string[] =>
    options.flatMap((option) =>
      option.argChoices
        ? [
            `    ${flagsOf(option)
              .map((flag) => `${pattern}:${flag}`)
              .join("|")}) words=${list(option.argChoices)} ;;`,
          ]
        : [],
    );
  const own = program.commands.filter(({ options }) => options.length > 0);
  return `_ringmat() {
  local word=\${COMP_WORDS[COMP_CWORD]} operation=\${COMP_WORDS[1]} words=
  case $operation:\${COMP_WORDS[COMP_CWORD-1]} in
${[...choices("*", program), ...own.flatMap((operation) => namesOf(operation).flatMap((name) => choices(name, operation))), ...Object.entries(fixed).map(([name, words]) => `    ${name}:${name}) words=${list(words)} ;;`)].join("\n")}
  esac
  if [[ $word == -* ]]; then
    words=${list([...program.options.flatMap(flagsOf), "--help"])}
    case $operation in
${own.map((operation) => `      ${namesOf(operation).join("|")}) words+=' '${list(operation.options.flatMap(flagsOf))} ;;`).join("\n")}
    esac
  elif (( COMP_CWORD == 1 )); then
    words=${list(program.commands.flatMap(namesOf))}
  fi
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _ringmat ringmat
`;
}

/** Describes options as zsh's _arguments takes them. */
function zshOptions({ options }: Program): string {
  const specOf = (option: Option, flag: string): string => {
    const action = option.argChoices ? `(${option.argChoices.join(" ")})` : option.long === "--output" ? "_files" : " ";
    return `${flag}[${option.description.replace(/[[\]:\\]/g, "\\$&")}]${option.required ? `:${option.name()}:${action}` : ""}`;
  };
  return options.flatMap((option) => flagsOf(option).map((flag) => quoted(specOf(option, flag)))).join(" ");
}

function zshScript(program: Program, fixed: Arguments): string {
  const described = program.commands.flatMap((operation) =>
    namesOf(operation).map((name) => quoted(`${name}:${operation.description()}`)),
  );
  const cases = program.commands.map((operation) => {
    const words = fixed[operation.name()];
    return `    ${namesOf(operation).join("|")}) own=(${zshOptions(operation)} ${quoted(words ? `1:word:(${words.join(" ")})` : "*:matrix:_files")}) ;;`;
  });
  return `#compdef ringmat
_ringmat() {
  local -a own operations=(
    ${described.join("\n    ")}
  )
  if (( CURRENT == 2 )) && [[ $PREFIX != -* ]]; then
    _describe operation operations
    return
  fi
  case $words[2] in
${cases.join("\n")}
  esac
  (( CURRENT > 2 )) && shift words && (( CURRENT-- ))
  _arguments $own '--help[explain the operation]' ${zshOptions(program)}
}
if [[ $funcstack[1] == _ringmat ]]; then _ringmat "$@"; else compdef _ringmat ringmat; fi
`;
}

export function completionScript(shell: (typeof SHELLS)[number], program: Program, fixed: Arguments): string {
  return (shell === "bash" ? bashScript : zshScript)(program, fixed);
}
