import { inRoot } from "./paths.js";

/** For Vite and Vitest: each package's name leads to its source. */
export const ALIASES = [
  { find: /^@ringmat\/(\w+)\/(\w+)$/, replacement: inRoot("packages/$1/src/$2.ts") },
  { find: /^@ringmat\/(\w+)$/, replacement: inRoot("packages/$1/src/index.ts") },
];
