import type { Family } from "../kernel/family.ts";
import { polynomialCharpoly, polynomialDeterminant } from "./determinant.ts";
import { polynomialEchelonForm } from "./echelon.ts";
import { factoredDeterminant, factoredEchelonForm } from "./factored.ts";
import { polynomialStorage } from "./product.ts";

const echelonForm: Family["echelonForm"] = (slice, options) =>
  factoredEchelonForm(slice, options) ?? polynomialEchelonForm(slice, options);

export const POLYNOMIALS: Family = {
  storage: polynomialStorage,
  determinant: (slice, options) => polynomialDeterminant(slice, options) ?? factoredDeterminant(slice, options),
  charpoly: polynomialCharpoly,
  echelonForm,
  rankingForm: echelonForm,
};
