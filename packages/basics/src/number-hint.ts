// JavaScript asks an object for a number in one way, whether for `Number`, for `<` or for `BigInt`.

/**
 * Answers all three rightly. That is the nearest double, except for an integer past 2^53, which `BigInt` must get whole. Only its
 * text serves both conversions, but `<` compares two texts letter by letter. So a key that sorts as the numbers do stands before
 * the digits, spelled in the ten Unicode spaces from U+2000 on, which the conversions skip.
 */
export function forNumberHint(nearest: number, spell: () => string): number | string {
  const text = Math.abs(nearest) > Number.MAX_SAFE_INTEGER ? spell() : "";
  const [, minus, digits] = /^(-?)(\d+)$/.exec(text) ?? [];
  if (!digits) return nearest;
  const key = `${String(digits.length).padStart(10, "0")}${digits}`;
  const space = (digit: string): string => String.fromCharCode(0x2000 + (minus ? 9 - Number(digit) : Number(digit)));
  // A negative number starts lower than a positive one, and its digits count downwards.
  return space(minus ? "9" : "1") + key.replace(/\d/g, space) + text;
}
