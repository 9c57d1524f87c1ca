import { modulus, normalized } from "./modulus";

/**
 * target ← target·keep + factor·source, where keep is 0 or 1, by Shoup's method: with w = ⌊factor·2^32/m⌋,
 * x·factor - ⌊x·w/2^32⌋·m lies in [0, 2m), and 2m < 2^32, so 32-bit arithmetic gives it exactly.
 */
function combine(target: usize, keep: bool, source: usize, factor: i32, length: usize): void {
  const scaled = u32((u64(factor) << 32) / u64(modulus));
  const mask = keep ? -1 : 0;
  const m = i32x4.splat(modulus);
  const w = i32x4.splat(scaled);
  const f = i32x4.splat(factor);
  const kept = i32x4.splat(mask);
  const end = length << 2;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const x = v128.load(source + at);
    const quotient = v128.shuffle<i32>(i64x2.extmul_low_i32x4_u(x, w), i64x2.extmul_high_i32x4_u(x, w), 1, 3, 5, 7);
    const product = i32x4.sub(i32x4.mul(x, f), i32x4.mul(quotient, m));
    const sum = i32x4.add(v128.and(v128.load(target + at), kept), i32x4.min_u(product, i32x4.sub(product, m)));
    v128.store(target + at, i32x4.min_u(sum, i32x4.sub(sum, m)));
  }
  for (; at < end; at += 4) {
    const x = load<u32>(source + at);
    const product = x * u32(factor) - u32((u64(x) * u64(scaled)) >> 32) * u32(modulus);
    const sum = (load<u32>(target + at) & u32(mask)) + min(product, product - u32(modulus));
    store<u32>(target + at, min(sum, sum - u32(modulus)));
  }
}

export function addMultiple(target: usize, source: usize, factor: i32, length: usize): void {
  if (factor !== 0) combine(target, true, source, factor, length);
}

export function scale(vector: usize, factor: i32, length: usize): void {
  combine(vector, false, vector, factor, length);
}

/** The dot product of signed words. The caller keeps Σ|a·b| below 2^63. */
export function dotExactly(a: usize, b: usize, length: usize): i64 {
  const end = length << 2;
  let low = i64x2.splat(0);
  let high = i64x2.splat(0);
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const x = v128.load(a + at);
    const y = v128.load(b + at);
    low = i64x2.add(low, i64x2.extmul_low_i32x4_s(x, y));
    high = i64x2.add(high, i64x2.extmul_high_i32x4_s(x, y));
  }
  const both = i64x2.add(low, high);
  let sum = i64x2.extract_lane(both, 0) + i64x2.extract_lane(both, 1);
  for (; at < end; at += 4) sum += i64(load<i32>(a + at)) * i64(load<i32>(b + at));
  return sum;
}

/** The dot product of residues. Where the sum could pass 2^63, the products' two halves are summed apart. */
export function dot(a: usize, b: usize, length: usize): i32 {
  const m = u64(modulus);
  if (u64(length) <= u64(1) << u64(2 * clz(modulus) - 1)) return i32(u64(dotExactly(a, b, length)) % m);
  const end = length << 2;
  let wrapped = i64x2.splat(0);
  let highs = wrapped;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const x = v128.load(a + at);
    const y = v128.load(b + at);
    const pairs = i64x2.add(i64x2.extmul_low_i32x4_s(x, y), i64x2.extmul_high_i32x4_s(x, y));
    wrapped = i64x2.add(wrapped, pairs);
    highs = i64x2.add(highs, i64x2.shr_u(pairs, 32));
  }
  const high = u64(i64x2.extract_lane(highs, 0) + i64x2.extract_lane(highs, 1));
  const low = u64(i64x2.extract_lane(wrapped, 0) + i64x2.extract_lane(wrapped, 1)) - (high << 32);
  // At most three products are left, each below 2^62.
  const rest = u64(dotExactly(a + at, b + at, (end - at) >> 2)) % m;
  return i32((((high % m) << 32) + low + rest) % m);
}

export function subtractDot(target: usize, a: usize, b: usize, length: usize): void {
  store<i32>(target, normalized(load<i32>(target) - dot(a, b, length)));
}

/** Exchanges two sequences of words, each `step` bytes from one word to the next. */
export function swap<T>(a: usize, b: usize, length: usize, step: usize): void {
  const end = length * step;
  for (let at: usize = 0; at < end; at += step) {
    const word = load<T>(a + at);
    store<T>(a + at, load<T>(b + at));
    store<T>(b + at, word);
  }
}
