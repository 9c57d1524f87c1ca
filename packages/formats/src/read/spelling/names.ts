import { symbolName } from "@ringmat/expression";

const NUMBER_OR_LETTER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|([A-Za-zΑ-Ωα-ω])/g;

/** Rewrites each whole name, so that the j of a[i,j] is never taken for one. */
export function mapNames(
  value: string,
  rewrite: (name: string, followsDigit: boolean, at: number) => string | undefined,
): string {
  let [result, copied] = ["", 0];
  NUMBER_OR_LETTER.lastIndex = 0;
  for (let match = NUMBER_OR_LETTER.exec(value); match; match = NUMBER_OR_LETTER.exec(value)) {
    const found = match[1] ? symbolName.scan(value, match.index) : undefined;
    if (!found) continue;
    NUMBER_OR_LETTER.lastIndex = found.end;
    const written = rewrite(found.name, /[\d.]/.test(value[match.index - 1] ?? ""), match.index);
    if (written === undefined) continue;
    result += value.slice(copied, match.index) + written;
    copied = found.end;
  }
  return result + value.slice(copied);
}
