import { GF, parseRing, QQ, toDecimal, toFraction, toJSBI, ZZ } from "@ringmat/ring";
import { Decimal } from "decimal.js";
import Fraction from "fraction.js";
import JSBI from "jsbi";
import { expect, test } from "vitest";
import { expectError } from "../../../test/support/assertions.ts";

test.each([
  ["QQ", "0.8", "4/5"],
  ["QQ", "1e-20", "1/100000000000000000000"],
  ["QQ", " -12/6 ", "-2"],
  ["QQ", ".5 + 2.", "5/2"],
  ["QQ", "1/2/3", "1/6"],
  ["QQ", "1/2*3", "3/2"],
  ["QQ", "2^-2", "1/4"],
  ["ZZ", "2^3^2", "512"],
  ["ZZ", "-2^2", "-4"],
  ["ZZ", "2**3 - -1", "9"],
  ["ZZ", "1/2 + 0.5", "1"],
  ["ZZ", "(-1)^(10^30 + 1)", "-1"],
  ["ZZ", "007", "7"],
  ["GF(7)", "1/2", "4"],
  ["GF(7)", "-0.25", "5"],
  ["GF(7)", "2^8", "4"],
  ["Zmod(26)", "1/3", "9"],
  ["ZZ[x]", "(x^2 - 1)/(x - 1)", "x + 1"],
  ["ZZ[x]", "2x - 3(x + 1)(x - 1)", "-3*x^2 + 2*x + 3"],
  ["QQ[x,y]", "(x - y)^2/4", "x^2/4 - x*y/2 + y^2/4"],
  ["ZZ[a,d][x]", "x^2 - a*x - d*x + (a - d)*x^3 - a + 1", "(a - d)*x^3 + x^2 - (a + d)*x - a + 1"],
  ["Zmod(4)[x]", "1/(1 + 2*x)", "2*x + 1"],
  ["Zmod(6)[x,y]", "(2*x + 2)*3*y", "0"],
  ["ZZ[constructor,e,pi]", "constructor*e - pi", "constructor*e - pi"],
])("%s reads %s as %s", (name, text, expected) => {
  const ring = parseRing(name);
  expect(ring.format(ring.parse(text))).toBe(expected);
});

test.each([
  ["QQ", "", "syntax"],
  ["QQ", "1 2", "syntax"],
  ["QQ", "1.2.3", "syntax"],
  ["QQ", "(1", "syntax"],
  ["QQ", "1 +", "syntax"],
  ["QQ", "NaN", "syntax"],
  ["QQ", "0x10", "syntax"],
  ["QQ", "1_000", "syntax"],
  ["QQ", "1/0", "division-by-zero"],
  ["QQ", "0^-1", "division-by-zero"],
  ["GF(7)", "1/0", "division-by-zero"],
  ["GF(7)", "1/7", "not-invertible"],
  ["Zmod(6)", "1/2", "not-invertible"],
  ["Zmod(6)", "0.5", "not-invertible"],
  ["ZZ", "1/2", "ring-mismatch"],
  ["ZZ[x]", "y", "ring-mismatch"],
  ["QQ[x]", "1/x", "ring-mismatch"],
  ["QQ[x]", "1/2x", "ambiguous-input"],
  ["QQ[x]", "sin(x)", "unsupported"],
  ["QQ[x]", "2^x", "unsupported"],
  ["ZZ", "9^9^9^9", "too-large"],
  ["QQ", "1e999999999", "too-large"],
  ["ZZ[x]", "x^(10^9)", "too-large"],
  ["ZZ[a,b,c,d]", "(a+b+c+d)^9999", "too-large"],
])('%s refuses "%s" as %s', (name, text, code) => {
  expectError(() => parseRing(name).parse(text), code);
});

test("deep nesting is refused, and a long flat sum is not", () => {
  expectError(() => ZZ.parse("(".repeat(20000)), "too-large");
  expectError(() => ZZ.parse(`${"-".repeat(20000)}1`), "too-large");
  expect(ZZ.parse(`1${"+1".repeat(50000)}`)).toBe(50001n);
});

test("a number is taken only where it is what was written", () => {
  expect([0.1, -2.5e-7, 1e-9, 0.123456789012345, 2 ** 53 - 1, -0].map((n) => String(QQ.from(n)))).toEqual([
    "1/10",
    "-1/4000000",
    "1/1000000000",
    "24691357802469/200000000000000",
    "9007199254740991",
    "0",
  ]);
  for (const n of [0.1 + 0.2, 1 / 3, 2 ** 60, 1e21, Number.NaN, Number.POSITIVE_INFINITY]) {
    expectError(() => QQ.from(n), "inexact-number");
  }
  for (const value of [null, undefined, true, {}, [1], () => 1, Symbol("x")]) {
    expectError(() => QQ.from(value), "invalid-argument");
  }
});

test("Fraction, Decimal and JSBI values go in and come out exactly", () => {
  const [n, d] = [-(3n ** 200n), 2n ** 300n];
  const value = QQ.parse(`${n}/${d}`);
  expect(QQ.from(new Fraction(n, d))).toEqual(value);
  expect(toFraction(value).equals(new Fraction(n, d))).toBe(true);
  expect(QQ.from(toDecimal(value))).toEqual(value);
  expect(toDecimal(QQ.parse("-1/8")).toString()).toBe("-0.125");
  expect(String(QQ.from(new Decimal("1.000000000000000000000000000001e-5")))).toBe(`${10n ** 30n + 1n}/${10n ** 35n}`);
  expect(ZZ.from(JSBI.BigInt(String(n)))).toBe(n);
  expect(toJSBI(n).toString()).toBe(String(n));
  expect(ZZ.from(toJSBI(0n))).toBe(0n);
  expect(GF(7).from(new Fraction(1, 2))).toBe(4n);
  expectError(() => toDecimal(QQ.parse("1/3")), "inexact-number");
  expectError(() => QQ.from(new Decimal(Number.NaN)), "inexact-number");
  expectError(() => toJSBI(QQ.parse("1/3")), "ring-mismatch");
});

test("a ring's name may have spaces and powers, and a wrong one is refused", () => {
  expect(String(parseRing(" GF(2^61 - 1) [ x, y ]"))).toBe("GF(2305843009213693951)[x,y]");
  for (const text of ["", "Z", "GF", "GF(7", "ZZ[x", "ZZ[x)", "ZZ x", "constructor"])
    expectError(() => parseRing(text), "syntax");
  for (const text of ["ZZ[]", "ZZ[x,x]", "ZZ[x][x]", "ZZ[1x]", "GF(6)"])
    expectError(() => parseRing(text), "invalid-argument");
});
