export { requireInputSize } from "./read/decode.ts";
export { READ_FORMATS } from "./read/options.ts";
export { writeResult } from "./write/format-result.ts";
export { WRITE_FORMATS } from "./write/options.ts";
export { type Result, resultOf } from "./write/result.ts";
