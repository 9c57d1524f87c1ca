import { rmSync } from "node:fs";
import { build } from "tsdown";
import { inRoot, root } from "./paths.js";

/** @type {import("tsdown").InlineConfig} */
const shared = { config: false, cwd: root, tsconfig: "tsconfig.base.json", fixedExtension: false, logLevel: "warn" };
const published = ["ringmat", "ring", "entries", "matrix", "ndarray", "formats"];

rmSync(inRoot("dist"), { recursive: true, force: true });

// The library keeps one file a module: subpaths then share each class, and a bundler drops whole unused files.
await build({
  ...shared,
  entry: [...published.map((name) => `packages/${name}/src/index.ts`), "packages/ring/src/laws.ts"],
  outDir: "dist/lib",
  platform: "neutral",
  unbundle: true,
  root: "packages",
  dts: true,
});

// The command is one file, which Node loads several times as fast.
await build({ ...shared, entry: { ringmat: "packages/cli/src/main.ts" }, outDir: "dist/bin", dts: false });
