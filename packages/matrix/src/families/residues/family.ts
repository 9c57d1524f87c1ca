import type { Family } from "../kernel/family.ts";
import { residueCharpoly } from "./charpoly.ts";
import { residueCover, residueDeterminant } from "./determinant.ts";
import { residueEchelonForm, residueFactors, residueRank, residueSolution } from "./elimination.ts";
import { filledResidueDeterminant, filledResidueEchelonForm, filledResidueRank } from "./sparse-core.ts";
import { residueStorage } from "./storage.ts";

export const RESIDUES: Family = {
  storage: residueStorage,
  determinant: residueDeterminant,
  charpoly: residueCharpoly,
  echelonForm: residueEchelonForm,
  rank: residueRank,
  filledDeterminant: filledResidueDeterminant,
  filledRank: filledResidueRank,
  filledEchelonForm: filledResidueEchelonForm,
  solution: residueSolution,
  factors: residueFactors,
  cover: residueCover,
};
