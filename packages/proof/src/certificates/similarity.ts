// The checks that rest on the Frobenius form. An eigenvalue is named by a polynomial, so that no field is extended.

import { type Field, isEuclideanDomain, polynomialRing, type Ring } from "@ringmat/ring";
import { hasFunctions, layersOf } from "@ringmat/ring/internal";
import { areEqual, demand, everyEntry, type Grid, gridOf, readElement, readFields, readGrid, times } from "./grid.ts";
import { type Check, demandSquare, overFractions, readUnimodular } from "./witnesses.ts";

/** Polynomials over the matrix's field, in a variable that it does not have. */
class Polynomials {
  readonly ring: Ring;
  readonly x: unknown;
  readonly #divRem: (a: unknown, b: unknown) => readonly unknown[];

  constructor(field: Field, variable: unknown) {
    demand(typeof variable === "string", "The variable must be a name.");
    // Among functions any name may be a symbol, so that no variable is surely new.
    demand(!hasFunctions(layersOf(field).constants), "These claims are not checked over a field of functions.");
    const ring: Ring = polynomialRing(field, variable);
    demand(isEuclideanDomain(ring), `${ring} has no division with remainder.`);
    [this.ring, this.x] = [ring, ring.parse(variable)];
    this.#divRem = (a, b) => ring.divRem(a, b);
  }

