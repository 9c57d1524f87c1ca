// Builds the manual and the API reference as one site, in the folder that is named, or else beside the playground.
import { readFileSync } from "node:fs";
import { Application, Converter } from "typedoc";
import { inRoot } from "./paths.js";

/** The other subpaths are parts of the first. */
const SUBPATHS = [".", "./rational", "./ndarray", "./xlsx", "./parallel", "./laws", "./entries"];

const { exports } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
const declarations = SUBPATHS.map((subpath) =>
  inRoot(exports[subpath].default.replace(/js$/, "d.ts")).replaceAll("\\", "/"),
);

/** The README's sections give the pages their titles, groups and order. */
const pages = readFileSync(inRoot("README.md"), "utf8")
  .split(/^### /m)
  .slice(1)
  .flatMap((section) =>
    [...section.matchAll(/^\| \[(.*?)\]\(docs\/(\w[\w-]*)\.md\)/gm)].map(([, title, name]) => ({
      group: section.split("\n")[0],
      title,
      name,
    })),
  );

const app = await Application.bootstrap({
  name: "ringmat",
  entryPoints: declarations,
  tsconfig: inRoot("packages/build/docs.tsconfig.json"),
  readme: inRoot("README.md"),
  projectDocuments: pages.map(({ name }) => inRoot(`docs/${name}.md`).replaceAll("\\", "/")),
  groupOrder: [...new Set(pages.map(({ group }) => group)), "*"],
  navigation: { includeGroups: true, includeFolders: false },
  sort: ["documents-first", "alphabetical"],
  sortEntryPoints: false,
  highlightLanguages: ["typescript", "shellscript", "shellsession"],
  disableSources: true,
  excludePrivate: true,
  excludeExternals: true,
  skipErrorChecking: true,
  hideGenerator: true,
  // The package exports few names on purpose, so a signature may use a type that has no page.
  validation: { notExported: false },
  logLevel: "Warn",
});

app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const [k, module] of (project.children ?? []).entries()) module.name = `ringmat${SUBPATHS[k].slice(1)}`;
  for (const [k, document] of (project.documents ?? []).entries()) {
    document.name = pages[k].title;
    document.frontmatter.group = pages[k].group;
  }
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, process.argv[2] ?? inRoot("packages/playground/dist/docs"));
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
