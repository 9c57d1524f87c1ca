import { execFile } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { afterAll, expect, test } from "vitest";
import { launchChromium, serve } from "./support/browser.ts";
import { lacks, root } from "./support/tools.ts";

const project = mkdtempSync(join(tmpdir(), "ringmat-user-"));
mkdirSync(join(project, "node_modules"));
symlinkSync(root, join(project, "node_modules/ringmat"), "junction");
afterAll(() => rmSync(project, { recursive: true }));

const run = (command, args, cwd) =>
  promisify(execFile)(command, args, { cwd }).then(
    ({ stdout }) => ({ status: 0, stdout }),
    ({ code, stdout, stderr }) => ({ status: code, stdout: stdout + stderr }),
  );

/** Large enough for the kernel: the determinant of I plus all ones is n + 1. */
const DETERMINANT = "det(Matrix.tabulate(ZZ, 30, 30, (i, j) => (i === j ? 2 : 1)))";

test("publint and arethetypeswrong find no problem", async () => {
  const packed = await run("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", project], root);
  const check = (tool, ...args) => run("npx", ["--no", "--", tool, join(project, packed.stdout.trim()), ...args], root);
  expect(await check("publint", "--strict")).toEqual({ status: 0, stdout: expect.stringContaining("All good") });
  expect(await check("attw", "--no-definitely-typed")).toEqual({
    status: 0,
    stdout: expect.stringContaining("No problems found"),
  });
});

test("require gives the very values that import does, from every subpath", async () => {
  const script = `
    (async () => {
      for (const subpath of Object.keys(require("ringmat/package.json").exports).filter((key) => !key.endsWith(".json"))) {
        const name = "ringmat" + subpath.slice(1);
        require("node:assert").deepStrictEqual({ ...require(name) }, { ...(await import(name)) });
      }
      const { det, Matrix, ZZ } = require("ringmat");
      console.log(String(${DETERMINANT}));
    })()`;
  expect(await run(process.execPath, ["--eval", script], project)).toEqual({ status: 0, stdout: "31\n" });
});

test("Jest loads it with its default set-up", async () => {
  const folder = join(project, "with-jest");
  // Jest would transform a linked folder, as it does a project's own code. So the package is unpacked as npm would.
  const installed = join(folder, "node_modules/ringmat");
  cpSync(join(root, "dist/require"), join(installed, "dist/require"), { recursive: true });
  copyFileSync(join(root, "package.json"), join(installed, "package.json"));
  const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  writeFileSync(join(folder, "package.json"), "{}");
  copyFileSync(join(root, "test/fixtures/jest-user.cjs"), join(folder, "user.test.js"));
  copyFileSync(join(root, "test/fixtures/flows.xlsx"), join(folder, "flows.xlsx"));
  const { status, stdout } = await run(
    process.execPath,
    [join(root, "packages/build/node_modules/jest/bin/jest.js"), "--json", "--no-cache"],
    folder,
  );
  expect(status, stdout).toBe(0);
  expect(JSON.parse(stdout).numPassedTests).toBe(4);
});

test("stack traces and declarations lead to the TypeScript source, which is packed", async () => {
  const script = 'try { require("ringmat").inverse(1) } catch ({ stack }) { console.log(stack) }';
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    const { stdout } = await run(process.execPath, ["--enable-source-maps", ...flags, "--eval", script], project);
    expect(stdout).toMatch(/packages.matrix.src.systems.inverse\.ts:\d+/);
  }
  const { stdout } = await run("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"], root);
  const packed = new Set(JSON.parse(stdout)[0].files.map(({ path }) => path));
  const sourcesOf = (map) =>
    JSON.parse(readFileSync(join(root, map), "utf8")).sources.map((source) => posix.join(map, "..", source));
  for (const folder of ["lib", "require"])
    expect(sourcesOf(`dist/${folder}/matrix/src/systems/inverse.d.ts.map`)).toEqual([
      "packages/matrix/src/systems/inverse.ts",
    ]);
  const sources = [...packed].filter((path) => path.endsWith(".map")).flatMap(sourcesOf);
  expect(sources.filter((path) => !packed.has(path) && !path.includes("node_modules"))).toEqual([]);
});

