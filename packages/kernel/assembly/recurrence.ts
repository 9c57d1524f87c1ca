// The shortest linear recurrence of the numbers u·A^i·v modulo a prime. Its polynomial divides the characteristic one, so where it
// has the full degree they are equal (Wiedemann, 1986). With a power A^s at hand, the 2n numbers take only s + 2n/s products of a
// matrix and a vector, as baby steps and giant steps.
import { inverseModulo, modulus, multiply, negate } from "./modulus";
import { addMultiple, dot } from "./vector";

function apply(target: usize, matrix: usize, vector: usize, size: usize): void {
  for (let i: usize = 0; i < size; i++) store<i32>(target + (i << 2), dot(matrix + ((i * size) << 2), vector, size));
}

/**
 * Berlekamp and Massey's algorithm, on 2·size numbers that are listed from the last to the first. It leaves the polynomial at
 * `current` with its leading 1 first, and gives its degree. There is room there for three polynomials, all zero.
 */
function shortestRecurrence(numbers: usize, size: usize, current: usize): usize {
  const room = (size * 2 + 1) << 2;
  let earlier = current + room;
  let spare = earlier + room;
  store<i32>(current, 1);
  store<i32>(earlier, 1);
  let degree: usize = 0;
  let earlierDegree: usize = 0;
  let inverse = 1;
  for (let k: usize = 0, shift: usize = 1; k < size * 2; k++, shift++) {
    const error = dot(current, numbers + ((size * 2 - 1 - k) << 2), degree + 1);
    if (error === 0) continue;
    const grows = degree << 1 <= k;
    if (grows) memory.copy(spare, current, (degree + 1) << 2);
    addMultiple(current + (shift << 2), earlier, negate(multiply(error, inverse)), earlierDegree + 1);
    if (!grows) continue;
    const free = earlier;
    earlier = spare;
    spare = free;
    earlierDegree = degree;
    degree = k + 1 - degree;
    inverse = inverseModulo<i32>(error, modulus);
    shift = 0;
  }
  return degree;
}

/**
 * `giant` is the transpose of A^steps. `work` is zero, and has room for steps + 10 vectors of size + 1 words. The polynomial is left
 * at its start, with the leading 1 first, and its degree is given.
 */
export function recurrenceOfPowers(a: usize, giant: usize, size: usize, steps: usize, work: usize): usize {
  const bytes = (size + 1) << 2;
  const numbers = work + 6 * bytes;
  let left = numbers + 2 * bytes;
  let next = left + bytes;
  const rights = next + bytes;
  // Any two vectors give a divisor, and pseudo-random ones nearly always the whole minimal polynomial.
  for (let i: usize = 0, state: u64 = 1; i < size * 2; i++) {
    state = (state * 48271) % 2147483647;
    store<i32>((i & 1 ? left : rights) + ((i >> 1) << 2), i32(state % u64(modulus)));
  }
  for (let s: usize = 1; s < steps; s++) apply(rights + s * bytes, a, rights + (s - 1) * bytes, size);
  for (let k: usize = 0; k < size * 2; k++) {
    if (k > 0 && k % steps === 0) {
      apply(next, giant, left, size);
      const free = left;
      left = next;
      next = free;
    }
    store<i32>(numbers + ((size * 2 - 1 - k) << 2), dot(left, rights + (k % steps) * bytes, size));
  }
  return shortestRecurrence(numbers, size, work);
}
