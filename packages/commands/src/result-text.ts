import { type FormatOptions, formatMatrix } from "@ringmat/formats";
import { elementWriter } from "@ringmat/formats/internal";
import type { Result } from "./result.ts";

export function resultText(result: Result, options: FormatOptions = {}): string {
  switch (result.kind) {
    case "element":
      return elementWriter(result.ring, options)(result.value);
    case "matrix":
      return formatMatrix(result.matrix, options);
    case "count":
    case "truth":
      return String(result.value);
    case "statement":
      return result.text;
    case "parts":
      return Object.entries(result.parts)
        .map(([name, part]) => `${name} =${part.kind === "matrix" ? "\n" : " "}${resultText(part, options)}`)
        .join("\n\n");
  }
}
