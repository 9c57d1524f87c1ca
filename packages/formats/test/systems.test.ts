// What other systems print, and entries as people write them.
import { readFileSync } from "node:fs";
import { parseMatrix } from "@ringmat/formats";
import { det, rref, solutions, solve } from "@ringmat/matrix";
import { parseRing } from "@ringmat/ring";
import { expect, test } from "vitest";
import { expectError } from "../../../test/support/assertions.ts";
import { brief } from "../../../test/support/storages.ts";

const tex = String.raw;

test.each([
  ["[1 2 ... \n 3 % a comment\n 4 5 6];", "1,2,3;4,5,6"],
  [">> A = [1,2;3,4]", "1,2;3,4"],
  ["ans =\n\n   1.0e+03 *\n\n    1.5000    0.0020\n   -1.0000         0\n", "1500,2;-1000,0"],
  ["A =\n\n   1.0000 + 2.0000i   3.0000 - 1.0000i\n", "1 + 2*i,3 - i"],
  ["Rational{Int64}[1//2 -3//4; 2im 1//2+1//3*im]", "1/2,-3/4;2*i,1/2 + i/3"],
  ["2×2 Matrix{Complex{Int64}}:\n 1+2im   0+0im\n 3-1im  -1+0im", "1 + 2*i,0;3 - i,-1"],
  ["array([[ 1.5,  2. ],\n       [-3. ,  4. ]], dtype=float32)", "3/2,2;-3,4"],
  ["[[1. +2.j  0.5-1.j ]\n [0. +0.j  3. +0.5j]]", "1 + 2*i,1/2 - i;0,3 + i/2"],
  ["[[Fraction(1, 3), np.float64(0.5)], [(1+2j), Decimal('0.1')]]", "1/3,1/2;1 + 2*i,1/10"],
  ["((1, 2), (3, 4))", "1,2;3,4"],
  ['[\n  [\n    1,\n    "1\\/2"\n  ],\n  ["1,234.5", -0.0],\n]', "1,1/2;2469/2,0"],
  ['{"name": "A", "data": [[9007199254740993, 1e-3]]}', "9007199254740993,1/1000"],
  ["Matrix([\n[x**2, sqrt(2)*I],\n[Rational(1, 2), -x + 1]])", "x^2,sqrt(2)*i;1/2,-x + 1"],
  ["Matrix([1, 2])", "1;2"],
  ["⎡1  λ⎤\n⎢    ⎥\n⎣ⅈ  4⎦", "1,lambda;i,4"],
  ["matrix(GF(7), 2, 2, [1, 2, 3, 8])", "1,2;3,1"],
  ["[     x -x + 1]\n[   1/2      I]", "x,-x + 1;1/2,i"],
  ["%1 = \n[1 I]\n\n[2 3]\n", "1,i;2,3"],
  ["[1, I; 2, 1.0000000000000000000 E-5]", "1,i;2,1/100000"],
  ["[Mod(3, 7), Mod(5, 7)*x; 8, 0]", "3,5*x;1,0"],
  ["[1, 2]~", "1;2"],
  ["[I 1; 1 I]", "I,1;1,I"],
  ["[2i 3j]", "2*i,3*j"],
  [
    tex`Out[3]= {{a b, Sqrt[8]}, {1.5*^3, 2 I \[Lambda] (1 + x)}} // MatrixForm`,
    "a*b,2*sqrt(2);1500,2*i*lambda*x + 2*i*lambda",
  ],
  [
    tex`$$A = \left[\begin{matrix} \tfrac12 & -xy^2 \\[2pt] \sqrt2 a_{12} & 0.\overline{3} \\ \end{matrix}\right].$$`,
    "1/2,-x*y^2;sqrt(2)*a_12,1/3",
  ],
  [tex`\frac{1}{2}\begin{bmatrix*}[r] 1{,}5 & 1\,000 \\ \phantom{-}2 & x\frac{2}{3} \end{bmatrix*}`, "3/4,500;1,x/3"],
  ["[1½ −¾ 2×3 x⁻¹; √8 2√3·α₁ ２ ¹⁄₃]", "3/2,-3/4,6,1/x;2*sqrt(2),2*sqrt(3)*alpha_1,2,1/3"],
  ["[0.1(6), 2.(142857), 5 %, x**2, 0.5(x), 1//2*3]", "1/6,15/7,1/20,x^2,x/2,3/2"],
  ["[constructor toString valueOf]", "constructor,toString,valueOf"],
  ["```\n1 2\n3 4\n```", "1,2;3,4"],
  ["1 2; 3 4", "1,2;3,4"],
  ["| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |", "1,2;3,4"],
  ["|1 -2|\n|3  4|", "1,-2;3,4"],
])("reads %j", (text, expected) => {
  expect(brief(parseMatrix(text))).toBe(expected);
});

