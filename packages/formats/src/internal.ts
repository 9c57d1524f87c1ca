export { elementWriter } from "./write/format-matrix.ts";
