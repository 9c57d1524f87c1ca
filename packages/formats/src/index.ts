export { type ParseOptions, parseMatrix } from "./read/parse-matrix.ts";
