import { GF, isField, parseRing, polynomialRing, QQ, quotientRing, Zmod, ZZ } from "@ringmat/ring";
import { expect, test } from "vitest";
import { expectError } from "../../../test/support/assertions.ts";

test("a finite field is found, or takes a modulus", () => {
  expect(String(GF(2, 8))).toBe("GF(2)[w]/(w^8+w^4+w^3+w+1)");
  expect(parseRing("GF(2^8)")).toBe(GF(2, 8));
  expect(String(GF(2, 8).parse("(w^6 + w^4 + w + 1)^-1"))).toBe("w^7 + w^6 + w^3 + w");
  expect(String(GF(3, 2, { modulus: "a^2 + 2*a + 2" }))).toBe("GF(3)[a]/(a^2+2*a+2)");
  expect(String(GF(5, 2, { variable: "t" }))).toBe("GF(5)[t]/(t^2+2)");
  const large = parseRing(`GF(${(2n ** 61n - 1n) ** 4n})`);
  const w = large.parse("w");
  expect([2n, 4n].map((k) => large.equals(large.pow(w, large.characteristic ** k), w))).toEqual([false, true]);
  expectError(() => GF(2, 2, { modulus: "w^2 + 1" }), "invalid-argument", /reducible/);
  expectError(() => GF(2, 3, { modulus: "w^2 + w + 1" }), "invalid-argument", /degree 3/);
  expectError(() => GF(9), "invalid-argument", /GF\(3, 2\)/);
  expectError(() => parseRing("GF(36)"), "invalid-argument", /Zmod\(36\)/);
  expectError(() => GF(2, 10 ** 9), "too-large");
});

test("a reducible modulus gives no field, and still finds its units", () => {
  for (const name of ["QQ[w]/(w^4+4)", "QQ[w]/((w^2+1)^2)", "GF(2)[w]/(w^4+w^2+1)", "QQi[w]/(w^2+1)"]) {
    const ring = parseRing(name);
    expect(isField(ring)).toBe(false);
    expect(ring.format(ring.parse("w*w^-1"))).toBe("1");
  }
  expectError(() => parseRing("QQ[w]/(w^2-1)").parse("1/(w - 1)"), "not-invertible");
  expect(String(parseRing("Zmod(4)[w]/(w^2)").parse("1/(3 + w)"))).toBe("3*w + 3");
  expect(String(parseRing("ZZ[w]/(w^2-2)").parse("1/(1 + w)"))).toBe("w - 1");
  expect(quotientRing(ZZ, 6)).toBe(Zmod(6));
  expectError(() => quotientRing(polynomialRing(QQ, "w"), 3), "invalid-argument");
  expectError(() => parseRing("QQ[x,y]/(x*y)"), "unsupported");
});

test("an element does not pass to another modulus", () => {
  expectError(() => parseRing("QQ[w]/(w^2-3)").from(parseRing("QQ[w]/(w^2-2)").parse("w")), "ring-mismatch");
});

test("a real constant of a quotient is its nearest double as a number", () => {
  const ring = parseRing("QQ[sqrt(2)][w]/(w^3-2)");
  const numbers = ["-sqrt(2)", "1/2", "0", "w + sqrt(2)"].map((text) => Number(ring.parse(text)));
  expect(numbers).toEqual([-Math.SQRT2, 0.5, 0, Number.NaN]);
});
