import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Whether a test that needs this program must skip. In CI nothing skips, so a missing program fails there. */
export function lacks(program, name) {
  if (process.env.CI || !spawnSync(program, ["--version"]).error) return false;
  process.stderr.write(`Skipping the tests that need ${name}: "${program}" is not installed.\n`);
  return true;
}

/** The values of PARI/GP expressions, as it prints them. */
export function askPari(expressions) {
  const input = expressions.map((expression) => `print(${expression})\n`).join("");
  const { stdout, stderr, error } = spawnSync("gp", ["-q", "-f", "-s", "200M"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (error || stderr) throw new Error(`PARI/GP failed: ${error?.message ?? stderr}`);
  return stdout.trimEnd().split("\n");
}

export function pariMatrix(a) {
  const rows = a.toStrings().map((row) => row.join(","));
  const literal = `Mat([${rows.join(";")}])`;
  return a.ring.characteristic === 0n ? literal : `(${literal}*Mod(1,${a.ring.characteristic}))`;
}

/** Runs the built command. */
export function ringmat(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${root}dist/bin/ringmat.js`, ...args], {
    encoding: "utf8",
    input: "",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}
