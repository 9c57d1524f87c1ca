// The steps of each operation that has them.

import {
  crossProduct,
  explainCosine,
  explainFit,
  explainMap,
  explainSignature,
  explainSteadyState,
  inBases,
  pointsOf,
  readMap,
  transitionMatrix,
} from "@ringmat/course/internal";
import type { Result } from "@ringmat/formats/internal";
import { OWN_RESULT, resultOf } from "@ringmat/formats/internal";
import { Matrix } from "@ringmat/matrix";
import { type ExplainOptions, explain } from "@ringmat/proof";
import type { Notebook } from "@ringmat/proof/internal";
import {
  explainBasis,
  explainComplement,
  explainCoordinates,
  explainCross,
  explainDot,
  explainEigenvalues,
  explainIndependence,
  explainIntersection,
  explainLeftNullspace,
  explainMembership,
  explainNullity,
  explainProjection,
  hasSteps,
  workedOut,
} from "@ringmat/proof/internal";
import { RingmatError } from "@ringmat/ring";
import type { Command, Inputs, Settings } from "./command.ts";
import { isWholeExponent } from "./command.ts";
import { evolutionSteps } from "./dynamics.ts";
import { readDegree } from "./vectors.ts";

export type Show = (inputs: Inputs, settings: Settings) => Result;

type Work = (notebook: Notebook, matrices: readonly Matrix[], settings: Settings) => unknown;

/** The work of the operations that `explain` does not take. Vectors arrive as their coordinates. */
const COURSE_WORK: Readonly<Partial<Record<string, Work>>> = {
  nullity: (notebook, [a]) => explainNullity(notebook, a),
  "left-nullspace": (notebook, [a]) => explainLeftNullspace(notebook, a),
  "steady-state": (notebook, [a]) => explainSteadyState(notebook, a),
  "is-independent": (notebook, [list]) => explainIndependence(notebook, list),
  "is-in-span": (notebook, [v, list]) => explainMembership(notebook, v, list),
  basis: (notebook, [list], { extend }) => explainBasis(notebook, list, extend),
  coordinates: (notebook, [v, basis]) => explainCoordinates(notebook, v, basis),
  "change-of-basis"(notebook, [from, to]) {
    explainCoordinates(notebook, from, to);
    return transitionMatrix(from, to, {});
  },
  dot: (notebook, [u, v]) => explainDot(notebook, u, v),
  cross(notebook, [u, v]) {
    // This refuses vectors of another length.
    crossProduct(u, v);
    return explainCross(notebook, u, v);
  },
  intersection: (notebook, lists) => lists.reduce((first, second) => explainIntersection(notebook, first, second)),
  "orthogonal-complement": (notebook, [list]) => explainComplement(notebook, list),
  project: (notebook, [first, list]) =>
    list
      ? explainProjection(notebook, first, list, "v")
      : explainProjection(notebook, Matrix.identity(first.ring, first.rows), first, "the identity"),
};

/** The operations whose answers are vectors, which go back into their own kind after the work. */
const ANSWERS_IN_KIND = ["basis", "intersection", "orthogonal-complement", "project"];

/** Work that leads up to an answer, with the words that introduce it. The operation itself then lays the answer out. */
const LEADING_WORK: Readonly<Partial<Record<string, readonly [work: Work, closing: string]>>> = {
  angle: [(notebook, [u, v]) => explainCosine(notebook, u, v), "So the angle is"],
  definiteness: [(notebook, [a]) => explainSignature(notebook, a), "So the form has"],
  eigenvalues: [(notebook, [a]) => explainEigenvalues(notebook, a), "With their multiplicities:"],
  fit: [
    (notebook, [points], settings) => explainFit(notebook, points, { ...settings, degree: readDegree(settings) }),
    "So the best fit is",
  ],
};

function leadingStepsOf(command: Command): Show | undefined {
  const [work, closing = ""] = LEADING_WORK[command.name] ?? [];
  return (
    work &&
    ((inputs, settings) => {
      const answer = command.run(inputs, settings);
      const matrices = command.name === "fit" ? [pointsOf(inputs.items?.[0] ?? inputs.matrices[0])] : inputs.matrices;
      return resultOf(
        workedOut(command.name, matrices, settings, (notebook) => {
          work(notebook, matrices, settings);
          notebook.conclude([closing], answer);
          return { [OWN_RESULT]: answer };
        }),
      );
    })
  );
}

/** The steps of the operations that read their own text. */
const TEXT_STEPS: Readonly<Partial<Record<string, Show>>> = {
  ode: (inputs, settings) => evolutionSteps(inputs, settings, false),
  recurrence: (inputs, settings) => evolutionSteps(inputs, settings, true),
  "matrix-of"({ texts: [text], ring }, settings) {
    const options = { ...settings, ring, degree: readDegree(settings) };
    const map = readMap(text, options);
    return resultOf(workedOut("matrix-of", [inBases(map, options)], settings, (notebook) => explainMap(notebook, map)));
  },
};

function courseStepsOf(command: Command): Show | undefined {
  const work = COURSE_WORK[command.name];
  return (
    work &&
    ((inputs, settings) => {
      const { matrices, space } = inputs;
      const steps = resultOf(
        workedOut(command.name, matrices, settings, (notebook) => work(notebook, matrices, settings)),
      );
      if (steps.kind !== "prose" || (space?.kind ?? "tuples") === "tuples" || !ANSWERS_IN_KIND.includes(command.name))
        return steps;
      const last = {
        sentence: ["In the terms of the question:"],
        display: command.run(inputs, settings),
        isAnswer: true,
      };
      return { ...steps, paragraphs: [...steps.paragraphs, last] };
    })
  );
}

/** Refuses what the steps would leave out without a word. */
function requireExplainable({ matrices, texts }: Inputs, settings: Settings): void {
  if (settings.pivoting === false)
    throw new RingmatError("invalid-argument", "Steps exchange rows only where they must. Leave out --no-pivoting.");
  const flag = settings.real ? "real" : settings.fullMatrices ? "full-matrices" : settings.at !== undefined && "at";
  if (flag) throw new RingmatError("unsupported", `There are no steps with --${flag}.`);
  if (matrices.length > 2) throw new RingmatError("unsupported", "Steps are shown for two matrices at a time.");
  if (!texts.every(isWholeExponent))
    throw new RingmatError("unsupported", "Steps are shown for a whole exponent. For A^n, use power-formula.");
}

export function stepsOf(command: Command): Show | undefined {
  // The rank is read off a row echelon form.
  const operation = command.name === "rank" ? "ref" : command.name;
  if (!hasSteps(operation)) return TEXT_STEPS[operation] ?? leadingStepsOf(command) ?? courseStepsOf(command);
  return (inputs, settings) => {
    requireExplainable(inputs, settings);
    const { method, along, variable, unknowns, orthogonal, onAssumption } = settings;
    const [a, b] = inputs.matrices;
    const [exponent] = inputs.texts.map(BigInt);
    // `explain` itself refuses a method that has no steps.
    const options = { b, method, along, exponent, variable, unknowns, orthogonal, onAssumption } as ExplainOptions;
    return resultOf(explain(operation, a, options));
  };
}
