import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@ringmat\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@ringmat\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Only a guard against a hang: speed is measured in the benchmark.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
