import { defineConfig } from "vite";
import { ALIASES } from "../build/src/aliases.js";

export default defineConfig({
  // Relative addresses let the site stand under any path.
  base: "./",
  resolve: { alias: ALIASES },
  worker: { format: "es" },
  build: { assetsInlineLimit: 0 },
});
