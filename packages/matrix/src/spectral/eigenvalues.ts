// The roots of one factor of the characteristic polynomial, as they are printed and as elements of a field of functions.

import type { Position } from "@ringmat/algebraic";
import { AlgebraicNumber, locateConstantRoots, rootsOf } from "@ringmat/algebraic";
import { FIRST_BITS } from "@ringmat/balls";
import { once } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { tree } from "@ringmat/expression";
import type { Field } from "@ringmat/ring";
import type { FunctionField, Speller } from "@ringmat/ring/internal";
import { converter, hasFunctions, type Polynomial } from "@ringmat/ring/internal";
import { countRadicals, functionFieldFor, indexedRoots, rootsAsElements, rootsInRadicals } from "./radicals.ts";

/** Puts elements into the order of the located roots that they equal. The roots differ, so finer balls soon tell them apart. */
function inOrderOf<T>(
  field: FunctionField<T>,
  values: readonly Pick<Position, "number">[],
  elements: readonly T[],
): T[] {
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const balls = elements.map((element) => field.functions.numbers.enclose(element, bits));
    const matches = values.map(({ number }) =>
      elements.filter((_, k) => !number.enclose(bits).sub(balls[k]).excludesZero),
    );
    if (matches.every(({ length }) => length === 1)) return matches.flat();
  }
}

/** Finds the roots by `solve`, in the order of their indices. */
function orderedRoots<E extends unknown[] | undefined>(
  field: FunctionField,
  f: Polynomial,
  locations: readonly Position[] | undefined,
  solve: (field: FunctionField, coefficients: readonly unknown[]) => E,
): E | unknown[] {
  const roots = solve(field, f.coefficients.map(converter(f.ring.base, field)));
  return roots && locations ? inOrderOf(field, locations, roots) : roots;
}

function locationsOf(values: readonly AlgebraicNumber[]): Position[] | undefined {
  return values[0].description.location && values.map(({ location }) => location);
}

/** A field of functions holds every root itself. */
function rootsOverFunctions(field: FunctionField, f: Polynomial): AlgebraicNumber[] {
  const locations = locateConstantRoots(f);
  const radicals = orderedRoots(field, f, locations, rootsInRadicals);
  return (radicals ?? indexedRoots(field, f.coefficients)).map(
    (element, k) =>
      new AlgebraicNumber({
        minimalPolynomial: f,
        index: k + 1,
        field,
        element,
        location: locations?.[k],
        isExplicit: countRadicals(field, element) === 0,
        formula: (spell) => radicals && spell(field, element),
      }),
  );
}

/** Lists the roots of a factor in their order, each spelled in radicals where those are short. `known` is as for `rootsOf`. */
export function eigenvaluesOf(f: Polynomial, known: readonly Field[]): AlgebraicNumber[] {
  const { base } = f.ring;
  if (f.degree > 1 && hasFunctions(base)) return rootsOverFunctions(base, f);
  const values = rootsOf(f, known);
  const field = values[0].description.isExplicit ? undefined : functionFieldFor(base);
  if (!field) return values;
  const radicals = once(() => orderedRoots(field, f, locationsOf(values), rootsInRadicals));
  const formulaOf = (k: number) => (spell: Speller) => {
    const roots = radicals();
    return roots && spell(field, roots[k]);
  };
  return values.map(({ description }, k) => new AlgebraicNumber({ ...description, formula: formulaOf(k) }));
}

/** Spells a value over a field of functions by its two parts, as cos(x) + i*sin(x) for exp(i*x). */
export function inRealParts(value: AlgebraicNumber): AlgebraicNumber {
  const { field, element, description } = value;
  if (!hasFunctions(field) || !description.isExplicit) return value;
  const formula = (spell: Speller): Expression | undefined => {
    const [re, im] = field.functions.realAndImaginary(element) ?? [];
    if (im === undefined || field.functions.decideZero(im) !== false) return undefined;
    return tree.sum([
      ...(field.functions.decideZero(re) ? [] : [spell(field, re)]),
      spell(field, field.mul(im, field.parse("i"))),
    ]);
  };
  return new AlgebraicNumber({ ...description, formula });
}

/** Gives all the roots of one factor as elements of a field of functions. With symbols, they may come in another order. */
export function eigenvaluesIn(field: FunctionField, values: readonly AlgebraicNumber[]): unknown[] {
  const [{ minimalPolynomial: f, description }] = values;
  if (description.isExplicit) return values.map((value) => converter(value.field, field)(value.element));
  return orderedRoots(field, f, locationsOf(values), rootsAsElements);
}
