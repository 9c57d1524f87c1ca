import { RingmatError } from "@ringmat/ring";
import { describe } from "@ringmat/ring/internal";

/** The text with `\n` for every line end, and no byte-order mark or space around it. */
export function decode(source: string | Uint8Array | ArrayBuffer): string {
  if (typeof source !== "string" && !ArrayBuffer.isView(source) && !(source instanceof ArrayBuffer)) {
    throw new RingmatError("invalid-argument", `Expected text or bytes, but got ${describe(source)}.`);
  }
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  return text.replace(/\r\n?/g, "\n").trim();
}
