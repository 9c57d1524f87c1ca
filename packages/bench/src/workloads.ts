import {
  type AlgebraicNumber,
  eigen,
  factor,
  formatMatrix,
  inverse,
  jordan,
  Matrix,
  matrix,
  polynomialRing,
  ZZ,
} from "@ringmat/ringmat";

/** One job, for ringmat and for PARI/GP. Preparing it is not timed. */
export interface Workload {
  readonly name: string;
  prepare(): {
    /** Does the job, and gives a way to sum up the answer afterwards. */
    run(): () => string;
    /** In GP, `job` is timed on the input `a`, and `summary` sums up its result `r`. */
    readonly pari: { readonly input: string; readonly job: string; readonly summary: string };
  };
}

function grid<T>(size: number, entryAt: (i: number, j: number) => T): T[][] {
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entryAt(i, j)));
}

function symbolicInverse(size: number): Workload {
  return {
    name: `inverse-symbols-${size}`,
    prepare() {
      const names = grid(size, (i, j) => `a${i}_${j}`);
      const point = names.flat().map((name, k): [string, number] => [name, (k ** 3 + 1) % 101]);
      const a = matrix(names);
      const values = `[${point.map(([name]) => name)}], [${point.map(([, value]) => value)}]`;
      return {
        run() {
          const result = inverse(a);
          return () => result.substitute(Object.fromEntries(point)).toStrings().flat().join(", ");
        },
        // GP's own inverse takes over a minute here, so it is spared the reduction to lowest terms.
        pari: {
          input: `[${names.join(";")}]`,
          job: "[matadjoint(a, 1), matdet(a)]",
          summary: `r = substvec(r, ${values}); concat(Vec(r[1]~))~/r[2]`,
        },
      };
    },
  };
}

function factoring(name: string, text: string): Workload {
  return {
    name,
    prepare() {
      const p = polynomialRing(ZZ, "x").parse(text);
      return {
        run() {
          const { factors } = factor(p);
          return () => factors.map(({ factor }) => factor.degree).join(", ");
        },
        pari: { input: text, job: "factor(a)", summary: "vecsort(apply(poldegree, r[, 1]~))" },
      };
    },
  };
}

/** PARI/GP has no exact eigenvectors, so its job is the factored characteristic polynomial and rounded eigenvectors. */
function spectrum(name: string, size: number, valuesOf: (a: Matrix) => AlgebraicNumber[]): Workload {
  return {
    name,
    prepare() {
      const a = Matrix.random(ZZ, size, size, { seed: 1 });
      return {
        run() {
          const values = valuesOf(a);
          return () =>
            values
              .flatMap((value) => (value.isReal ? [Math.round(1e6 * value.approximate(20).re.toNumber())] : []))
              .join(", ");
        },
        pari: {
          input: formatMatrix(a, { format: "pari" }),
          job: "[factor(charpoly(a)), mateigen(a, 1)]",
          summary: "vecsort([round(10^6*real(z)) | z <- r[2][1], imag(z) == 0])",
        },
      };
    },
  };
}

export const WORKLOADS: readonly Workload[] = [
  symbolicInverse(5),
  factoring("factor-cyclotomic-105", "x^105 - 1"),
  spectrum("jordan-5", 5, (a) => jordan(a).blocks.map(({ eigenvalue }) => eigenvalue)),
  spectrum("eigen-30", 30, (a) => eigen(a).map(({ value }) => value)),
];
