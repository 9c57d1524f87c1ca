export { COQ_OPERATIONS } from "./coq/to-coq.ts";
