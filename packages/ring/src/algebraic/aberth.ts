// Approximations to all roots of an integer polynomial, in fixed point. Nothing here is proved.
import { abs, bitLength } from "../integers/arithmetic.ts";

/** A complex number, times a power of two that the caller knows. */
export type Point = readonly [re: bigint, im: bigint];

export function times([a, b]: Point, [c, d]: Point): Point {
  return [a * c - b * d, a * d + b * c];
}

export function squaredLength([re, im]: Point): bigint {
  return re * re + im * im;
}

/** A divisor that has rounded to zero counts as the least unit. */
function divided(a: Point, b: Point, bits: bigint): Point {
  const [re, im] = b[0] === 0n && b[1] === 0n ? [1n, 0n] : b;
  const [x, y] = times(a, [re, -im]);
  const square = re * re + im * im;
  return [(x << bits) / square, (y << bits) / square];
}

/** The binary logarithm of each root's rough size, from the slopes of Newton's polygon. The constant term is not zero. */
export function rootSizes(f: readonly bigint[]): number[] {
  const heights = f.map((c) => (c === 0n ? Number.NEGATIVE_INFINITY : bitLength(c)));
  const sizes: number[] = [];
  for (let from = 0; from < f.length - 1; from = sizes.length) {
    const slopeTo = (k: number): number => (heights[k] - heights[from]) / (k - from);
    let to = f.length - 1;
    for (let k = to - 1; k > from; k--) if (slopeTo(k) > slopeTo(to)) to = k;
    while (sizes.length < to) sizes.push(-slopeTo(to));
  }
  return sizes;
}

/** Points of about those sizes, at angles that no symmetry of the roots can trap. */
export function startingPoints(sizes: readonly number[], bits: number): Point[] {
  const GOLDEN_ANGLE = 2.399963;
  return sizes.map((size, k) => {
    const scaled = (part: number): bigint =>
      BigInt(Math.round(part * 2 ** (30 + size - Math.floor(size)))) << BigInt(bits + Math.floor(size) - 30);
    return [scaled(Math.cos(0.7 + GOLDEN_ANGLE * k)), scaled(Math.sin(0.7 + GOLDEN_ANGLE * k))];
  });
}

/** One sweep of Newton's steps, each pushed away from the other points (Aberth and Ehrlich). It gives the longest step's bits. */
export function improve(f: readonly bigint[], points: Point[], precision: number): number {
  const bits = BigInt(precision);
  const one: Point = [1n << bits, 0n];
  let longest = 0n;
  for (const [i, z] of points.entries()) {
    let [value, slope]: Point[] = [
      [0n, 0n],
      [0n, 0n],
    ];
    for (let k = f.length - 1; k >= 0; k--) {
      const [s, v] = [times(slope, z), times(value, z)];
      [slope, value] = [
        [(s[0] >> bits) + value[0], (s[1] >> bits) + value[1]],
        [(v[0] >> bits) + (f[k] << bits), v[1] >> bits],
      ];
    }
    let repulsion: Point = [0n, 0n];
    for (const other of points) {
      if (other === z) continue;
      const [x, y] = divided(one, [z[0] - other[0], z[1] - other[1]], bits);
      repulsion = [repulsion[0] + x, repulsion[1] + y];
    }
    const [x, y] = times(value, repulsion);
    const step = divided(value, [slope[0] - (x >> bits), slope[1] - (y >> bits)], bits);
    points[i] = [z[0] - step[0], z[1] - step[1]];
    longest |= abs(step[0]) | abs(step[1]);
  }
  return bitLength(longest);
}
