// Stands apart from the reader, so that the page can tell LaTeX before it loads that reader.

export function looksLikeLatex(text: string): boolean {
  return text.includes("\\") && /\\begin|\\(?:[pbv]?matrix|bordermatrix|array)\s*\{/.test(text);
}
