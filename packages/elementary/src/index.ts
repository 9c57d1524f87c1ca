export type { ElementaryElement } from "./fields/element.ts";
export { Elementary, offerFunctionFields, QQbar } from "./fields/fields.ts";
export { abs, ceil, compare, floor, round, sign, toNumber } from "./reals/functions.ts";
