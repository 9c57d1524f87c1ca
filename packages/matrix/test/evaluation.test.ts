import { charpoly, det, hstack, inverse, kronecker, Matrix, minpoly, rank, rref, smith } from "@ringmat/matrix";
import { parseRing, ZZ } from "@ringmat/ring";
import { expect, test } from "vitest";
import { withoutWebAssembly } from "../../../test/support/assertions.ts";
import { expectAsGeneric, shapesOf } from "../../../test/support/generic.ts";
import { Random, tabulated } from "../../../test/support/random.ts";
import { wordPrimeAt } from "../src/families/kernel/primes.ts";

const SMALL = [-9, -2, -1, 0, 1, 3, 7];
const combination =
  (ring, terms, coefficients = SMALL) =>
  (random) =>
    ring.parse(terms.map((term) => `(${random.pick(coefficients)})*${term}`).join(" + "));

/** Compares what is printed, and what is assumed, with the work on the elements themselves. */
function expectAsWithoutKernel(a) {
  const answers = () => {
    const { matrix, assumptions } = rref(a);
    const isRegular = a.isSquare() && rank(a) === a.rows;
    return [
      a.mul(a.transpose()),
      matrix,
      rank(a),
      a.isSquare() && det(a),
      isRegular && inverse(a),
      isRegular && assumptions,
    ].map(String);
  };
  expect(answers()).toEqual(withoutWebAssembly(answers));
}

test.each([
  ["QQi", ["1/2", "i/3"], 8],
  ["QQ[sqrt(2),sqrt(3)]", ["1/2", "sqrt(2)", "sqrt(6)"], 5],
  ["QQ[sqrt(-2),sqrt(-3)]", ["1", "sqrt(-2)", "sqrt(-3)"], 5],
  ["QQ[w]/(w^4-w-1)", ["1", "w", "w^2", "w^3"], 5],
  ["QQ[w]/(w^3-w/2-1/3)", ["1/5", "w", "w^2"], 6],
  ["QQ[w]/(w^7-w-1)", ["1", "w^2", "w^6"], 5],
])("over %s, evaluation gives the generic answers", (name, terms, size) => {
  const ring = parseRing(name);
  for (const a of shapesOf(ring, size, combination(ring, terms)))
    expectAsGeneric(a, ["product", "rank", "rref", "det", "charpoly", "inverse"]);
});

test.each([
  ["ZZi", ["1", "i"], 17],
  ["ZZ[w]/(w^4+1)", ["1", "w", "w^3"], 8],
  ["ZZ[x]", ["1", "x", "x^2", "x^3"], 7],
  ["QQ[x]", ["1/2", "x/3"], 6],
  ["QQ(x)", ["1", "1/(x+1)"], 5],
  ["ZZ[a,b]", ["1", "a", "b"], 6],
])("over %s, evaluation gives what arithmetic on the entries does", (name, terms, size) => {
  const ring = parseRing(name);
  for (const a of shapesOf(ring, size, combination(ring, terms))) expectAsWithoutKernel(a);
});

test.each(["ZZ[x]", "GF(7)[x]", "ZZ[w]/(w^2)", "ZZi"])(
  "over %s, a product of long entries of one sign reaches its bound",
  (name) => {
    const ring = parseRing(name);
    const symbol = name === "ZZi" ? "i" : name.match(/\[(\w)/)[1];
    const entry = ring.parse(Array.from({ length: 9 }, (_, k) => `(2^70 - 1)*${symbol}^${k}`).join("+"));
    const a = Matrix.filled(ring, 17, 17, entry);
    expect(a.mul(a).equals(Matrix.filled(ring, 17, 17, ring.mul(ring.fromInteger(17n), ring.mul(entry, entry))))).toBe(
      true,
    );
  },
);

test.each(["ZZi", "ZZ[x]"])("over %s, pivots that vanish modulo the first primes are found", (name) => {
  const ring = parseRing(name);
  const a = tabulated(
    ring,
    8,
    10,
    (
      (random) => () =>
        combination(ring, ["1", name === "ZZi" ? "i" : "x"])(random)
    )(new Random(1)),
  );
  for (const count of [1, 12]) {
    const unlucky = Array.from({ length: count }, (_, k) => BigInt(wordPrimeAt(k))).reduce(ZZ.mul);
    expectAsWithoutKernel(hstack(a.column(0).scale(unlucky), a.submatrix(undefined, { start: 1 })));
  }
});

test("a matrix that is singular only modulo the modulus has its true rank", () => {
  const ring = parseRing("QQ[w]/(w^7-w-1)");
  const random = new Random(3);
  const a = tabulated(ring, 5, 4, () => combination(ring, ["1", "w^5"])(random));
  expect(rank(hstack(a, a.column(0).scale(ring.parse("w^6"))))).toBe(4);
});

test.each(["QQ[x]", "GF(3)[x]"])("over %s, the Smith form of a pencil is that of the Hermite forms", (name) => {
  const ring = parseRing(name);
  const mix = (seed) => Matrix.random(ZZ, 5, 5, { seed, structure: "unimodular" }).over(ring);
  const blocks = Matrix.from(ring, [
    ["x-1", 1, 0, 0, 0],
    [0, "x-1", 0, 0, 0],
    [0, 0, "x-1", 0, 0],
    [0, 0, 0, "x", 0],
    [0, 0, 0, 0, "x"],
  ]);
  const a = mix(1).mul(blocks).mul(mix(2));
  expect(smith(a).invariants.map(String)).toEqual(smith(a, { transform: true }).invariants.map(String));
  expect(smith(a).invariants.map(({ degree }) => degree)).toEqual([0, 0, 0, 2, 3]);
});

test("over the Gaussian integers, the minimal polynomial is the characteristic one only without a repeated block", () => {
  const a = Matrix.random(parseRing("ZZi"), 12, 12, { seed: 1 });
  expect(String(minpoly(a))).toBe(String(charpoly(a)));
  const block = a.submatrix({ end: 6 }, { end: 6 });
  expect(String(minpoly(kronecker(Matrix.identity(a.ring, 2), block)))).toBe(String(charpoly(block)));
});

test("a product of polynomials is right where a coefficient reaches its bound, on either side of each prime", () => {
  const [ring, side, terms] = [parseRing("ZZ[x]"), 12, 16];
  const ones = ring.parse(`(x^${terms} - 1)/(x - 1)`);
  const filled = (entry) => Matrix.from(ring, Array(side).fill(Array(side).fill(entry)));
  const [first, second] = [0, 1].map((k) => BigInt(wordPrimeAt(k)));
  for (const modulus of [first, first * second]) {
    const largest = modulus / BigInt(2 * side * terms);
    for (const height of [largest, largest + 1n, -largest, -largest - 1n]) {
      const entry = ring.mul(ones, ring.from(height));
      const expected = filled(ring.mul(ring.mul(ones, entry), ring.from(side)));
      expect(filled(ones).mul(filled(entry)).equals(expected)).toBe(true);
      expect(filled(entry).mul(filled(ones)).equals(expected)).toBe(true);
    }
  }
});
