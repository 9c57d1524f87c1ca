import { describe, excerpt, RingmatError } from "../errors.ts";
import { ZZ } from "../integers/integer-ring.ts";
import { MAX_NESTING } from "../limits.ts";
import { polynomialRing } from "../polynomials/polynomial-ring.ts";
import { QQ } from "../rationals/rational-field.ts";
import { GF, Zmod } from "../residues/residue-ring.ts";
import type { Ring } from "../tower/ring.ts";

/** A ring's name is a word, then bracketed groups, each of which builds on the ring so far. */
interface Group {
  readonly opener: string;
  readonly inside: string;
}

function unreadable(text: string): RingmatError {
  const examples = "ZZ, QQ, GF(7), Zmod(26), ZZ[x] and QQ[x,y]";
  return new RingmatError("syntax", `Cannot read the ring "${excerpt(text)}". Rings are written like ${examples}.`);
}

function splitGroups(text: string, from: number): Group[] {
  const groups: Group[] = [];
  for (let rest = text.slice(from).trim(); rest !== ""; ) {
    const opener = /^(?:\/\s*\(|[([])/.exec(rest)?.[0];
    if (!opener) throw unreadable(text);
    let end = opener.length;
    for (let depth = 1; depth > 0 && end < rest.length; end++) {
      if ("([".includes(rest[end])) depth++;
      else if (")]".includes(rest[end])) depth--;
    }
    if (rest[end - 1] !== (opener === "[" ? "]" : ")")) throw unreadable(text);
    groups.push({ opener: opener[0], inside: rest.slice(opener.length, end - 1) });
    if (groups.length > MAX_NESTING) {
      throw new RingmatError("too-large", `The ring nests deeper than the limit of ${MAX_NESTING}.`);
    }
    rest = rest.slice(end).trimStart();
  }
  return groups;
}

/** Reads a ring as `String(ring)` writes it: `ZZ`, `QQ`, `GF(7)`, `Zmod(26)`, `ZZ[x]`, `GF(3)[x,y]`. */
export function parseRing(text: string): Ring {
  if (typeof text !== "string") {
    throw new RingmatError("invalid-argument", `Expected a ring's name, but got ${describe(text)}.`);
  }
  const word = /^\s*[A-Za-z]*/.exec(text)?.[0] ?? "";
  const groups = splitGroups(text, word.length);
  const argument = (): bigint => {
    const group = groups.shift();
    if (group?.opener !== "(") throw unreadable(text);
    return ZZ.parse(group.inside);
  };
  const bottoms = new Map<string, () => Ring>([
    ["ZZ", () => ZZ],
    ["QQ", () => QQ],
    ["GF", () => GF(argument())],
    ["Zmod", () => Zmod(argument())],
  ]);
  let ring = bottoms.get(word.trim())?.();
  if (!ring) throw unreadable(text);
  for (const { opener, inside } of groups) {
    if (opener !== "[") throw new RingmatError("unsupported", "Fraction fields and quotient rings are not supported.");
    ring = polynomialRing(
      ring,
      inside.split(",").map((name) => name.trim()),
    );
  }
  return ring;
}
