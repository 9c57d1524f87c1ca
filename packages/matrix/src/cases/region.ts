import { RingmatError } from "@ringmat/ring";
import { converter, irreducibleFactors } from "@ringmat/ring/internal";
import { Ideal, namedRing, type P } from "./ideal.ts";

/** A product with more terms than this is not squared, to see whether a power of it lies in the ideal. */
const MAX_SQUARED_TERMS = 60;

/** The irreducible factors where they can be found. The polynomial itself says the same, only less plainly. */
export function factorsOf(p: P): P[] {
  if (p.degree < 1) return [];
  try {
    const named = namedRing(p.ring);
    return irreducibleFactors(converter(p.ring, named)(p)).map(converter(named, p.ring));
  } catch (error) {
    if (error instanceof RingmatError && error.code === "unsupported") return [p];
    throw error;
  }
}

export function distinct(polynomials: readonly P[]): P[] {
  return [...new Map(polynomials.map((p) => [String(p), p])).values()];
}

/** Whether p is shown to vanish wherever the ideal does and none of `nonzero` does. With one symbol, nothing is missed. */
function vanishes(ideal: Ideal, nonzero: readonly P[], p: P): boolean {
  const { space } = ideal;
  if (ideal.basis.length === 0) return [p, ...nonzero].some(space.ring.isZero);
  let product = nonzero.reduce((sofar, factor) => ideal.reduce(space.times(sofar, factor)), ideal.reduce(p));
  for (let round = 0; round < 2 && product.terms.length <= MAX_SQUARED_TERMS; round++) {
    product = ideal.reduce(space.times(product, product));
  }
  return space.ring.isZero(product);
}

/**
 * The values of the symbols at which the ideal vanishes and none of `nonzero` does. Values may lie in any extension of the
 * field. Each "yes" below is proved, while a "no" may only mean that nothing was shown.
 */
export class Region {
  readonly ideal: Ideal;
  readonly nonzero: readonly P[];

  constructor(ideal: Ideal, nonzero: readonly P[]) {
    this.ideal = ideal;
    this.nonzero = nonzero;
  }

  vanishes(p: P): boolean {
    return vanishes(this.ideal, this.nonzero, p);
  }

  isEmpty(): boolean {
    return this.vanishes(this.ideal.space.ring.one);
  }

  avoids(p: P): boolean {
    return p.degree === 0 || this.nonzero.includes(p) || this.where([p], []).isEmpty();
  }

  where(zero: readonly P[], nonzero: readonly P[]): Region {
    return new Region(zero.length > 0 ? this.ideal.with(zero) : this.ideal, [...this.nonzero, ...nonzero]);
  }

  /** Enough of the ideal's basis to say where the region lies, the simplest members first. */
  equations(): P[] {
    const { space, basis } = this.ideal;
    const kept: P[] = [];
    let sofar = new Region(new Ideal(space), this.nonzero);
    for (const p of basis.sort(
      (a, b) => a.degree - b.degree || String(a).length - String(b).length || (String(a) < String(b) ? -1 : 1),
    )) {
      if (sofar.vanishes(p)) continue;
      kept.push(p);
      sofar = sofar.where([p], []);
    }
    return kept;
  }

  /** The same values, with no repeated factor, and no condition that the others imply. The region is not empty. */
  simplified(): Region {
    const { ideal } = this;
    const { ring } = ideal.space;
    let nonzero = distinct(this.nonzero.flatMap((p) => factorsOf(ideal.reduce(p))));
    const known = new Set(nonzero.map(String));
    const cores = ideal.basis.map((p) =>
      factorsOf(p)
        .filter((f) => !known.has(String(f)))
        .reduce(ring.mul, ring.one),
    );
    if (cores.some((core, k) => core.degree < ideal.basis[k].degree)) {
      const smaller = this.where(cores, []);
      return smaller.isEmpty() ? smaller : smaller.simplified();
    }
    for (const p of ideal.basis.length > 0 ? nonzero.toReversed() : []) {
      const others = nonzero.filter((other) => other !== p);
      if (new Region(ideal, others).avoids(p)) nonzero = others;
    }
    return new Region(ideal, nonzero);
  }
}
