import { rootsOf } from "@ringmat/algebraic";
import { ceil, Elementary, floor, toNumber } from "@ringmat/elementary";
import { fractionField, polynomialRing, QQ } from "@ringmat/ring";
import { Decimal } from "decimal.js";
import { expect, onTestFinished, test } from "vitest";
import { expectError } from "../../../test/support/assertions.ts";

test("rounding does not depend on the global settings of decimal.js", () => {
  const { minE, maxE } = Decimal;
  onTestFinished(() => void Decimal.set({ minE, maxE }));
  Decimal.set({ minE: -5, maxE: 5 });
  const below = "10^9 - pi/10^30";
  expect([floor(below), ceil(below), toNumber("2^-1075 - pi*2^-1300")]).toEqual([10n ** 9n - 1n, 10n ** 9n, 0]);
});

test("a root does not take the symbol i for the imaginary unit", () => {
  const polynomials = polynomialRing(fractionField(polynomialRing(QQ, "i")), "x");
  for (const text of ["x^2 - i^2 - 3", "x^3 - i^2 - 3"]) {
    const [root] = rootsOf(polynomials.parse(text));
    expect(Number(root)).toBeNaN();
    expectError(() => toNumber(root), "undefined-over-ring");
    expectError(() => Elementary.from(root), "ring-mismatch", /i is a symbol/);
  }
  const [constant] = rootsOf(polynomials.parse("x^3 - 2"));
  expect(toNumber(constant)).toBe(toNumber("2^(1/3)"));
});
