// The rules on imports. `npm run lint:imports` checks them, type-only imports included.
import { readdirSync, readFileSync } from "node:fs";

/** Lowest first. A package imports only those before it, and of those only what its manifest declares. */
const PACKAGES = [
  ...["basics", "integers", "lattice", "balls", "expression", "ring", "algebraic", "elementary"],
  ...["kernel", "entries", "matrix", "ndarray", "formats", "xlsx", "proof", "parallel", "course"],
  ...["commands", "language", "ringmat", "cli", "playground", "bench", "build"],
];

/**
 * The lowest subfolders of a folder, in order. Each imports only those before it. The others stand above them all.
 * @type {Record<string, string[]>}
 */
const LAYERS = {
  packages: PACKAGES,
  "packages/matrix/src": ["basics", "generic", "families", "sparse", "dispatch"],
};

const MAY_USE_NODE = ["parallel", "cli", "bench", "build"];
const UNPUBLISHED = ["playground", "bench", "build"];
const WORKBOOK_LIBRARIES = ["@zip.js/zip.js", "saxen"];

const SOURCE = "^packages/[^/]+/src/";
// These two classes return each other in public methods, so the mutable one may import the other's type.
const MATRIX = "^packages/matrix/src/core/matrix\\.ts$";
const MUTABLE_MATRIX = "^packages/matrix/src/core/mutable-matrix\\.ts$";

/** @param {string[]} names */
const anyOf = (names) => `(?:${names.map((name) => name.replaceAll(".", "\\.")).join("|")})`;
/** @param {string[]} names */
const inPackages = (names) => `^packages/${anyOf(names)}/`;
/** @param {string[]} names */
const inLibraries = (names) => `node_modules/${anyOf(names)}/`;

/** @param {string} folder */
function dependenciesOf(folder) {
  const { dependencies, peerDependencies, devDependencies } = JSON.parse(
    readFileSync(`${folder}/package.json`, "utf8"),
  );
  return Object.keys({ ...dependencies, ...peerDependencies, ...(folder === "." ? {} : devDependencies) });
}

/** @param {string} folder */
function foldersIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? [entry.name] : []));
}

/**
 * Lists the folder and every folder below it.
 * @param {string} folder
 * @returns {string[]}
 */
function treeOf(folder) {
  return [folder, ...foldersIn(folder).flatMap((child) => treeOf(`${folder}/${child}`))];
}

const unlisted = foldersIn("packages").filter((name) => !PACKAGES.includes(name));
if (unlisted.length > 0) throw new Error(`Add ${unlisted.join(", ")} to PACKAGES.`);

const layerRules = Object.entries(LAYERS).flatMap(([folder, layers]) => {
  const missing = layers.filter((layer) => !foldersIn(folder).includes(layer));
  if (missing.length > 0) throw new Error(`LAYERS names ${missing.join(", ")}, which ${folder} does not have.`);
  return layers.map((layer, k) => ({
    name: "layers",
    comment: "Import only from an earlier entry of PACKAGES or LAYERS.",
    from: { path: `^${folder}/${layer}/` },
    to: { path: `^${folder}/[^/]+/`, pathNot: `^${folder}/${anyOf(layers.slice(0, k + 1))}/` },
  }));
});

// dependency-cruiser misses a cycle between a folder and its own subfolder, and one that enters a folder through a
// subfolder. These two rules leave room for neither.
const nestingRules = PACKAGES.flatMap((name) => treeOf(`packages/${name}/src`)).flatMap((folder) => [
  {
    name: "no-import-from-parent-folder",
    comment: "A folder's files stand above its subfolders. Move what the subfolders share into one of its own.",
    from: { path: `^${folder}/[^/]+/` },
    to: { path: `^${folder}/[^/]+$` },
  },
  {
    name: "no-import-from-nested-folder",
    comment: "A folder's subfolders are private to it, unless LAYERS lists it.",
    from: { path: `^${folder}/([^/]+)/` },
    to: {
      path: `^${folder}/[^/]+/[^/]+/`,
      pathNot: ["$1", ...(LAYERS[folder] ?? [])].map((own) => `^${folder}/${own}/`),
    },
  },
]);

const manifestRules = PACKAGES.map((name) => {
  const declared = dependenciesOf(`packages/${name}`);
  const siblings = declared.flatMap((dependency) => /^@ringmat\/(.+)/.exec(dependency)?.[1] ?? []);
  return {
    name: "declared-in-manifest",
    comment: "Add the dependency to the package's package.json.",
    from: { path: inPackages([name]) },
    to: { path: "^packages/|node_modules/", pathNot: [inPackages([name, ...siblings]), inLibraries(declared)] },
  };
});

const rules = [
  { name: "no-unresolved-import", from: {}, to: { couldNotResolve: true } },
  { name: "no-file-cycle", from: { pathNot: [MATRIX, MUTABLE_MATRIX] }, to: { circular: true } },
  { name: "no-file-cycle", from: { path: MATRIX }, to: { circular: true, pathNot: MUTABLE_MATRIX } },
  { name: "no-file-cycle", from: { path: MUTABLE_MATRIX }, to: { circular: true, pathNot: MATRIX } },
  { name: "no-file-cycle", from: { path: MUTABLE_MATRIX }, to: { path: MATRIX, dependencyTypesNot: ["type-only"] } },
  { name: "no-folder-cycle", scope: "folder", from: { path: "^packages/" }, to: { circular: true } },
  ...layerRules,
  ...nestingRules,
  ...manifestRules,
  {
    name: "enter-through-entry-files",
    from: { path: "^packages/([^/]+)/" },
    to: { path: "^packages/", pathNot: ["^packages/$1/", `${SOURCE}(?:index|internal|laws)\\.ts$`] },
  },
  {
    name: "import-packages-by-name",
    comment: "A relative import stays in its package. Only the command reads the root manifest, for its version.",
    from: { path: "^packages/([^/]+)/" },
    to: { dependencyTypes: ["local"], dependencyTypesNot: ["aliased"], pathNot: ["^packages/$1/", "^package\\.json$"] },
  },
  { name: "root-manifest-only-in-cli", from: { pathNot: inPackages(["cli"]) }, to: { path: "^package\\.json$" } },
  {
    name: "laws-only-from-laws",
    comment: "The laws need fast-check, which a user may not have installed.",
    from: { pathNot: `${SOURCE}laws[./]` },
    to: { path: [`${SOURCE}laws[./]`, inLibraries(["fast-check"])] },
  },
  {
    name: "no-node-modules",
    comment: "This package must run in a browser too.",
    from: { pathNot: inPackages(MAY_USE_NODE) },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "only-published-libraries",
    comment: "A user installs only the dependencies of the root package.json.",
    from: { pathNot: inPackages(UNPUBLISHED) },
    to: { path: "node_modules/", pathNot: inLibraries(dependenciesOf(".")) },
  },
  {
    name: "only-katex-in-playground",
    from: { path: inPackages(["playground"]) },
    to: { path: "node_modules/", pathNot: inLibraries(["katex"]) },
  },
  {
    name: "workbook-libraries-only-in-xlsx",
    comment: "They are large, and so load only for a workbook.",
    from: { pathNot: inPackages(["xlsx"]) },
    to: { path: inLibraries(WORKBOOK_LIBRARIES) },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules" },
    webpackConfig: { fileName: "packages/build/src/cruiser-aliases.js" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
