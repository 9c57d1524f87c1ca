import { CommanderError } from "commander";
import { exitStatusOf, messageOf } from "./failure.ts";
import { runProgram } from "./program.ts";

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`ringmat: cannot write the answer: ${error.message}\n`);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});

runProgram(process.argv.slice(2)).catch((error) => {
  if (!(error instanceof CommanderError)) process.stderr.write(`ringmat: ${messageOf(error)}\n`);
  process.exitCode = exitStatusOf(error);
});
