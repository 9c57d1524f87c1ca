import { pathToFileURL } from "node:url";
import { build } from "tsdown";
import { inRoot, root } from "./paths.js";

const outDir = inRoot("node_modules/.cache/bench");
await build({
  config: false,
  cwd: root,
  tsconfig: "tsconfig.base.json",
  entry: { bench: "packages/bench/src/main.ts" },
  outDir,
  fixedExtension: true,
  dts: false,
  logLevel: "warn",
});
await import(pathToFileURL(`${outDir}/bench.mjs`).href);
