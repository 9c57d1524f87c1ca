import {
  CC,
  fractionField,
  GF,
  isField,
  nearestFraction,
  parseRing,
  polynomialRing,
  QQ,
  QQi,
  quotientRing,
  RR,
  toDecimal,
  toMixedNumber,
  toRepeatingDecimal,
  Zmod,
  ZZ,
  ZZi,
} from "@ringmat/ring";
import { commonRing, conjugate, inferElements } from "@ringmat/ring/internal";
import { Decimal } from "decimal.js";
import { describe, expect, test } from "vitest";
import { expectError } from "../../../test/support/assertions.ts";

const infer = (...texts) => inferElements(texts, () => "The entry");

describe("inference", () => {
  test.each([
    [["sqrt(8)", "1/sqrt(2)"], "QQ[sqrt(2)]", ["2*sqrt(2)", "sqrt(2)/2"]],
    [["sqrt(6)", "sqrt(2)"], "QQ[sqrt(2),sqrt(3)]", ["sqrt(6)", "sqrt(2)"]],
    [["sqrt(2)*sqrt(3)"], "QQ[sqrt(6)]", ["sqrt(6)"]],
    [["sqrt(6)", "sqrt(10)", "sqrt(15)"], "QQ[sqrt(6),sqrt(10)]", ["sqrt(6)", "sqrt(10)", "sqrt(15)"]],
    [["sqrt(-2)*sqrt(-3)", "sqrt(-2)"], "QQ[sqrt(-2),sqrt(-3)]", ["-sqrt(6)", "sqrt(-2)"]],
    [["sqrt(-3)", "i"], "QQi[sqrt(3)]", ["sqrt(3)*i", "i"]],
    [["2/(sqrt(5) - 1)", "5^(3/2)", "sqrt(0.2)"], "QQ[sqrt(5)]", ["(1 + sqrt(5))/2", "5*sqrt(5)", "sqrt(5)/5"]],
    [["sqrt(9/4)", "sqrt(0)", "sqrt(2)^2"], "QQ", ["3/2", "0", "2"]],
    [["sqrt(-4)", "(1 + i)^2"], "ZZi", ["2*i", "2*i"]],
    [["1/(1 + i)"], "QQi", ["1/2 - i/2"]],
    [["x", "sqrt(2)", "i"], "QQi[sqrt(2)][x]", ["x", "sqrt(2)", "i"]],
    [["g", "h", "i"], "ZZ[g,h,i]", ["g", "h", "i"]],
    [["j*sqrt(-1)"], "ZZi[j]", ["sqrt(-1)*j"]],
    [["1/x", "y/2"], "QQ(x,y)", ["1/x", "y/2"]],
    [["(x^2 - 1)/(2 - 2*x)"], "QQ[x]", ["-x/2 - 1/2"]],
    [["1/(1 - x)", "x^-2"], "QQ(x)", ["-1/(x - 1)", "1/x^2"]],
    [["1/(2*x + i)"], "QQi(x)", ["1/(2*x + i)"]],
  ])("%j lies in %s", (texts, name, printed) => {
    const { ring, elements } = infer(...texts);
    expect([String(ring), elements.map(ring.format)]).toEqual([name, printed]);
    expect(parseRing(name)).toBe(ring);
    expect(infer(...printed).ring).toBe(ring);
  });

  test("a large square that hides under a root is still seen through", () => {
    const [p, q] = [2n ** 61n - 1n, 2n ** 89n - 1n];
    expect(infer(`sqrt(${p * p * q}) - ${p}*sqrt(${q})`).elements).toEqual([0n]);
    const { ring, elements } = infer(`sqrt(${p * p * q})`);
    expect(ring.equals(ring.parse(`${p}*sqrt(${q})`), elements[0])).toBe(true);
    expectError(() => ring.parse(`sqrt(${p})`), "ring-mismatch");
  });

  test.each([
    ["sqrt(x)", "unsupported"],
    ["sqrt(1 + sqrt(2))", "unsupported"],
    ["2^(1/3)", "unsupported"],
    ["1/(sqrt(8) - 2*sqrt(2))", "division-by-zero"],
    ["1/(x - x)", "division-by-zero"],
  ])("%s is %s", (text, code) => expectError(() => infer(text), code));
});

test.each([
  ["ZZi", "QQ", "QQi"],
  ["QQ[sqrt(2)]", "QQ[sqrt(3)][x]", "QQ[sqrt(2),sqrt(3)][x]"],
  ["QQ(a)", "ZZ[x]", "QQ(a)[x]"],
  ["QQ(a)", "ZZi[a]", "QQi(a)"],
  ["GF(4)", "GF(2)[x]", "GF(2)[w]/(w^2+w+1)[x]"],
  ["ZZ[w]/(w^2+5)", "QQ", "QQ[w]/(w^2+5)"],
  ["RR(30)", "QQ[sqrt(2)]", "RR(30)"],
  ["RR(30)", "QQi", "CC(30)"],
  ["CC(30)", "RR(20)[x]", "CC(20)[x]"],
])("%s and %s mix in %s", (a, b, common) => {
  expect(String(commonRing(parseRing(a), parseRing(b)))).toBe(common);
  expect(String(commonRing(parseRing(b), parseRing(a)))).toBe(common);
});

