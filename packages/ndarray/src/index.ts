export { NDArray } from "./ndarray.ts";
