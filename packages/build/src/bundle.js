import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "tsdown";
import { inRoot, root } from "./paths.js";
import { WORKER_LOADER } from "./worker-loader.js";

/** @type {import("tsdown").InlineConfig} */
const shared = { config: false, cwd: root, tsconfig: "tsconfig.base.json", fixedExtension: false, logLevel: "warn" };
/** @type {{ exports: Record<string, string | { default: string }> }} */
const manifest = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
/** The source of each subpath that the manifest exports, such as `matrix/src/index`. */
const published = Object.values(manifest.exports).flatMap((target) =>
  typeof target === "string" ? [] : [target.default.replace(/^\.\/dist\/lib\/|\.js$/g, "")],
);

rmSync(inRoot("dist"), { recursive: true, force: true });

/** The maps lead to the TypeScript source, which the package holds, and so do not repeat it. */
const library = { ...shared, root: "packages", sourcemap: true, outputOptions: { sourcemapExcludeSources: true } };
const entry = [...published, "parallel/src/worker"].map((path) => `packages/${path}.ts`);

// The library keeps one file a module: subpaths then share each class, and a bundler drops whole unused files.
await build({
  ...library,
  entry,
  outDir: "dist/lib",
  platform: "neutral",
  deps: { neverBundle: [/^node:/] },
  unbundle: true,
  dts: { sourcemap: true },
});
writeFileSync(inRoot("dist/lib/parallel/src/worker.cjs"), WORKER_LOADER);

// Node and bundlers give `require` those same modules, so a class keeps one identity. A loader that cannot, as Jest's, gets
// this CommonJS build. The types for `require` must stand in a CommonJS folder too.
await build({
  ...library,
  entry,
  outDir: "dist/require",
  format: "cjs",
  outExtensions: () => ({ js: ".js" }),
  // These two are ES modules only.
  deps: { alwaysBundle: [/^saxen|^@zip\.js/], onlyBundle: false },
  outputOptions: { ...library.outputOptions, chunkFileNames: "shared/[name]-[hash].js" },
  dts: false,
});
cpSync(inRoot("dist/lib"), inRoot("dist/require"), {
  recursive: true,
  filter: (path) => !/\.c?js(?:\.map)?$/.test(path),
});
writeFileSync(inRoot("dist/require/package.json"), '{ "type": "commonjs" }\n');
writeFileSync(inRoot("dist/require/parallel/src/worker.cjs"), 'module.exports = require("./worker.js");\n');

// A page without a bundler cannot resolve the libraries' names, so it gets everything in one module.
await build({
  ...shared,
  entry: { ringmat: "packages/ringmat/src/index.ts" },
  outDir: "dist/browser",
  platform: "browser",
  deps: { alwaysBundle: () => true, onlyBundle: false },
  minify: true,
  dts: false,
});

// Ignore the dynamic import with which zip.js appends to an existing archive, which ringmat never does. Following it would
// move the bundler's runtime into a further file, which every run of the command would have to load.
const withoutAppending = {
  name: "without-appending",
  /** @param {unknown} path */
  resolveDynamicImport: (path) => (path === "./zip-reader.js" ? false : null),
};

// The command is one minified CommonJS file with its libraries inside, since resolving modules would take most of a short run.
// Only what a workbook needs stands in a second file.
for (const [name, extension, source] of [
  ["program", ".js", "cli/src/main"],
  ["ringmat", ".js", "cli/src/launcher"],
  ["worker", ".cjs", "parallel/src/worker"],
]) {
  await build({
    ...shared,
    entry: { [name]: `packages/${source}.ts` },
    outDir: "dist/bin",
    clean: false,
    format: "cjs",
    outExtensions: () => ({ js: extension }),
    inputOptions: { preserveEntrySignatures: "allow-extension" },
    plugins: [withoutAppending],
    outputOptions: { chunkFileNames: "workbooks.js" },
    deps: { alwaysBundle: () => true, onlyBundle: false },
    minify: true,
    dts: false,
  });
}
writeFileSync(inRoot("dist/bin/package.json"), '{ "type": "commonjs" }\n');
// Run the command once, so that it stores V8's compiled code and later starts faster.
execFileSync(process.execPath, [inRoot("dist/bin/ringmat.js"), "inverse", "[1 2; 3 4]"], {
  env: { RINGMAT_WRITE_CACHE: "1" },
});