test.each([
  ["GF(4)", "GF(8)"],
  ["GF(5)", "QQi"],
  ["GF(5)(x)", "QQ(x)"],
  ["QQ[w]/(w^2-2)", "QQ[w]/(w^2-3)"],
  ["QQ[w]/(w^2-2)", "QQ[sqrt(2)]"],
  ["RR(20)", "GF(7)"],
  ["RR(20)", "QQ(x)"],
  ["RR(20)", "QQ[w]/(w^2-2)"],
])("%s and %s do not mix", (first, second) => {
  const [a, b] = [parseRing(first), parseRing(second)];
  expect(() => commonRing(a, b)).toThrow(`${a} and ${b} have no common ring`);
  expectError(() => commonRing(b, a), "ring-mismatch");
});

test("each field of fractions has one form", () => {
  expect([fractionField(ZZ), fractionField(ZZi), fractionField(GF(7))]).toEqual([QQ, QQi, GF(7)]);
  for (const name of ["ZZ[a,x]", "QQ[a,x]", "QQ(a)[x]", "ZZ[a][x]"])
    expect(fractionField(parseRing(name))).toBe(parseRing("QQ(a,x)"));
  expect(String(fractionField(parseRing("ZZ[w]/(w^2+5)[x]")))).toBe("QQ[w]/(w^2+5)(x)");
  expectError(() => fractionField(Zmod(6)), "undefined-over-ring");
  expectError(() => parseRing("RR(9)(x)"), "unsupported");
});

describe("quotients", () => {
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

  test.each([
    ["QQ[w]/(w^2+w+1)", "w", "-w - 1"],
    ["QQ[w]/(w^3-3*w-1)", "w^2", "w^2"],
    ["QQ[w]/(w^4+1)", "w", "-w^3"],
    ["QQi[sqrt(2)]", "sqrt(2) + sqrt(-2)", "sqrt(2) - sqrt(2)*i"],
    ["QQi(x)", "i/(x + i)", "-i/(x - i)"],
    ["CC(5)", "1.5 + i", "1.5 - i"],
  ])("in %s, the conjugate of %s is %s", (name, text, expected) => {
    const ring = parseRing(name);
    expect(ring.format(conjugate(ring, ring.parse(text)))).toBe(expected);
  });

  test("a conjugate that depends on the root is an error", () => {
    const ring = parseRing("QQ[w]/(w^3-2)");
    expectError(() => conjugate(ring, ring.parse("w")), "undefined-over-ring");
  });
});

describe("decimals", () => {
  test.each([
    ["2/3", 5, "0.66667"],
    ["-1/8", 2, "-0.13"],
    ["1/8 - 1/10^50", 2, "0.12"],
    ["999999/1000", 4, "1000"],
    ["123456", 2, "1.2e+5"],
    ["1/7^30", 3, "4.44e-26"],
    ["(sqrt(2) - 1)^100", 11, "5.2775391807e-39"],
    ["sqrt(10^40 + 1) - 10^20", 3, "5e-21"],
  ])("%s to %d digits is %s", (text, digits, expected) => {
    expect(String(toDecimal(infer(text).elements[0], { digits }))).toBe(expected);
    expect(String(RR(digits).parse(text))).toBe(expected);
  });

  test("RR and CC are marked inexact, and ignore decimal.js's global settings", () => {
    Decimal.set({ precision: 3, rounding: Decimal.ROUND_DOWN });
    try {
      const field = RR(17);
      expect(String(field.div(field.from(2), field.from(new Decimal(3))))).toBe("0.66666666666666667");
    } finally {
      Decimal.set({ defaults: true });
    }
    expect([RR(9), CC(9), parseRing("RR(9)[x]"), QQi].map((ring) => ring.isExact)).toEqual([false, false, false, true]);
    expect(String(CC(5).parse("1/(1 + 2*i) + sqrt(-2)"))).toBe("0.2 + 1.0142*i");
    expect(String(parseRing("RR(4)[x]").parse("(x + 1/3)*sqrt(2)"))).toBe("1.414*x + 0.4713");
    expectError(() => RR(9).parse("i"), "ring-mismatch", /CC\(9\)/);
    expectError(() => RR(9).div(RR(9).one, RR(9).zero), "division-by-zero");
    for (const base of [2, "0.5"]) expectError(() => RR(5).pow(RR(5).from(base), 10n ** 20n), "too-large");
    expectError(() => RR(0), "invalid-argument");
    expectError(() => RR(10 ** 7), "too-large");
  });

  test("repeating decimals and mixed numbers", () => {
    const values = ["7/12", "-22/7", "5", "1/2^20"].map(QQ.from);
    expect(values.map(toRepeatingDecimal)).toEqual(["0.58(3)", "-3.(142857)", "5", "0.00000095367431640625"]);
    expect(values.map(toMixedNumber)).toEqual(["7/12", "-3 1/7", "5", "1/1048576"]);
    expectError(() => toRepeatingDecimal(QQ.from("1/2017")), "too-large");
  });

  test("the nearest fraction is the best of all with such a denominator", () => {
    expect([0.1 + 0.2, -1 / 3, 1e-9, 0].map((x) => String(nearestFraction(x)))).toEqual([
      "3/10",
      "-1/3",
      "1/1000000000",
      "0",
    ]);
    expect(String(nearestFraction(Math.PI, { tolerance: 0.01 }))).toBe("22/7");
    for (const x of [Math.PI, -Math.E, 0.01]) {
      let best = Number.POSITIVE_INFINITY;
      for (let q = 1; q < 130; q++) {
        best = Math.min(best, Math.abs(Math.round(x * q) / q - x));
        const { numerator, denominator } = nearestFraction(x, { maxDenominator: q });
        expect(Math.abs(Number(numerator) / Number(denominator) - x)).toBe(best);
      }
    }
    expectError(() => nearestFraction(Number.NaN), "inexact-number");
  });
});
