import { Ideal, type P } from "./ideal.ts";
import { distinct, Region } from "./region.ts";

/** An answer, and where it holds. */
export interface Piece<A> {
  readonly region: Region;
  readonly answer: A;
}

/**
 * Regions that hold both of these. The first keeps the conditions that they share. The second also allows either of two
 * equations, by their product.
 */
function* enclosures(a: Region, b: Region, whole: Region): Generator<Region> {
  const { space } = a.ideal;
  const nonzero = distinct([...a.nonzero, ...b.nonzero]).filter((p) => a.avoids(p) && b.avoids(p));
  const [ownA, ownB] = [
    [a, b],
    [b, a],
  ].map(([own, other]) => own.ideal.basis.filter((p) => !other.vanishes(p)));
  const shared = [...a.ideal.basis, ...b.ideal.basis].filter((p) => !ownA.includes(p) && !ownB.includes(p));
  const regionOf = (zero: P[]): Region => new Region(new Ideal(space).with(zero), [...nonzero, ...whole.nonzero]);
  yield regionOf(shared);
  if (ownA.length === 1 && ownB.length === 1) yield regionOf([...shared, space.times(ownA[0], ownB[0])]);
}

/**
 * Joins pieces for as long as one's answer serves another too. The pieces are a partition of `whole`, so a region that holds
 * two of them and meets no third is exactly their union.
 */
export function merge<A>(
  given: readonly Piece<A>[],
  whole: Region,
  serves: (answer: A, other: Piece<A>) => boolean,
): Piece<A>[] {
  const pieces = [...given];
  const joined = (a: Piece<A>, b: Piece<A>): Piece<A> | undefined => {
    const answer = serves(a.answer, b) ? a.answer : serves(b.answer, a) ? b.answer : undefined;
    if (answer === undefined) return undefined;
    for (const union of enclosures(a.region, b.region, whole)) {
      const meets = ({ region }: Piece<A>): boolean => !region.where(union.ideal.basis, union.nonzero).isEmpty();
      if (!pieces.some((other) => other !== a && other !== b && meets(other)))
        return { region: union.simplified(), answer };
    }
    return undefined;
  };
  for (let count = 0; count !== pieces.length; ) {
    count = pieces.length;
    for (let j = pieces.length - 1; j > 0; j--) {
      for (let i = j - 1; i >= 0; i--) {
        const union = joined(pieces[i], pieces[j]);
        if (!union) continue;
        pieces[i] = union;
        pieces.splice(j, 1);
        break;
      }
    }
  }
  return pieces;
}
