export {
  asRightSide,
  assumptionNote,
  type Command,
  type Input,
  type Inputs,
  noteRealSymbols,
  readDigits,
  readInteger,
  SETTINGS,
  type SettingName,
  type Settings,
} from "./command.ts";
export { type Exercise, exerciseAt, MAX_EXERCISES, workedSolution } from "./exercises.ts";
export { findCommand, keyOfName, nearestName, operationNames } from "./look-up.ts";
export { readRing } from "./read-ring.ts";
export { withRepeatsNamed } from "./readable-result.ts";
export type { Result } from "./result.ts";
export { COMMANDS } from "./table.ts";
