import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as library from "@ringmat/ringmat";
import { afterAll, expect, test } from "vitest";
import { pages } from "./support/examples.ts";
import { root } from "./support/tools.ts";

const site = mkdtempSync(join(tmpdir(), "ringmat-docs-"));
afterAll(() => rmSync(site, { recursive: true }));

test("the site has every page of the manual and every function, and its links lead somewhere", () => {
  execFileSync(process.execPath, [join(root, "packages/build/src/docs.js"), site]);
  const files = readdirSync(site, { recursive: true }).filter((file) => file.endsWith(".html"));
  const read = (file) => readFileSync(join(site, file), "utf8");
  const documents = files.filter((file) => file.startsWith("documents"));
  expect(documents.length).toBe(pages.length - 1);
  expect(read("documents/Rings.html")).toContain("Reed–Solomon");
  expect(Object.keys(library).filter((name) => !files.some((file) => file.endsWith(`ringmat.${name}.html`)))).toEqual(
    [],
  );
  expect(read("functions/ringmat.GF.html")).toContain("Baillie");
  const broken = ["index.html", ...documents].flatMap((file) =>
    [...read(file).matchAll(/(?:href|src)="(?!https:)([^"#]+)/g)].flatMap(([, link]) =>
      existsSync(join(site, file, "..", link)) ? [] : [`${file}: ${link}`],
    ),
  );
  expect(broken).toEqual([]);
});
