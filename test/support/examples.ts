// The examples of the manual and of the TSDoc comments.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./tools.ts";

const read = (path) => readFileSync(join(root, path), "utf8");

export const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);

export const blocks = pages.flatMap((page) => {
  const text = read(page);
  const found = [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)];
  return found.map(({ 1: language, 2: body, index }, k) => ({
    place: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    body,
    output: found[k + 1]?.[1] === "text" ? found[k + 1][2] : undefined,
  }));
});

/** Each is one line: an expression, and its value in a comment. */
export const docComments = readdirSync(join(root, "packages")).flatMap((name) =>
  readdirSync(join(root, "packages", name, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...read(`packages/${name}/src/${file}`).matchAll(/@example (.*?)(?: \/\/ (.*))?$/gm)].map(([, code, value]) => ({
        subpath: name === "parallel" ? name : file.startsWith("rational") ? "rational" : undefined,
        code,
        value,
      })),
    ),
);

/** A module that lists the values of all those. An example of a subpath means that subpath's functions. */
export function docCommentModule(names) {
  const own = (subpath) => (subpath ? `const { det, inverse, solve } = ${subpath}; ` : "");
  return `import fc from "fast-check";
    import { ${names} } from "ringmat";
    import { helperFor } from "ringmat/entries";
    import { checkRingLaws, checkStorageLaws } from "ringmat/laws";
    import { NDArray } from "ringmat/ndarray";
    import * as parallel from "ringmat/parallel";
    import * as rational from "ringmat/rational";
    import { formatWorkbook, parseWorkbook } from "ringmat/xlsx";
    const examples = [\n${docComments.map(({ subpath, code }) => `async () => { ${own(subpath)}return ${code}; }`).join(",\n")}];`;
}
