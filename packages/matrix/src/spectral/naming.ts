// Puts an eigenvalue into matrices over its stem field, so that those of different eigenvalues can stand side by side.

import type { AlgebraicNumber, Stem } from "@ringmat/algebraic";
import { Elementary } from "@ringmat/elementary";
import type { Expression } from "@ringmat/expression";
import type { Ring } from "@ringmat/ring";
import { CC, polynomialRing } from "@ringmat/ring";
import type { FunctionField, Speller } from "@ringmat/ring/internal";
import {
  commonRing,
  converter,
  denseLists,
  freeName,
  hasFunctions,
  hasParameters,
  numberRings,
} from "@ringmat/ring/internal";
import type { Matrix } from "../core/matrix.ts";
import { holdsNumbers } from "../entrywise/numbers.ts";
import { atRoot, valueAtRoot } from "./over-stem.ts";
import { elementaryFor } from "./radicals.ts";
import type { Definition } from "./spelled.ts";

/** A ring in which a matrix is shown, with the element that stands for the root there. */
export interface StandIn {
  readonly ring: Ring;
  readonly element: unknown;
}

export type FunctionStandIn = StandIn & { readonly ring: FunctionField };

/** Finds the field in which formulas with symbols print at their shortest. Plain numbers need none. */
export function writingFieldFor(ring: Ring): FunctionField | undefined {
  return hasParameters(ring) || hasFunctions(ring) ? elementaryFor(ring) : undefined;
}

/** Adds names to a ring. A field of functions takes them as further symbols. */
export function withNames(base: Ring, names: readonly string[]): Ring {
  return hasFunctions(base) ? commonRing(base, Elementary) : polynomialRing(base, [...names]);
}

export function namedRoot(base: Ring, name: string): StandIn {
  const ring = withNames(base, [name]);
  return { ring, element: ring.parse(name) };
}

/** Evaluates a polynomial over `base` at a stand-in. */
export function valueAt(base: Ring, coefficients: readonly unknown[], { ring, element }: StandIn): unknown {
  return denseLists.evaluate(ring, coefficients.map(converter(base, ring)), element);
}

/** Evaluates each entry of a matrix over a stem field at a stand-in. */
export function atStandIn(stem: Stem, generic: Matrix, standIn: StandIn): Matrix {
  return generic.map((entry) => valueAt(stem.f.ring.base, stem.coefficientsOf(entry), standIn), { ring: standIn.ring });
}

/**
 * Puts an eigenvalue into a matrix over its stem field: exactly if it has a spelling, as a decimal if `digits` asks for
 * one, and otherwise as the symbol `name`. Programs get that in a ring of polynomials, and people in its shortest form.
 */
export function withEigenvalue(
  value: AlgebraicNumber,
  stem: Stem,
  generic: Matrix,
  name: string,
  { digits, isForPrograms }: { readonly digits?: number; readonly isForPrograms?: boolean },
): Matrix {
  if (value.description.isExplicit) return atRoot(stem, value, generic);
  const { base } = stem.f.ring;
  if (digits === undefined)
    return atStandIn(stem, generic, namedRoot((!isForPrograms && writingFieldFor(base)) || base, name));
  return generic.map((entry) => numberRings.roundComplex(valueAtRoot(stem, entry, value).parts(), digits), {
    ring: CC(digits),
  });
}

/** Gives the digits to which named eigenvalues are rounded, which takes a matrix without symbols. */
export function digitsOfNumbers(a: Matrix, digits: number | undefined): number | undefined {
  return holdsNumbers(a.slice) ? digits : undefined;
}

/** Chooses a name for each eigenvalue that has no spelling of its own. `taken` lists the names in use. */
export function eigenvalueNames(values: readonly AlgebraicNumber[], taken: Ring): Map<AlgebraicNumber, string> {
  const unnamed = values.filter(({ description }) => !description.isExplicit);
  return new Map(unnamed.map((value, k) => [value, freeName(taken, `lambda_${k + 1}`)]));
}

export function definitionOf(name: string, value: AlgebraicNumber): Definition {
  return { name, meaning: (spell, digits) => value.toExpression(spell, digits) };
}

/** Defines a name for an element. A number is followed by its first digits. */
export function definitionIn(field: FunctionField, name: string, element: unknown, exact?: Expression): Definition {
  const meaning = (spell: Speller, digits?: number): Expression => {
    if (digits !== undefined || field.functions.symbolsIn(element).length > 0) return spell(field, element);
    return {
      kind: "approximation",
      exact: exact ?? spell(field, element),
      rounded: field.functions.rounded(element, 10),
    };
  };
  return { name, meaning };
}
