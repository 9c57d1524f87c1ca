// Compiles the AssemblyScript kernel and embeds it in a module, so that there is no file to serve.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { inRoot, root } from "./paths.js";

const flags = ["--optimizeLevel", "3", "--runtime", "stub", "--enable", "simd", "--noAssert", "--use", "abort="];
let binary = "";
const { error, stderr } = await asc.main(
  ["packages/kernel/assembly/index.ts", "--baseDir", root, "--outFile", "kernel.wasm", ...flags],
  {
    writeFile(_name, contents) {
      binary = Buffer.from(contents).toString("base64");
    },
  },
);
if (error) throw new Error(`${error.message}\n${stderr}`);

mkdirSync(inRoot("packages/kernel/generated"), { recursive: true });
writeFileSync(inRoot("packages/kernel/generated/binary.ts"), `export const BINARY: string = "${binary}";\n`);
