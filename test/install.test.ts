import { execFile } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { lacks, ringmat, root } from "./support/tools.ts";

const INSTALL_TIMEOUT = 400_000;
const folder = mkdtempSync(join(tmpdir(), "ringmat-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout.trim();
}

async function expectWorksWhenInstalled(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  expect(await run(project, "npx", "--no", "ringmat", "det", "[1 2; 3 4]")).toBe("-2");
  expect(await run(project, "npx", "--no", "ringmat", "eval", "A = [cos(x) -sin(x); sin(x) cos(x)]; det(A^2)")).toBe(
    "1",
  );
  const workbook = join(root, "test/fixtures/flows.xlsx");
  expect(await run(project, "npx", "--no", "ringmat", "convert", workbook)).toBe(
    ringmat(["convert", workbook]).stdout.trim(),
  );
  const reading = `require("ringmat/xlsx").parseWorkbook(require("node:fs").readFileSync(process.argv[1])).then((a) => console.log(String(a)))`;
  for (const flags of [[], ["--no-experimental-require-module"]])
    expect(await run(project, process.execPath, ...flags, "--eval", reading, workbook)).toMatch(/^\[.*\d/);
  copyFileSync(join(root, "test/fixtures/consumer.ts"), join(project, "consumer.ts"));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  await run(project, process.execPath, tsc, "--strict", "--module", "nodenext", "--target", "es2022", "consumer.ts");
  expect(await run(project, process.execPath, "consumer.js")).toBe(
    "36 -1/2 1 11/2 7 1/2 5 -2 2 5 -2 31 2 2 -1/2 -2.0 12 6 1/2 3 0.405 -0.5 -1/2 -2 true",
  );
}

test("the tarball installs, and its command, its imports and its types work", {
  timeout: INSTALL_TIMEOUT,
}, async () => {
  const tarball = await run(root, "npm", "pack", "--silent", "--pack-destination", folder);
  await expectWorksWhenInstalled("from-tarball", join(folder, tarball));
});

test.skipIf(lacks("git", "git"))("a git URL builds itself on install", { timeout: INSTALL_TIMEOUT }, async () => {
  const repository = join(folder, "repository");
  cpSync(root, repository, {
    recursive: true,
    filter: (path) => !["node_modules", ".git", "dist", "generated"].includes(basename(path)),
  });
  await run(repository, "git", "init", "--quiet");
  await run(repository, "git", "add", ".");
  await run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--no-gpg-sign",
    "-qm",
    "Test",
  );
  await expectWorksWhenInstalled("from-git", `git+${pathToFileURL(repository)}`);
});
