// A name that is listed in fixtures/exports.json is kept for ever. Add to that list with care, and never take from it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "./support/tools.ts";

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
const listed = readJson("test/fixtures/exports.json");
const subpaths = Object.entries(readJson("package.json").exports).filter(([, target]) => target.types);
const program = ts.createProgram(
  subpaths.map(([, { types }]) => join(root, types)),
  { module: ts.ModuleKind.NodeNext, types: [] },
);

test.each(subpaths)("%s exports exactly the listed values and types", (subpath, { types }) => {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, types)));
  const names = checker.getExportsOfModule(module).map(({ name }) => name);
  const expected =
    subpath === "." ? ["./ring", "./matrix", "./formats", "./proof"].flatMap((part) => listed[part]) : listed[subpath];
  expect(names.sort()).toEqual(expected.toSorted());
});

test("no public type has an any", () => {
  const found = [];
  for (const file of program.getSourceFiles().filter(({ fileName }) => !fileName.includes("node_modules"))) {
    const visit = (node) =>
      node.kind === ts.SyntaxKind.AnyKeyword ? void found.push(file.fileName) : ts.forEachChild(node, visit);
    visit(file);
  }
  expect(found).toEqual([]);
});
