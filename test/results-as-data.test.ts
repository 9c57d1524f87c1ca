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

