// A `ts` block is run, and must print the `text` block that follows it. A `console` block is replayed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as library from "@ringmat/ringmat";
import ts from "typescript";
import { expect, test } from "vitest";
import { blocks, docCommentModule, docComments, pages } from "./support/examples.ts";
import { ringmat, root } from "./support/tools.ts";

const programs = blocks.filter(({ language }) => language === "ts");
const fromComments = docCommentModule(Object.keys(library));

const COMPILED = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };

function run(program) {
  const input = ts.transpile(program, COMPILED);
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    cwd: root,
    input,
    encoding: "utf8",
  });
  return { stdout, stderr };
}

/** Loading the library takes longer than any example, so all run in one process, each in a function of its own. */
function outputsOf(examples) {
  const asFunction = ({ body }) =>
    `async () => {\n${ts
      .transpile(body, COMPILED)
      .replace(/^import (\w+) from (".*");/gm, "const { default: $1 } = await import($2);")
      .replace(/^import (?:\* as )?(.*) from (".*");/gm, "const $1 = await import($2);")}}`;
  const { stdout, stderr } = run(`for (const example of [${examples.map(asFunction)}]) {
    await example().catch(console.log);
    process.stdout.write("\\f");
  }`);
  expect(stderr).toBe("");
  return stdout.split("\f");
}

let outputs = null;

test.each(programs)("$place prints what it shows", (example) => {
  outputs ??= outputsOf(programs);
  expect(outputs[programs.indexOf(example)]).toBe(example.output);
});

test("each TSDoc example has the value that it shows", () => {
  const { stdout, stderr } = run(`${fromComments}
    function shown(value) {
      if (value instanceof Matrix) return "[" + value.toStrings().map((row) => row.join(" ")).join("; ") + "]";
      if (Array.isArray(value)) return "[" + value.map(shown).join(", ") + "]";
      if (value?.constructor === Object && !value.parse)
        return "{ " + Object.entries(value).map(([key, part]) => key + ": " + shown(part)).join(", ") + " }";
      return typeof value === "string" ? '"' + value + '"' : typeof value === "bigint" ? value + "n" : String(value);
    }
    for (const example of examples) console.log(shown(await example()));`);
  expect(stderr).toBe("");
  const values = stdout.split("\n");
  expect(docComments.length).toBeGreaterThan(100);
  expect(docComments.map(({ code }, k) => `${code} // ${values[k]}`)).toEqual(
    docComments.map(({ code, value }) => `${code} // ${value}`),
  );
});

test("the examples compile strictly without a cast, and results have their precise types", () => {
  const sources = new Map(
    [...programs.map(({ place, body }) => [place, body]), ["comments", fromComments]].map(([place, text]) => [
      join(root, `${place.replace(/\W/g, "-")}.ts`).replaceAll("\\", "/"),
      text,
    ]),
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2023,
    types: ["node"],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => sources.get(path) ?? readFile(path);
  const program = ts.createProgram([...sources.keys(), join(root, "test/fixtures/types.ts")], options, host);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
  const hasCast = (node) =>
    (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) ||
    ts.isNonNullExpression(node) ||
    node.kind === ts.SyntaxKind.AnyKeyword ||
    ts.forEachChild(node, hasCast);
  expect([...sources.keys()].filter((path) => hasCast(program.getSourceFile(path)))).toEqual([]);
});

test.each(blocks.filter(({ language }) => language === "console"))("$place replays", ({ body }) => {
  const commands = [...body.matchAll(/^\$ (?:ringmat|npm start -s --) (.*)$/gm)];
  const replayed = commands.map(([line, rest]) => {
    const args = rest.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^(["'])(.*)\1$/, "$2"));
    const { stdout, stderr } = ringmat(args);
    return `${line}\n${stderr}${stdout}`;
  });
  expect(replayed.join("")).toBe(body);
});

test("every link leads to a file and a heading, and the README lists every page", () => {
  const read = (path) => readFileSync(join(root, path), "utf8");
  const anchorsOf = (path) =>
    read(path)
      .match(/^#+ .*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/`[^`]*`/g, "")
        .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : [page + link];
    }),
  );
  expect(broken).toEqual([]);
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
