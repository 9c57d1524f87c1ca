import type { Family } from "../kernel/family.ts";
import { smallFieldStorage } from "./code-slice.ts";
import {
  smallFieldCharpoly,
  smallFieldDeterminant,
  smallFieldEchelonForm,
  smallFieldFactors,
  smallFieldRank,
} from "./elimination.ts";
import { extensionStorage } from "./large-product.ts";

export const FINITE_FIELDS: Family = {
  storage: (ring) => smallFieldStorage(ring) ?? extensionStorage(ring),
  determinant: smallFieldDeterminant,
  charpoly: smallFieldCharpoly,
  echelonForm: smallFieldEchelonForm,
  rank: smallFieldRank,
  factors: smallFieldFactors,
};