/** Bundles a program with Vite's defaults, and runs it. `files` are those of the package that it holds. */
async function bundled(program) {
  const input = join(project, "main.js");
  writeFileSync(input, program);
  const { output } = await build({
    configFile: false,
    root: project,
    logLevel: "silent",
    build: { write: false, rolldownOptions: { input } },
  });
  const [{ code, modules }] = output;
  writeFileSync(join(project, "bundle.mjs"), code);
  const files = Object.keys(modules).flatMap((path) =>
    modules[path].renderedLength > 0 ? [path.replace(root, "")] : [],
  );
  return { ...(await run(process.execPath, ["bundle.mjs"], project)), files, kilobytes: gzipSync(code).length / 1000 };
}

/** Reads a size from the manual's table of bundles. */
function statedSize(imports) {
  const row = readFileSync(join(root, "docs/package.md"), "utf8")
    .split("\n")
    .find((line) => line.startsWith(`| ${imports}`));
  return Number(/(\d+) kB/.exec(row)[1]);
}

test("Vite's bundle of Matrix, ZZ and det works, leaves out the rest, and has the size that the manual states", async () => {
  const { stdout, files, kilobytes } = await bundled(
    `import { det, Matrix, ZZ } from "ringmat"; console.log(String(${DETERMINANT}));`,
  );
  expect(stdout).toBe("31\n");
  const unwanted =
    /node_modules|\/(formats|proof|parallel|ndarray|spectral|forms|decompositions|floating-point|proved-digits|cases|ideals|systems|algebraic|elementary|quotients|lattice|residues|small-fields|number-fields)\//;
  expect(files.filter((path) => unwanted.test(path))).toEqual([]);
  expect(Math.abs(kilobytes - statedSize("`Matrix`, `ZZ` and `det`"))).toBeLessThan(2);
});

test("the bundle of ringmat/rational is under 25 kB", async () => {
  const { stdout, kilobytes } = await bundled(`import { det, inverse, solve } from "ringmat/rational";
    const a = [[2, 1], [1, "1/3"]]; console.log(String([det(a), inverse(a), solve(a, [1, 1])]));`);
  expect(stdout).toBe("-1/3,-1,3,3,-6,2,-3\n");
  expect(kilobytes).toBeLessThan(25);
  expect(Math.abs(kilobytes - statedSize("all of `ringmat/rational`"))).toBeLessThan(2);
});

test.each([
  ["GF", "GF(2, 8)"],
  ["Zmod", "Zmod(26)"],
  ["parseRing", 'parseRing("GF(2)")'],
])("a bundle that imports %s has the fast storage for its rings", async (name, ring) => {
  const program = `import { Matrix } from "ringmat/matrix"; import { ${name} } from "ringmat/ring";
    console.log("listIndices" in Matrix.identity(${ring}, 2).slice);`;
  expect((await bundled(program)).stdout).toBe("true\n");
});

test("a bundle without the other rings still answers over them, and says how to read their JSON", async () => {
  const { stdout } = await bundled(`import { det, Matrix, ZZ } from "ringmat";
    const a = Matrix.fromJSON(JSON.parse(JSON.stringify(Matrix.identity(ZZ, 3)))).scale("x");
    console.log(String(det(a, { method: "modular" })), String(det(Matrix.fromJSON(a.toJSON(), { ring: a.ring }))));
    try { Matrix.fromJSON(a.toJSON()); } catch (error) { console.log(error.code); }`);
  expect(stdout).toBe("x^3 x^3\nunsupported\n");
});

test.skipIf(lacks("chromium", "Chromium"))("a module script runs it with no bundler", async () => {
  const folder = join(project, "site");
  mkdirSync(folder);
  copyFileSync(join(root, "dist/browser/ringmat.js"), join(folder, "ringmat.js"));
  const script = `import { det, Matrix, ZZ } from "./ringmat.js"; document.title = ${DETERMINANT};`;
  writeFileSync(join(folder, "index.html"), `<!doctype html><script type="module">${script}</script>`);
  const [site, browser] = await Promise.all([serve(folder), launchChromium()]);
  try {
    const page = await browser.newPage();
    await page.goto(site.address);
    expect(await page.title()).toBe("31");
  } finally {
    await Promise.all([browser.close(), site.close()]);
  }
});