test.each([
  ["[[0 1 ... 8 9]\n [1 2 ... 9 0]]", "syntax", /left out/],
  ["array([[1, 2],\n ...,\n [3, 4]])", "syntax", /left out/],
  ["[[1, NaN]]", "syntax", /column 2/],
  ["[[1, null]]", "syntax", /null/],
  ["[0.333... 1]", "syntax", /left out/],
  ["Matrix([[1, 2], [3, 4]", "syntax", /cut short/],
  ["Matrix([[1, 2]]).T", "syntax", /expected the end/],
  ["[1 2; 3 4]'", "syntax", /./],
  ["[1 2] [3 4] x", "syntax", /brackets/],
  ["3×2 Matrix{Int64}:\n 1 2\n 3 4", "syntax", /announces/],
  [" Columns 1 through 2\n 1 2\n Column 3\n 5", "syntax", /columns at a time/],
  ["⎡ 2   2⎤\n⎣x   y ⎦", "syntax", /several lines/],
  [tex`\begin{pmatrix} 1 & 2`, "syntax", /cut short/],
  [tex`\begin{pmatrix} 1 & \\ 2 & 3 \end{pmatrix}`, "syntax", /Row 1, column 2.*empty/],
  [tex`\begin{pmatrix} 1 2 \end{pmatrix}`, "syntax", /side by side/],
  [tex`\begin{pmatrix} 1 & \cdots \end{pmatrix}`, "syntax", /no exact entry/],
  [tex`\begin{pmatrix} 1 \end{pmatrix}^{-1}`, "syntax", /nothing after/],
  [tex`I - \begin{pmatrix} 1 \end{pmatrix}`, "syntax", /before the matrix/],
  [tex`\begin{pmatrix} \sin x \end{pmatrix}`, "unsupported", /sin/],
  [tex`\begin{pmatrix} 2\frac12 \end{pmatrix}`, "ambiguous-input", /mixed number/],
  ["{{Sin[x]}}", "unsupported", /Sin/],
  ["[__proto__]", "syntax", /unexpected/],
  ["[Mod(1, 5), Mod(1, 7)]", "ring-mismatch", /5 and 7/],
  ['{"version": 2, "ring": "ZZ"}', "unsupported", /version/],
  ['{"version": 1, "ring": "ZZ", "rows": 2, "cols": 1, "entries": [["1"]]}', "syntax", /2 rows/],
  ['{"version": 1, "ring": "ZZ", "rows": 1', "syntax", /cut short/],
  ["[9^9^9^9]", "too-large", /limit/],
  ["[(a+b+c+d)^9999]", "too-large", /limit/],
  ["%%MatrixMarket matrix coordinate real general\n1000000000 1000000000 0", "too-large", /limit/],
])("refuses %j as %s", (text, code, message) => {
  expectError(() => parseMatrix(text), code, message);
});

test("deep brackets and many large entries are too large", () => {
  for (const piece of ["[", "(", "{", "[\n", "-", "2^"])
    expectError(() => parseMatrix(`[${piece.repeat(20_000)}1]`), "too-large");
  for (const entry of ["2^999999 ", "1e99999 "])
    expectError(() => parseMatrix(`[${entry.repeat(10_000)}]`), "too-large", /together/);
});

test("an error knows its place in the whole input", () => {
  const text = "[1 2\n 3 4$5]";
  expect(() => parseMatrix(text)).toThrow(expect.objectContaining({ source: { text, offset: text.indexOf("$") } }));
});

test("a bar is kept, and parts A from b", () => {
  for (const text of ["[2 0 | 4; 0 1 | 3]", tex`\begin{array}{rr|r} 2 & 0 & 4 \\ \hline 0 & 1 & 3 \end{array}`]) {
    const a = parseMatrix(text);
    expect([brief(solve(a)), String(rref(a).matrix)]).toEqual(["2;3", "[1  0 | 2]\n[0  1 | 3]"]);
  }
  expectError(() => solutions(parseMatrix("[1 2]")), "invalid-argument", /right-hand side/);
});

test("coordinate files stay sparse", () => {
  const a = parseMatrix("%%MatrixMarket matrix coordinate integer general\n1000000 1000000 2\n7 9 1\n7 9 2");
  expect(a.toTriples()).toEqual([[6, 8, 3n]]);
});

// The answers of these cases are model-labelled.
const cases = readFileSync(new URL("../../../test/fixtures/inputs.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n");

test.each(cases.map((line) => JSON.parse(line)))(
  "the case: $name",
  ({ op, text, encoding, ring, expect: expected }) => {
    const read = () => parseMatrix(encoding ? Buffer.from(text, encoding) : text, { ring: ring && parseRing(ring) });
    if (expected.error) return expectError(read, expected.error);
    const a = read();
    if (op === "det") return expect(String(det(a))).toBe(expected);
    return expect(a.toStrings()).toEqual(expected.map((row) => row.map((entry) => a.ring.format(a.ring.parse(entry)))));
  },
);
