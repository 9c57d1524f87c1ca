import { inspect } from "node:util";
import { NDArray } from "@ringmat/ndarray";
import * as lib from "@ringmat/ringmat";
import { expect, test } from "vitest";

const { GF, Matrix, parseMatrix, parseRing, QQ, ZZ } = lib;
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test.each([
  ["ZZ", "[1 -2; 30000000000000000000001 0]"],
  ["QQ", "[1/2 0 | 3]"],
  ["Zmod(26)", "[3 25]"],
  ["GF(8)", "[w 0]"],
  ["QQ(x,y)", "[1/x y]"],
  ["ZZ[e,pi,cos,I]", "[e pi; cos I]"],
  ["CC(10)", "[i/3 1e-30]"],
  ["Elementary", "[cos(x) exp(1)]"],
])("over %s, fromJSON takes what JSON.parse gives", (name, text) => {
  const ring = parseRing(name);
  const dense = parseMatrix(text, { ring });
  for (const a of [dense, dense.toSparse(), Matrix.zeros(ring, 0, 3), Matrix.zeros(ring, 2, 0)]) {
    const [back] = [throughJson(a)].map(Matrix.fromJSON);
    expect([back.equals(a), back.ring === ring, back.storage, back.bar]).toEqual([true, true, a.storage, a.bar]);
  }
});

test("fromJSON converts to a ring that is given, and finds a user's ring by its name", () => {
  const { add, neg, mul, equals, fromInteger } = ZZ;
  const own = lib.defineRing({
    name: "Mine",
    zero: 0n,
    one: 1n,
    characteristic: 0n,
    add,
    neg,
    mul,
    equals,
    fromInteger,
    format: String,
  });
  expect(Matrix.fromJSON(throughJson(Matrix.from(own, [[5]])), { ring: own }).ring).toBe(own);
  expect(Matrix.fromJSON(throughJson(parseMatrix("[1/2]")), { ring: GF(7) }).at(0, 0)).toBe(4n);
});

const stored = { version: 1, ring: "ZZ", rows: 1, cols: 2, entries: [["1", 2]] };

test.each([
  ["invalid-argument", JSON.stringify(stored)],
  ["invalid-argument", null],
  ["syntax", {}],
  ["unsupported", { ...stored, version: 2 }],
  ["syntax", { ...stored, cols: 3 }],
  ["syntax", { ...stored, rows: -1 }],
  ["syntax", { ...stored, entries: [[null, 1]] }],
  ["syntax", { ...stored, triples: [] }],
  ["syntax", { version: 1, ring: "ZZ", rows: 1, cols: 1, triples: [[0, 1, "1"]] }],
  ["inexact-number", { ...stored, entries: [[2 ** 60, 1]] }],
  ["out-of-range", { ...stored, bar: 2 }],
])("fromJSON says %s of %j", (code, data) => {
  expect(() => Matrix.fromJSON(data)).toThrow(expect.objectContaining({ code }));
});

test.each(["ZZ", "GF(7)", "Zmod(6)", "QQ[a]"])(
  "over %s, every result object goes into JSON, and shows no internals",
  (name) => {
    const ring = parseRing(name);
    const a = parseMatrix(name === "QQ[a]" ? "[a 1; 1 2]" : "[2 1; 1 2]", { ring });
    const options = { ring };
    const calls = [
      [a],
      [a, { transform: true }],
      [a, [1, 2]],
      [a, { digits: 3 }],
      ["det", a],
      ["smith", a],
      ["x + y = 1; y = 3", options],
      ["y' = y; y(0) = 0"],
      ["smith([2 1; 1 2])"],
      ["{1, 2}"],
      ["1 + x, 2", options],
    ];
    const results = Object.entries(lib)
      .filter(([own, value]) => typeof value === "function" && /^[a-z]/.test(own))
      .flatMap(([own, run]) =>
        calls.flatMap((given) => {
          try {
            return [[own, run(...given)]];
          } catch (error) {
            if (error instanceof lib.RingmatError) return [];
            throw error;
          }
        }),
      )
      .filter(([, result]) => typeof result === "object");
    expect(results.length).toBeGreaterThan(20);
    for (const [own, result] of results) {
      expect(() => JSON.stringify(result), own).not.toThrow();
      expect(inspect(result, { depth: 6 }), own).not.toMatch(/Function|Slice|Map\(/);
    }
  },
);

test("a bigint in a result is text in JSON, and a ring is its name", () => {
  const a = parseMatrix("[2 0; 0 4]");
  expect(throughJson(lib.smith(a)).invariants).toEqual(["2", "4"]);
  expect(throughJson({ ring: GF(2, 2), terms: parseRing("ZZ[a,b]").parse("3*a").terms })).toEqual({
    ring: "GF(2)[w]/(w^2+w+1)",
    terms: [{ coefficient: "3", exponents: [1, 0] }],
  });
  expect(throughJson(a.toMutable())).toEqual(throughJson(a));
  expect(throughJson(NDArray.from(QQ, [["1/2"]]))).toEqual({ ring: "QQ", shape: [1, 1], entries: [["1/2"]] });
  expect(inspect(lib.explain("det", a))).toBe(String(lib.explain("det", a)));
  expect(inspect([QQ, GF(7)])).toBe("[ QQ, GF(7) ]");
});
