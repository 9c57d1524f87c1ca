import {
  abs,
  CC,
  ceil,
  compare,
  Elementary,
  eigen,
  floor,
  fromDouble,
  GF,
  Matrix,
  matrix,
  nullspace,
  parseMatrix,
  parseRing,
  QQ,
  QQbar,
  RR,
  round,
  sign,
  singularValues,
  toNumber,
  ZZ,
} from "@ringmat/ringmat";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const codeOf = (run) => {
  try {
    return run();
  } catch (error) {
    return error.code;
  }
};
const options = { seed: 1, numRuns: 300 };
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
const REAL_RINGS = [
  "QQ",
  "QQi",
  "QQ[sqrt(2)]",
  "QQ[x]",
  "QQ[x,y]",
  "QQ(x)",
  "QQ[w]/(w^3-2)",
  "QQbar",
  "Elementary",
  "RR(20)",
  "CC(20)",
];

describe.each(REAL_RINGS)("over %s", (name) => {
  const ring = parseRing(name);

  test("< and Number go by value, and text stays exact", () => {
    const [ten, nine, fraction] = ["10", "9", "-7/2"].map((text) => ring.parse(text));
    expect([ten < nine, ten > nine, Number(fraction), toNumber(fraction)]).toEqual([false, true, -3.5, -3.5]);
    expect([`${fraction}`, "".concat(fraction), fraction + String()]).toEqual(new Array(3).fill(ring.format(fraction)));
  });

  test("a tie has its floor, ceiling, rounding, sign and absolute value", () => {
    const x = ring.parse("-7/2");
    expect([floor(x), ceil(x), round(x), round(ring.neg(x)), sign(x), compare(x, "-3.5")]).toEqual([
      -4n,
      -3n,
      -4n,
      4n,
      -1,
      0,
    ]);
    expect(ring.equals(abs(x), ring.neg(x))).toBe(true);
  });
});

test.each(["QQ", "ZZi", "QQ[x]", "QQbar", "RR(400)"])(
  "over %s, a long integer stays whole for BigInt, and is a number for the rest",
  (name) => {
    const sizes = [5n, 2n ** 53n, 2n ** 53n + 1n, 9n * 10n ** 29n, 10n ** 30n, 10n ** 30n + 1n, 10n ** 320n];
    const integers = sizes.flatMap((n) => [n, -n]);
    const elements = integers.map((n) => parseRing(name).from(n));
    expect(elements.map((x) => [BigInt(x), Number(x), x * 1, Math.abs(x), `${x}`])).toEqual(
      integers.map((n) => [n, Number(n), Number(n), Math.abs(Number(n)), `${n}`]),
    );
    const order = (list) => list.flatMap((a) => list.map((b) => [a < b, a <= b]));
    expect(order(elements)).toEqual(order(integers));
  },
);

test("decimal.js itself is left as it is", () => {
  RR(5).from(1);
  expect([Symbol.toPrimitive in new Decimal(1), RR(5).from(1) instanceof Decimal]).toEqual([false, true]);
});

test("a double comes back from its exact value", () => {
  expect(String(fromDouble(0.1))).toBe("3602879701896397/36028797018963968");
  fc.assert(
    fc.property(doubles, (x) => toNumber(fromDouble(x)) === x),
    options,
  );
  expect([Number.NaN, 1 / 0, "1"].map((x) => codeOf(() => fromDouble(x)))).toEqual([
    "inexact-number",
    "inexact-number",
    "invalid-argument",
  ]);
  for (const rounded of [0.1 + 0.2, 2 ** 60]) expect(() => QQ.from(rounded)).toThrow(/fromDouble/);
});

test("a rational rounds as JavaScript rounds its decimal, from the subnormals to infinity", () => {
  const texts = fc
    .tuple(fc.bigInt(-(10n ** 40n), 10n ** 40n), fc.integer({ min: -370, max: 290 }))
    .map(([digits, power]) => `${digits}.0e${power}`);
  fc.assert(
    fc.property(texts, (text) => toNumber(QQ.from(text)) === Number(text)),
    { ...options, numRuns: 3000 },
  );
});

test.each([
  ["1 + 2^-53", 1, 1 + 2 ** -52],
  ["2^53 + 3", 2 ** 53 + 4, 2 ** 53 + 4],
  ["2^-1075", 0, 5e-324],
  ["2^1024 - 2^970", Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY],
])("the tie %s goes to the even double, and a hair decides otherwise", (tie, even, above) => {
  for (const ring of [QQ, Elementary]) expect(Number(ring.parse(tie))).toBe(even);
  for (const hair of ["sqrt(2)", "2^(1/3)", "exp(1)"]) {
    expect(toNumber(`(${tie})*(1 + ${hair}/10^90)`)).toBe(above);
    expect(toNumber(`(${tie})*(1 - ${hair}/10^90)`)).toBeLessThan(above);
  }
});

test("square roots round as Math.sqrt does, which is correct", () => {
  fc.assert(
    fc.property(fc.nat(1e6), (n) => Number(matrix([[`sqrt(${n})`]]).at(0, 0)) === Math.sqrt(n)),
    options,
  );
  expect(Number(matrix([["x", "sqrt(2)"]]).at(0, 1))).toBe(Math.SQRT2);
  expect([toNumber("pi"), toNumber("e"), toNumber("log(2)"), toNumber("exp(-10^6)"), toNumber("-exp(10^6)")]).toEqual([
    Math.PI,
    Math.E,
    Math.LN2,
    0,
    -1 / 0,
  ]);
});

