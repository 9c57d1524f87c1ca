import { inverse, Matrix } from "@ringmat/matrix";
import { GF, parseRing, QQ } from "@ringmat/ring";
import { expect, test } from "vitest";

test("in the AES field, bytes multiply and invert as FIPS 197 says", () => {
  const field = GF(2, 8);
  expect([
    field.order,
    field.indexOf(field.inv(field.elementAt(0x53))),
    field.indexOf(field.mul(field.elementAt(0x57), field.elementAt(0x83n))),
  ]).toEqual([256n, 0xcan, 0xc1n]);
  const mix = Matrix.fromBytes(field, 4, 4, Uint8Array.of(2, 3, 1, 1, 1, 2, 3, 1, 1, 1, 2, 3, 3, 1, 1, 2));
  expect([...inverse(mix).row(0).toBytes()]).toEqual([0x0e, 0x0b, 0x0d, 0x09]);
});

test.each([
  "GF(2)",
  "GF(251)",
  "Zmod(256)",
  "GF(9)",
  "GF(256)",
  "GF(257)",
  "GF(729)",
  "GF(65536)",
  "GF(3)[w]/(w^2)",
  "GF(4)[v]/(v^2+v+w)",
])("over %s, bytes are the entries' indices", (name) => {
  const ring = parseRing(name);
  const indices = Array.from({ length: 3 * 37 }, (_, k) =>
    k === 5 ? Number(ring.order) - 1 : (k * k * 7919) % Number(ring.order),
  );
  const bytes = Uint8Array.from(indices.flatMap((index) => (ring.order > 256 ? [index & 255, index >> 8] : [index])));
  const expected = Matrix.fromFlat(ring, 3, 37, indices.map(ring.elementAt));
  const given = Buffer.from(bytes);
  const a = Matrix.fromBytes(ring, 3, 37, given);
  given.fill(1);
  a.toBytes().fill(1);
  expect(a.equals(expected)).toBe(true);
  expect([a.toBytes(), expected.toSparse().toBytes()]).toEqual([bytes, bytes]);
  expect(a.toFlatArray().map((entry) => Number(ring.indexOf(entry)))).toEqual(indices);
});

test.each([
  ["out-of-range", () => GF(2, 8).elementAt(256)],
  ["out-of-range", () => GF(7).elementAt(-1)],
  ["invalid-argument", () => GF(7).elementAt(0.5)],
  ["out-of-range", () => Matrix.fromBytes(GF(7), 1, 2, Uint8Array.of(1, 7))],
  ["shape-mismatch", () => Matrix.fromBytes(GF(257), 1, 2, Uint8Array.of(1, 7))],
  ["invalid-argument", () => Matrix.fromBytes(GF(7), 1, 2, [1, 300])],
  ["invalid-argument", () => Matrix.fromBytes(GF(7), -1, -2, Uint8Array.of(1, 2))],
  ["undefined-over-ring", () => Matrix.fromBytes(QQ, 1, 1, Uint8Array.of(1))],
  ["undefined-over-ring", () => Matrix.identity(GF(65537), 1).toBytes()],
])("case %# is %s", (code, run) => expect(run).toThrow(expect.objectContaining({ code })));
