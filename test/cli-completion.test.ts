import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMMANDS } from "@ringmat/commands";
import { afterAll, describe, expect, test } from "vitest";
import { lacks, ringmat } from "./support/tools.ts";

const folder = mkdtempSync(join(tmpdir(), "ringmat-completion-"));
afterAll(() => rmSync(folder, { recursive: true }));

function scriptFor(shell) {
  writeFileSync(join(folder, shell), ringmat(["completion", shell]).stdout);
  return join(folder, shell);
}

const COMPLETIONS = [
  ["charp", "charpoly"],
  ["kerne", "kernel"],
  ["det --met", "--method"],
  ["determinant --method lap", "laplace"],
  ["smith --tra", "--transform"],
  ["rref x -f lat", "latex"],
  ["help decomp", "decompositions"],
  ["completion z", "zsh"],
];

describe.skipIf(lacks("bash", "bash"))("in bash", () => {
  const offered = (line) => {
    const script = `source "$1"; shift; COMP_WORDS=(ringmat "$@"); COMP_CWORD=$#; _ringmat; echo "\${COMPREPLY[*]}"`;
    return execFileSync("bash", ["-c", script, "bash", scriptFor("bash"), ...line.split(" ")], {
      encoding: "utf8",
    }).trim();
  };

  test.each([...COMPLETIONS, ["det --tra", ""]])("%s offers %j", (line, word) => expect(offered(line)).toBe(word));

  test("every operation of the table is offered", () => {
    const names = Object.values(COMMANDS).flatMap((commands) => commands.map(({ name }) => name));
    expect(offered("").split(" ")).toEqual(expect.arrayContaining(names));
  });
});

test.skipIf(lacks("zsh", "zsh"))("in zsh, Tab completes the same words", () => {
  // An interactive shell on a terminal of its own gets each line and a Tab, and its ringmat notes the last argument.
  const setUp = `autoload -U compinit; compinit -u -D; source ${scriptFor("zsh")}; ringmat() { print -r -- $@[-1] >> typed; print FINI""SHED }`;
  const script = `zmodload zsh/zpty; zpty shell zsh -f -i; zpty -w shell $1; shift
    for line in $@; do zpty -w shell "ringmat $line"$'\\t'; zpty -r shell reply '*FINISHED*'; done
    zpty -d shell; cat typed`;
  const typed = execFileSync("zsh", ["-fc", script, "zsh", setUp, ...COMPLETIONS.map(([line]) => line)], {
    cwd: folder,
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(typed.trim().split("\n")).toEqual(COMPLETIONS.map(([, word]) => word));
});

test("another shell is refused", () => {
  expect(ringmat(["completion", "fish"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("bash, zsh"),
  });
});
