// In K[lambda]/(f), lambda stands for one root of f, and all roots share that field. So eigenvectors remember their root, in the
// helper that their results inherit, and refuse another.

import type { Helper } from "@ringmat/entries";
import type { Ring } from "@ringmat/ring";
import { RingmatError } from "@ringmat/ring";

/** What is needed of an eigenvalue. */
interface Root {
  readonly field: Ring;
  readonly index: number;
}

const roots = /* @__PURE__ */ new WeakMap<Helper, Root>();

export function helperAtRoot(helper: Helper, root: Root): Helper {
  const own: Helper = Object.create(helper);
  roots.set(own, root);
  return own;
}

export function requireOwnRoot(helper: Helper, scalar: unknown): void {
  const [own, { field, index }] = [roots.get(helper), Object(scalar)];
  if (!own || field !== own.field || index === own.index) return;
  throw new RingmatError(
    "ring-mismatch",
    `In this matrix the generator of ${own.field} stands for ${own}, and cannot stand for ${scalar} too.`,
  );
}
