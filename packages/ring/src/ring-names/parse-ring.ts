import { describe, excerpt, MAX_NESTING, RingmatError, unlessRefused } from "@ringmat/basics";
import { symbolName } from "@ringmat/expression";
import { asPrimePower } from "@ringmat/integers";
import { CC, RR } from "../inexact/inexact.ts";
import { inferElements } from "../inference/inference.ts";
import type { Ring } from "../interfaces/ring.ts";
import { QQi, ZZi } from "../numbers/gaussian.ts";
import { GF } from "../quotients/finite-field.ts";
import { quotientRing } from "../quotients/quotient-ring.ts";
import { ZZ } from "../scalars/integer-ring.ts";
import { QQ } from "../scalars/rational-field.ts";
import { Zmod } from "../scalars/residue-ring.ts";
import { fractionField } from "../towers/fraction-field.ts";
import { polynomialRing } from "../towers/polynomial-ring.ts";
import { functionFields } from "../traits/functions.ts";
import { setRingReader } from "../traits/names.ts";

/** A ring's name is a word, then bracketed groups, each of which builds on the ring so far. */
interface Group {
  readonly opener: string;
  readonly inside: string;
}

function unreadable(text: string): RingmatError {
  const examples =
    "ZZ, QQ, GF(7), GF(8), Zmod(26), ZZ[x,y], QQ(x), QQi, QQ[sqrt(2)], QQ[w]/(w^3-2), QQbar, Elementary and RR(30)";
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

/** Takes a first group such as [conj(z),conj(w)] off the list, and gives its symbols. */
function takeConjugatedSymbols(groups: Group[]): string[] {
  const items = groups[0]?.opener === "[" ? symbolName.splitList(groups[0].inside) : [];
  const names = items.map((item) => symbolName.tidy(/^\s*conj\s*\((.*)\)\s*$/.exec(item)?.[1] ?? ""));
  if (items.length === 0 || !names.every(symbolName.isValid)) return [];
  groups.shift();
  return names;
}

function fieldOfOrder(order: bigint): Ring {
  const power = asPrimePower(order);
  return power ? GF(...power) : GF(order);
}

/** Adjoins what stands in square brackets: square roots, which widen the numbers, and names of variables. */
function adjoin(ring: Ring, items: readonly string[]): Ring {
  const roots = items.filter((item) => /^sqrt\s*\(/.test(item));
  const names = items.filter((item) => !roots.includes(item));
  if (roots.length > 0 && ring === ZZ) {
    throw new RingmatError("unsupported", `Square roots are adjoined to QQ. Use QQ[${excerpt(roots.join())}].`);
  }
  const widened = roots.length === 0 ? ring : inferElements(roots, () => "The ring", ring).ring;
  return names.length === 0 ? widened : polynomialRing(widened, names);
}

/**
 * Reads a ring as `String(ring)` writes it. `GF(8)` is read too, and is written back with its modulus.
 * @example parseRing("QQ[w]/(w^3-2)").parse("w^4") // 2*w
 */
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
    ["ZZi", () => ZZi],
    ["QQi", () => QQi],
    ["RR", () => RR(Number(argument()))],
    ["CC", () => CC(Number(argument()))],
    ["GF", () => fieldOfOrder(argument())],
    ["QQbar", () => functionFields().algebraic],
    ["Elementary", () => functionFields().withComplexSymbols(takeConjugatedSymbols(groups))],
    ["Zmod", () => Zmod(argument())],
  ]);
  let ring = bottoms.get(word.trim())?.();
  if (!ring) throw unreadable(text);
  for (const { opener, inside } of groups) {
    const items = symbolName.splitList(inside).map(symbolName.tidy);
    if (opener === "/") ring = quotientRing(ring, inside);
    else ring = opener === "[" ? adjoin(ring, items) : fractionField(polynomialRing(ring, items));
  }
  return ring;
}

/** Tells whether the ring's name leads back to it, as it does for each built-in ring and for none of a user's. */
export function isKnownByName(ring: Ring): boolean {
  return unlessRefused(() => parseRing(String(ring)) === ring, false);
}

setRingReader(parseRing);
