// Finds dead files, exports and dependencies, and those that a manifest fails to declare.

/**
 * Describes a package by the files that are published or run. Whatever else it exports must have a user.
 * @param {string[]} entry
 */
const workspace = (entry = []) => ({ entry, project: ["{src,test}/**/*.{js,ts}"] });

export default {
  ignoreBinaries: ["coqc", "gcc", "gp", "pdflatex"],
  ignoreIssues: {
    // The root repeats its packages' libraries for npm. test/manifests.test.ts compares the lists.
    "package.json": ["dependencies"],
    // Tests reach every package through the aliases of vitest.config.ts.
    "{test,packages/*/test}/**": ["unlisted"],
  },
  workspaces: {
    ".": {
      entry: ["test/fixtures/{consumer,types}.ts"],
      project: ["test/**/*.ts"],
      // The tests run the first two through npx. The root installs the others for the package build.
      ignoreDependencies: ["@arethetypeswrong/cli", "publint", "assemblyscript", "tsdown"],
    },
    "packages/*": workspace(),
    "packages/bench": workspace(["src/main.ts"]),
    // A test runs Jest. It stands here, so that installing from a git URL does not fetch it.
    "packages/build": {
      ...workspace(["src/{bundle,compile-kernel,cruiser-aliases,docs}.js"]),
      ignoreDependencies: ["jest"],
    },
    "packages/cli": workspace(["src/{launcher,main}.ts"]),
    "packages/ndarray": workspace(["src/index.ts"]),
    "packages/parallel": workspace(["src/{index,worker}.ts"]),
    "packages/playground": workspace(["src/offline/service-worker.ts", "src/worker/on-demand.ts"]),
    "packages/ringmat": workspace(["src/*.ts"]),
    "packages/xlsx": workspace(["src/index.ts"]),
  },
};
