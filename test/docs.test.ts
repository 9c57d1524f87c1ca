// A `ts` block is run, and must print the `text` block that follows it. A `console` block is replayed.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ringmat, root } from "./support/tools.ts";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const blocks = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), "utf8");
  const found = [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)];
  return found.map(({ 1: language, 2: body, index }, k) => ({
    place: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    body,
    output: found[k + 1]?.[1] === "text" ? found[k + 1][2] : undefined,
  }));
});

test.each(blocks.filter(({ language }) => language === "ts"))("$place prints what it shows", ({ body, output }) => {
  const input = ts.transpile(body, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 });
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    cwd: root,
    input,
    encoding: "utf8",
  });
  expect({ stdout, stderr }).toEqual({ stdout: output, stderr: "" });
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
