// The families beyond the integers are handed in by whatever can make their rings. A bundler then drops those that a program
// cannot meet. Without a bundler, every one is handed in as the library loads.

import { FUNCTIONS } from "./functions/division-free.ts";
import type { Family } from "./kernel/family.ts";
import { NUMBER_FIELDS } from "./number-fields/family.ts";
import { POLYNOMIALS } from "./polynomials/family.ts";
import { RESIDUES } from "./residues/family.ts";
import { FINITE_FIELDS } from "./small-fields/family.ts";

/** Their rings do not overlap, so their order does not matter. */
export const offeredFamilies: Family[] = [];

function offer(...families: readonly Family[]): void {
  for (const family of families) if (!offeredFamilies.includes(family)) offeredFamilies.push(family);
}

let areAllOffered = false;

export function areAllFamiliesOffered(): boolean {
  return areAllOffered;
}

export function offerResidues(): void {
  offer(RESIDUES);
}

export function offerFiniteFields(): void {
  offer(RESIDUES, FINITE_FIELDS);
}

export function offerNumberFields(): void {
  offer(NUMBER_FIELDS);
}

/** Polynomials may stand on any other ring, and lead to quotients and to square roots. */
export function offerAllFamilies(): void {
  offer(RESIDUES, FINITE_FIELDS, NUMBER_FIELDS, POLYNOMIALS, FUNCTIONS);
  areAllOffered = true;
}
