import { accessSync, constants, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { FormatOptions } from "@ringmat/formats";
import { fileError } from "./failure.ts";

export type OutputFormat = FormatOptions["format"] | "coq";

const FORMATS_BY_EXTENSION = new Map<string, OutputFormat>([
  [".json", "json"],
  [".csv", "csv"],
  [".tsv", "tsv"],
  [".tex", "latex"],
  [".md", "markdown"],
  [".v", "coq"],
  [".mtx", "matrix-market"],
]);

export function formatOfName(path: string): OutputFormat {
  return FORMATS_BY_EXTENSION.get(extname(path).toLowerCase());
}

/** Fails before the work, rather than after it. */
export function requireWritable(path: string): void {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    if (status?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    accessSync(status ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

/** Writes beside the file and renames, so that the file is always whole: the old one or the new. */
export function writeWhole(path: string, text: string): void {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (status && !status.isFile()) return void writeFileSync(path, text);
    const target = status ? realpathSync(path) : path;
    const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
    try {
      writeFileSync(draft, text, { mode: status?.mode, flush: true });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
