/** 0, 1, ..., count - 1. */
export function range(count: number): number[] {
  const indices: number[] = [];
  for (let k = 0; k < count; k++) indices.push(k);
  return indices;
}

/** The indices below `count` that are not listed, ascending. */
export function complement(listed: readonly number[], count: number): number[] {
  const taken = new Set(listed);
  return range(count).filter((k) => !taken.has(k));
}

export function isOddPermutation(order: readonly number[]): boolean {
  const rest = order.slice();
  let odd = false;
  for (let k = 0; k < rest.length; k++) {
    for (let target = rest[k]; target !== k; target = rest[k]) {
      rest[k] = rest[target];
      rest[target] = target;
      odd = !odd;
    }
  }
  return odd;
}