  divides(divisor: unknown, multiple: unknown): boolean {
    return this.ring.isZero(this.#divRem(multiple, divisor)[1]);
  }

  /** Makes the monic polynomial with these lower coefficients. */
  monic(lower: readonly unknown[]): unknown {
    const { ring } = this;
    return lower.reduceRight(
      (total, coefficient) => ring.add(ring.mul(total, this.x), ring.from(coefficient)),
      ring.one,
    );
  }

  /** Tells whether no root is repeated: the polynomial then shares none with its derivative. */
  isSeparable(polynomial: unknown): boolean {
    const { ring } = this;
    let [derivative, rest] = [ring.zero, polynomial];
    for (let k = 0n; !ring.isZero(rest); k++) {
      const [higher, coefficient] = this.#divRem(rest, this.x);
      if (k > 0n)
        derivative = ring.add(
          derivative,
          ring.mul(ring.mul(ring.fromInteger(k), coefficient), ring.pow(this.x, Number(k) - 1)),
        );
      rest = higher;
    }
    return this.areCoprime(polynomial, derivative);
  }

  areCoprime(first: unknown, second: unknown): boolean {
    let [a, b] = [first, second];
    while (!this.ring.isZero(b)) [a, b] = [b, this.#divRem(a, b)[1]];
    return this.ring.tryInvert(a) !== undefined;
  }
}

/** Checks that F is similar to the matrix, and is a chain of companion blocks. Gives their polynomials, each dividing the next. */
function invariantsOf(
  given: Grid,
  form: unknown,
  witness: Record<string, unknown>,
  polynomials: Polynomials,
): unknown[] {
  demandSquare(given);
  const a = overFractions(given);
  const { ring: field, cols: size } = a;
  const f = readGrid(field, form, "F", [size, size]);
  const p = readUnimodular(field, size, witness, "p");
  demand(areEqual(times(a, p), times(p, f)), "The matrix times p is not p times F.");
  const ends = f.rows.flatMap((_, j) => (j === size - 1 || field.isZero(f.rows[j + 1][j]) ? [j] : []));
  const endOf = (k: number): number => ends.find((end) => end >= k) ?? size;
  demand(
    everyEntry(f, (entry, i, j) =>
      j === endOf(i) ? true : field.equals(entry, i === j + 1 && endOf(i) === endOf(j) ? field.one : field.zero),
    ),
    "F is not made of companion blocks.",
  );
  const invariants = ends.map((end, k) =>
    polynomials.monic(f.rows.slice((ends[k - 1] ?? -1) + 1, end + 1).map((row) => field.neg(row[end]))),
  );
  demand(
    invariants.every((g, k) => k === 0 || polynomials.divides(invariants[k - 1], g)),
    "A block's polynomial does not divide the next.",
  );
  return invariants;
}

/** Reads a claim about polynomials, and the Frobenius form that witnesses it. */
function readPolynomialClaim(
  a: Grid,
  claim: unknown,
  witness: unknown,
  key: string,
): { polynomials: Polynomials; invariants: unknown[]; value: unknown } {
  const fields = readFields(claim, "The claim", ["variable", key]);
  const polynomials = new Polynomials(overFractions(a).ring, fields.variable);
  const parts = readFields(witness, "The witness", ["f", "p", "pInverse"]);
  return { polynomials, invariants: invariantsOf(a, parts.f, parts, polynomials), value: fields[key] };
}

const frobenius: Check = (a, claim, witness) => {
  const { variable, ...parts } = readFields(witness, "The witness", ["variable", "p", "pInverse"]);
  invariantsOf(a, claim, parts, new Polynomials(overFractions(a).ring, variable));
};

const minpoly: Check = (a, claim, witness) => {
  const {
    polynomials: { ring },
    invariants,
    value,
  } = readPolynomialClaim(a, claim, witness, "polynomial");
  demand(
    ring.equals(readElement(ring, value, "The claim"), invariants.at(-1) ?? ring.one),
    "The claim is not the last block's polynomial.",
  );
};

/** Reads the claim's list of polynomials, whose roots must all differ, with the other fields of each. */
function readRoots(
  polynomials: Polynomials,
  list: unknown,
  keys: readonly string[],
): { g: unknown; fields: Record<string, unknown> }[] {
  const { ring } = polynomials;
  demand(Array.isArray(list), "The eigenvalues must be a list.");
  const roots = list.map((item) => {
    const fields = readFields(item, "An eigenvalue", ["polynomial", ...keys]);
    const g = readElement(ring, fields.polynomial, "An eigenvalue");
    demand(!ring.isZero(g) && ring.tryInvert(g) === undefined, "A polynomial is constant.");
    return { g, fields };
  });
  demand(polynomials.isSeparable(roots.reduce((total, { g }) => ring.mul(total, g), ring.one)), "A root is repeated.");
  return roots;
}

function isCount(value: unknown, most: number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 1 && value <= most;
}

/** The exponents of g in the invariants are the sizes of the Jordan blocks of each of its roots. */
const jordan: Check = (a, claim, witness) => {
  const { polynomials, invariants, value } = readPolynomialClaim(a, claim, witness, "eigenvalues");
  const { ring } = polynomials;
  const products = invariants.map(() => ring.one);
  for (const {
    g,
    fields: { sizes },
  } of readRoots(polynomials, value, ["sizes"])) {
    demand(
      Array.isArray(sizes) && isCount(sizes.length, products.length) && sizes.every((size) => isCount(size, a.cols)),
      "The sizes are no counts of rows.",
    );
    for (const [k, size] of sizes.entries())
      products[products.length - 1 - k] = ring.mul(products[products.length - 1 - k], ring.pow(g, size));
  }
  demand(
    products.every((product, k) => ring.equals(product, invariants[k])),
    "The blocks do not give the polynomials of F.",
  );
};

/** The vectors are polynomials in the eigenvalue. A row of the identity among them keeps them independent at each root. */
const eigen: Check = (a, claim, witness) => {
  const { polynomials, invariants, value } = readPolynomialClaim(a, claim, witness, "eigenvalues");
  const { ring, x } = polynomials;
  const { rows } = overFractions(a);
  const shifted = gridOf(ring, a.cols, a.cols, (i, j) => ring.sub(ring.from(rows[i][j]), i === j ? x : ring.zero));
  let product = ring.one;
  for (const { g, fields } of readRoots(polynomials, value, ["multiplicity", "vectors"])) {
    demand(isCount(fields.multiplicity, a.cols), "A multiplicity is no count of rows.");
    product = ring.mul(product, ring.pow(g, fields.multiplicity));
    const count = invariants.filter((invariant) => polynomials.divides(g, invariant)).length;
    // Each root then divides as many invariants as g does.
    demand(
      invariants.every((invariant) => polynomials.divides(g, invariant) || polynomials.areCoprime(g, invariant)),
      "The roots of a polynomial differ in their eigenspaces.",
    );
    const vectors = readGrid(ring, fields.vectors, "The vectors", [a.cols, count]);
    demand(
      everyEntry(times(shifted, vectors), (entry) => polynomials.divides(g, entry)),
      "A vector is no eigenvector.",
    );
    const hasOwnRow = (j: number): boolean =>
      vectors.rows.some((row) =>
        row.every((entry, k) => (k === j ? ring.tryInvert(entry) !== undefined : ring.isZero(entry))),
      );
    demand(
      vectors.rows[0].every((_, j) => hasOwnRow(j)),
      "The vectors are not shown to be independent.",
    );
  }
  demand(
    ring.equals(
      product,
      invariants.reduce((total, g) => ring.mul(total, g), ring.one),
    ),
    "The multiplicities do not give the characteristic polynomial.",
  );
};

export const SIMILARITY_CHECKS = { frobenius, minpoly, jordan, eigen };
