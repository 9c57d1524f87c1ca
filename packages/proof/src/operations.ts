import type { Matrix } from "@ringmat/matrix";
import { checkChoice, checkOptions, requireMatrix, shapeText } from "@ringmat/matrix/internal";
import { RingmatError } from "@ringmat/ring";

/** Checks a call of `explain` or `certify`. An operation may be named as the function or as the command. */
export function checkCall<N extends string>(operation: string, known: readonly N[], a: Matrix, options: object): N {
  const name = String(operation).replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());
  checkChoice(name, known, "operation");
  requireMatrix(a);
  checkOptions(options);
  return name as N;
}

/** `what` begins the message. */
export function requireAtMost(size: number, a: Matrix, what: string): void {
  if (a.rows <= size && a.cols <= size) return;
  throw new RingmatError(
    "too-large",
    `${what} up to ${size}x${size}, but this matrix is ${shapeText(a)}. Ask for the answer alone.`,
  );
}
