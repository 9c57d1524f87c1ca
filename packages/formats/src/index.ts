export { type ParseOptions, parseMatrix } from "./read/parse-matrix.ts";
export { type FormatOptions, formatMatrix } from "./write/format-matrix.ts";
