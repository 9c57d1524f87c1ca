// Cantor and Zassenhaus's method, for monic polynomials without repeated factors.
import { gcdDense } from "../gcd/univariate.ts";
import { bitLength } from "../integers/arithmetic.ts";
import { addDense, type Dense, divRemDense, mapDense, subtractDense, trimmed } from "../polynomials/dense.ts";
import { Reducer } from "../polynomials/reducer.ts";
import type { Field } from "../tower/ring.ts";
import { Sampler } from "../tower/sampling.ts";
import { dotProductOf, traitsOf } from "../tower/traits.ts";

/** The product of all the irreducible factors of one degree. */
export interface DegreePart<T> {
  readonly degree: number;
  readonly product: Dense<T>;
}

function orderOf(field: Field): bigint {
  return traitsOf(field).order as bigint;
}

/** Up to this many bits in q, the products that make a q-th power cost less than a matrix does. */
const POWERING_BITS = 8;

/** a ↦ a^q modulo a polynomial of this degree. The map is linear. */
function frobenius<T>(field: Field<T>, reducer: Reducer<T>, degree: number): (a: Dense<T>) => Dense<T> {
  const order = orderOf(field);
  if (bitLength(order) <= POWERING_BITS) return (a) => reducer.power(a, order);
  const image = reducer.power([field.zero, field.one], order);
  const powers: Dense<T>[] = [[field.one]];
  while (powers.length < degree) powers.push(reducer.multiply(powers[powers.length - 1], image));
  const columns = powers.map((_, j) => powers.map((power) => power[j] ?? field.zero));
  const dot = dotProductOf(field);
  return (a) => mapDense(field, columns, (column) => dot(a, column));
}

/** x^(q^d) - x is the product of the irreducibles whose degree divides d. Low degrees come first. */
export function* distinctDegreeParts<T>(field: Field<T>, f: Dense<T>): Generator<DegreePart<T>, undefined> {
  const reducer = new Reducer(field, f);
  const raise = frobenius(field, reducer, f.length - 1);
  const x = [field.zero, field.one];
  let [rest, power]: Dense<T>[] = [f, x];
  for (let done = 0; 2 * (done + 1) < rest.length; ) {
    // A gcd costs many products, so one gcd looks at a batch of degrees.
    const batch = Array.from({ length: 1 + Math.floor(Math.sqrt(done)) }, () => {
      power = raise(power);
      return subtractDense(field, power, x);
    });
    const all = batch.reduce<Dense<T>>((a, b) => reducer.multiply(a, b), [field.one]);
    let found = gcdDense(field, rest, all);
    rest = divRemDense(field, rest, found)[0];
    for (const difference of batch) {
      done++;
      const product = found.length > 1 ? gcdDense(field, found, difference) : found;
      if (product.length === 1) continue;
      found = divRemDense(field, found, product)[0];
      yield { degree: done, product };
    }
  }
  if (rest.length > 1) yield { degree: rest.length - 1, product: rest };
}

/** The polynomial may have repeated factors here: the lowest of them is found like any other. */
export function isIrreducibleOverFiniteField<T>(field: Field<T>, f: Dense<T>): boolean {
  return distinctDegreeParts(field, f).next().value?.degree === f.length - 1;
}

/** Vanishes modulo about half of the factors: a quadratic character less 1, or in characteristic 2 a trace. */
function separator<T>(field: Field<T>, reducer: Reducer<T>, a: Dense<T>, size: bigint): Dense<T> {
  if (size % 2n === 1n) return subtractDense(field, reducer.power(a, size >> 1n), [field.one]);
  let trace = a;
  for (let k = bitLength(size) - 2; k > 0; k--) trace = addDense(field, reducer.multiply(trace, trace), a);
  return trace;
}

export function splitEqualDegree<T>(field: Field<T>, part: DegreePart<T>, sampler = new Sampler()): Dense<T>[] {
  const { degree, product } = part;
  if (product.length - 1 === degree) return [product];
  const order = orderOf(field);
  const reducer = new Reducer(field, product);
  for (;;) {
    const random = product.slice(1).map(() => sampler.element(field, order));
    const half = gcdDense(field, product, separator(field, reducer, trimmed(field, random), order ** BigInt(degree)));
    if (half.length === 1 || half.length === product.length) continue;
    const halves = [half, divRemDense(field, product, half)[0]];
    return halves.flatMap((smaller) => splitEqualDegree(field, { degree, product: smaller }, sampler));
  }
}

export function factorOverFiniteField<T>(field: Field<T>, f: Dense<T>): Dense<T>[] {
  return [...distinctDegreeParts(field, f)].flatMap((part) => splitEqualDegree(field, part));
}
