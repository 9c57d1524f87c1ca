import { adjugate, charpoly, det, inverse, nullspace, parseRing, rank, solve } from "@ringmat/ringmat";
import { describe, expect, test } from "vitest";
import { Random } from "./support/random.ts";
import { askPari, lacks, pariMatrix } from "./support/tools.ts";

/** Each claim is a name and a PARI/GP expression that must be true. */
function expectPariAgrees(claims) {
  const answers = askPari(claims.map(([, claim]) => claim));
  expect(claims.map(([name], k) => [name, answers[k]])).toEqual(claims.map(([name]) => [name, "1"]));
}

describe.skipIf(lacks("gp", "PARI/GP"))("PARI/GP agrees on seeded random matrices", () => {
  test.each(["ZZ", "QQ", "GF(2)", "GF(65521)", "GF(998244353)", "GF(2305843009213693951)"])("over %s", (name) => {
    const random = new Random(1);
    const claims = [];
    for (const n of [2, 3, 6, 13, 21, 45]) {
      const deficient = random.matrix(name, n, n - 1).mul(random.matrix(name, n - 1, n));
      for (const a of [random.matrix(name, n), random.matrix(name, n, n, 0.2), deficient]) {
        const [A, b] = [pariMatrix(a), random.matrix(name, n, 2)];
        claims.push(
          [`det ${n}`, `matdet(${A}) == ${a.ring.format(det(a))}`],
          [`rank ${n}`, `matrank(${A}) == ${rank(a)}`],
          [`charpoly ${n}`, `charpoly(${A}) == ${charpoly(a)}`],
        );
        if (n <= 21) claims.push([`adjugate ${n}`, `matadjoint(${A}, 1) == ${pariMatrix(adjugate(a))}`]);
        if (rank(a) < n) claims.push([`nullspace ${n}`, `${A} * ${pariMatrix(nullspace(a))} == 0`]);
        else {
          claims.push(
            [`inverse ${n}`, `${A}^-1 == ${pariMatrix(inverse(a))}`],
            [`solve ${n}`, `matsolve(${A}, ${pariMatrix(b)}) == ${pariMatrix(solve(a, b))}`],
          );
        }
      }
    }
    expectPariAgrees(claims);
  });

  // PARI's matdet fails modulo a composite, so the determinant is read off its division-free polynomial.
  test.each(["Zmod(12)", "Zmod(4294967296)", "ZZ[y]", "QQ[y]", "GF(3)[y]", "Zmod(6)[y]", "ZZ[a,b,c]"])(
    "over %s",
    (name) => {
      const random = new Random(2);
      const sizes = parseRing(name).variables ? [2, 3, 6] : [2, 3, 6, 25];
      const claims = sizes.flatMap((n) => {
        const a = random.matrix(name, n);
        const polynomial = `charpoly(${pariMatrix(a)}, x, 3)`;
        return [
          [`charpoly ${n}`, `${polynomial} == ${charpoly(a)}`],
          [`det ${n}`, `(-1)^${n} * polcoef(${polynomial}, 0, x) == ${a.ring.format(det(a))}`],
        ];
      });
      expectPariAgrees(claims);
    },
  );
});