test("numbers that agree to many digits are ordered, and equal ones in different rings are equal", () => {
  const [, { value: golden }] = eigen(parseMatrix("[1 1; 1 0]"));
  const [{ value: plastic }] = eigen(parseMatrix("[0 0 1; 1 0 1; 0 1 0]"));
  expect([
    compare(golden, QQbar.parse("2*cos(pi/5)")),
    compare(plastic, "root(x^3 - x - 1, 1)"),
    compare("sqrt(5 + 2*sqrt(6))", "sqrt(2) + sqrt(3)"),
    compare("sqrt(10^200 + 1)", 10n ** 100n),
    compare(RR(200).parse("sqrt(2)"), RR(20).parse("sqrt(2)")),
    compare(fromDouble(Math.PI), "pi"),
    compare(new Decimal("1e1000000000"), "pi"),
  ]).toEqual([0, 0, 0, 1, 1, -1, 1]);
  expect([floor(plastic), Number(plastic), plastic < golden]).toEqual([1n, 1.324717957244746, true]);
});

test.each([
  ["exp(pi*sqrt(163))", 262537412640768743n, 262537412640768744n, 262537412640768744n],
  ["sqrt(10^200 - 1)", 10n ** 100n - 1n, 10n ** 100n, 10n ** 100n],
  ["-exp(-10^6)", -1n, 0n, 0n],
  ["4*atan(1/5) - atan(1/239) - pi/4 - 1/2", -1n, 0n, -1n],
  ["cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) + 1/2", 1n, 1n, 1n],
])("%s has its floor, ceiling and rounding", (text, ...expected) => {
  for (const x of [text, Elementary.parse(text)]) expect([floor(x), ceil(x), round(x)]).toEqual(expected);
});

test("what is not real has no order, and is NaN as a number", () => {
  const [{ value: imaginary }] = eigen(parseMatrix("[0 -1; 1 0]"));
  const values = [
    ...["i", "x", "sqrt(-2)", "cos(x)", "exp(i)"].map((text) => matrix([[text]]).at(0, 0)),
    GF(2, 3).parse("w"),
    CC(5).parse("i"),
    imaginary,
  ];
  for (const value of [...values, "x + 1"]) {
    expect([Number(value), ...[sign, floor, toNumber].map((f) => codeOf(() => f(value)))]).toEqual([
      Number.NaN,
      ...new Array(3).fill("undefined-over-ring"),
    ]);
  }
  expect([abs("1 + i"), abs(imaginary), abs(CC(5).parse("3 + 4*i"))].map(String)).toEqual(["sqrt(2)", "1", "5"]);
  expect([codeOf(() => floor("exp(10^9)")), codeOf(() => sign({}))]).toEqual(["too-large", "invalid-argument"]);
});

test("a matrix goes from doubles and to them", () => {
  const values = Float64Array.of(0.1, 1e300, 0.1 + 0.2, -5e-324);
  expect(Matrix.fromDoubles(2, 2, values).toNumbers().flat()).toEqual([...values]);
  expect(Matrix.fromDoubles(2, 2, values, { order: "column" }).at(0, 1)).toEqual(fromDouble(0.1 + 0.2));
  expect(() => parseMatrix("[1 x]").toNumbers()).toThrow("Entry [0][1]: x is no real number.");
});

describe("an eigenvalue is a scalar", () => {
  test.each([
    ["[2 1; 1 2]"],
    ["[1 1; 1 0]"],
    ["[0 -1; 1 0]"],
    ["[0 0 1; 1 0 1; 0 1 0]"],
    ["[0 0 sqrt(2); 1 0 1; 0 1 0]"],
    ["[0 0 i; 1 0 1; 0 1 0]"],
    ["[a b; c d]"],
    ["[a 1; 0 2]"],
    ["[0 0 a; 1 0 1; 0 1 0]"],
    ["[cos(x) -sin(x); sin(x) cos(x)]"],
    ["[0 1; pi sin(1)]"],
    ["[1 2; 0 3]", "GF(7)"],
    ["[0 0 1; 1 0 1; 0 1 0]", "GF(2)"],
    ["[0 w; 1 1]", "GF(4)"],
    ["[0 w; 1 0]", "QQ[w]/(w^3-2)"],
  ])("of %s %s", (text, ring) => {
    const a = parseMatrix(text, { ring: ring && parseRing(ring) });
    for (const { value, vectors } of eigen(a)) {
      expect(a.mul(vectors).equals(vectors.scale(value))).toBe(true);
      expect(a.mul(vectors).equals(vectors.scale(value).add(1))).toBe(false);
    }
  });

  test("the roots of one polynomial stay apart", () => {
    const a = parseMatrix("[0 0 1; 1 0 1; 0 1 0]");
    const spaces = eigen(a);
    const values = matrix([spaces.map(({ value }) => value)]);
    expect([compare(values.sum(), 0), compare(values.product(), 1)]).toEqual([0, 0]);
    expect(nullspace(a.sub(Matrix.identity(ZZ, 3).scale(spaces[1].value))).cols).toBe(1);
    expect(codeOf(() => spaces[0].vectors.column(0).scale(spaces[1].value))).toBe("ring-mismatch");
    expect(
      String(
        RR(5).from(
          singularValues(
            matrix([
              [3, 0],
              [4, 5],
            ]),
          )[1],
        ),
      ),
    ).toBe("2.2361");
  });
});
