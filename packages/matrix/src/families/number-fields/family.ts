import type { Family } from "../kernel/family.ts";
import { algebraicCharpoly, algebraicDeterminant, algebraicEchelonForm, algebraicStorage } from "./methods.ts";

export const NUMBER_FIELDS: Family = {
  storage: algebraicStorage,
  determinant: algebraicDeterminant,
  charpoly: algebraicCharpoly,
  echelonForm: algebraicEchelonForm,
  rankingForm: algebraicEchelonForm,
};
