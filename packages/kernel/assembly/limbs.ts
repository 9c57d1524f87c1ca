// Long integers as planes of 24-bit limbs, least significant plane first.
import { balanced, highDoubles, lowDoubles, modulus, multiply, reduceDoubles } from "./modulus";

const LIMB_BITS: i64 = 24;
/** With m ≤ 2^24, a limb times a balanced weight is below 2^47, so this many and a residue stay below 2^53 - m. */
const RUN: usize = 32;

/** The residues of `count` integers, whose limbs are signed. `count` is a multiple of 4, and `weights` has a double for each plane. */
export function reduceLimbs(target: usize, limbs: usize, planes: usize, count: usize, weights: usize): void {
  const base = (1 << i32(LIMB_BITS)) % modulus;
  for (let k: usize = 0, weight = 1; k < planes; k++, weight = multiply(weight, base)) {
    store<f64>(weights + (k << 3), f64(balanced(weight)));
  }
  for (let first: usize = 0; first < planes; first += RUN) {
    const last = min(first + RUN, planes);
    for (let at: usize = 0; at < count << 2; at += 16) {
      let low = lowDoubles(v128.load(target + at));
      let high = highDoubles(v128.load(target + at));
      for (let k = first; k < last; k++) {
        const four = v128.load(limbs + ((k * count) << 2) + at);
        const weight = v128.load64_splat(weights + (k << 3));
        low = f64x2.add(low, f64x2.mul(lowDoubles(four), weight));
        high = f64x2.add(high, f64x2.mul(highDoubles(four), weight));
      }
      v128.store(target + at, inline.always(reduceDoubles(low, high)));
    }
  }
}

/** Carries through planes of non-negative 64-bit sums, and writes each integer as "0x" and six digits a plane. */
export function writeHexadecimal(text: usize, sums: usize, planes: usize, count: usize): void {
  const length = 2 + 6 * planes;
  for (let i: usize = 0; i < count; i++) {
    store<u16>(text + i * length, 0x7830);
    let at = text + (i + 1) * length;
    let rest: u64 = 0;
    for (let k: usize = 0; k < planes; k++) {
      rest += load<u64>(sums + ((k * count + i) << 3));
      for (let place = 0; place < 6; place++, rest >>= 4) {
        const digit = i32(rest & 15);
        store<u8>(--at, digit + 48 + (39 & ((9 - digit) >> 31)));
      }
    }
  }
}
