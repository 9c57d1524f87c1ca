// Puts single eigenvalues and pairs into matrices over their stem fields: exactly, by new names, or rounded.

import type { AlgebraicNumber, Stem } from "@ringmat/algebraic";
import { once } from "@ringmat/basics";
import type { Expression } from "@ringmat/expression";
import { tree } from "@ringmat/expression";
import type { Ring } from "@ringmat/ring";
import { CC, QQi } from "@ringmat/ring";
import {
  type Complex,
  commonRing,
  converter,
  freeName,
  hasFunctions,
  hasRounding,
  numberRings,
} from "@ringmat/ring/internal";
import type { Decimal } from "decimal.js";
import { Matrix } from "../core/matrix.ts";
import { ringOfNames } from "../core/symbols.ts";
import { eigenvaluesIn } from "./eigenvalues.ts";
import type { FunctionStandIn, StandIn } from "./naming.ts";
import {
  atStandIn,
  definitionIn,
  definitionOf,
  digitsOfNumbers,
  namedRoot,
  valueAt,
  withNames,
  writingFieldFor,
} from "./naming.ts";
import { valueAtRoot } from "./over-stem.ts";
import type { Group, MirrorGroup, Mirrors } from "./pairs.ts";
import { evenForm, groupsOf } from "./pairs.ts";
import type { SquareRoot } from "./radicals.ts";
import { elementaryFor, requireElementary } from "./radicals.ts";
import { realAndImaginary } from "./real-parts.ts";
import type { PrimaryPart } from "./spectrum.ts";
import type { Definition } from "./spelled.ts";

/** One eigenvalue, or a pair centre ± offset. Each scalar is the one entry of a matrix. */
export interface Mode<P> {
  readonly part: P;
  readonly centre: Matrix;
  /** For a pair. If it `isImaginary`, the eigenvalues are centre ± i·size. */
  readonly offset?: SquareRoot<Matrix>;
  /** The eigenvalue, or the upper of two conjugates. */
  readonly value?: AlgebraicNumber;
  readonly definitions: readonly Definition[];
  /**
   * Evaluates generic/divisor. For a pair with the values M₊ and M₋, it gives M₊ + M₋ and then M₊ - M₋, the latter times i if the
   * offset is imaginary. Those are the factors of cosh and sinh, or of cos and sin.
   */
  show(generic: Matrix, divisor?: unknown): Matrix[];
}

export interface ModeOptions {
  readonly mirrors: Mirrors;
  /** Shows eigenvalues that have no spelling as decimals, if the matrix holds numbers. */
  readonly digits?: number;
  /** Shows them as elements of a field of functions, and so needs no names. */
  readonly isExact?: boolean;
}

/** Chooses the name of one group's eigenvalue or offset, from its letter. */
type Namer = (letter: string) => string;

type Evaluate = (generic: Matrix, divisor?: unknown) => Matrix;

function scalar(ring: Ring, element: unknown): Matrix {
  return Matrix.from(ring, [[element]]);
}

function evaluatorAt(stem: Stem, standIn: StandIn): Evaluate {
  return (generic, divisor) => {
    const shown = atStandIn(stem, generic, standIn);
    if (divisor === undefined) return shown;
    return shown.divEntries(valueAt(stem.f.ring.base, stem.coefficientsOf(divisor), standIn));
  };
}

function roundingAt(stem: Stem, value: AlgebraicNumber, digits: number): Evaluate {
  return (generic, divisor = stem.field.one) => {
    const below = valueAtRoot(stem, divisor, value);
    const [mirrored, square] = [below.conjugate(), below.squaredModulus()];
    const round = (entry: unknown): Complex<Decimal> =>
      numberRings.roundComplex(valueAtRoot(stem, entry, value).mul(mirrored).parts(square), digits);
    return generic.map(round, { ring: CC(digits) });
  };
}

/** Gives an eigenvalue as an element of a field of functions. */
export function exactStandIn({ values }: PrimaryPart, value: AlgebraicNumber): FunctionStandIn {
  const ring = requireElementary(value.minimalPolynomial.ring.base, "An eigenvalue as an element");
  return { ring, element: eigenvaluesIn(ring, values)[values.indexOf(value)] };
}

/** Writes the upper of two conjugates as alpha + i·beta, or as centre + i·omega where the real part is its polynomial's centre. */
function namedConjugate(base: Ring, part: PrimaryPart, value: AlgebraicNumber, name: Namer): [StandIn, Definition[]] {
  const withUnit = commonRing(base, QQi);
  const field = elementaryFor(base);
  const form = field && evenForm(field, part.f);
  const omega = form && field.div(field.sub(exactStandIn(part, value).element, form.centre), field.parse("i"));
  if (form && field.functions.numbers.isReal(omega)) {
    const ring = withNames(withUnit, [name("omega")]);
    const element = ring.add(ring.from(String(form.centre)), ring.parse(`sqrt(-1)*${name("omega")}`));
    return [{ ring, element }, [definitionIn(field, name("omega"), omega)]];
  }
  const [lambda, ...names] = ["lambda", "alpha", "beta"].map(name);
  const definitions = (["re", "im"] as const).map((half, k) => ({
    name: names[k],
    meaning: (): Expression => ({
      kind: "approximation",
      exact: { kind: "call", name: half, operands: [tree.symbolPower(lambda, 1)] },
      rounded: tree.decimal(String(value.approximate(10)[half])),
    }),
  }));
  const ring = withNames(withUnit, names);
  return [
    { ring, element: ring.parse(`${names[0]} + sqrt(-1)*${names[1]}`) },
    [definitionOf(lambda, value), ...definitions],
  ];
}

function evaluatorOf(
  { kind, part, value }: Group<PrimaryPart> & { value: AlgebraicNumber },
  name: Namer,
  { digits, isExact }: ModeOptions,
): [Evaluate, Definition[]] {
  const { stem, f } = part;
  const base = writingFieldFor(f.ring.base) ?? f.ring.base;
  if (value.description.isExplicit) {
    const ring = hasFunctions(base) ? base : value.field;
    return [evaluatorAt(stem, { ring, element: converter(value.field, ring)(value.element) }), []];
  }
  if (digits !== undefined) return [roundingAt(stem, value, digits), []];
  if (isExact) return [evaluatorAt(stem, exactStandIn(part, value)), []];
  const [standIn, definitions] =
    kind === "single"
      ? [namedRoot(base, name("lambda")), [definitionOf(name("lambda"), value)]]
      : namedConjugate(base, part, value, name);
  return [evaluatorAt(stem, standIn), definitions];
}

/** Splits a matrix into its real and its imaginary part. Those of a rounded one are not rounded again. */
function halvesOf(z: Matrix): Matrix[] {
  const { ring } = z;
  if (!hasRounding(ring)) return realAndImaginary(z);
  const { digits, reals } = ring.rounding;
  return (["re", "im"] as const).map((half) => z.over(CC(digits)).map((entry) => entry[half], { ring: reals }));
}

function ownMode<P extends PrimaryPart>(
  group: Group<P> & { value: AlgebraicNumber },
  name: Namer,
  options: ModeOptions,
): Mode<P> {
  const { kind, part, value } = group;
  const [evaluate, definitions] = evaluatorOf(group, name, options);
  const own = evaluate(scalar(part.stem.field, part.stem.root));
  if (kind === "single") return { part, value, definitions, centre: own, show: (...given) => [evaluate(...given)] };
  const [centre, size] = halvesOf(own);
  const show = (generic: Matrix, divisor?: unknown): Matrix[] => {
    const [re, im] = halvesOf(evaluate(generic.scale(2), divisor));
    return [re, im.neg()];
  };
  return { part, value, definitions, centre, offset: { size, isImaginary: true }, show };
}

function mirrorModes<P extends PrimaryPart>(group: MirrorGroup<P>, name: Namer, options: ModeOptions): Mode<P>[] {
  const { part, field, centre, offset } = group;
  const { isImaginary } = offset;
  const own = name(isImaginary ? "omega" : "r");
  const size = options.isExact ? offset.size : field.parse(own);
  const definitions = options.isExact ? [] : [definitionIn(field, own, offset.size)];
  const unit = isImaginary ? field.parse("i") : field.one;
  const [upper, lower] = [size, field.neg(size)].map((signed) => {
    const element = field.add(centre, field.mul(unit, signed));
    return { element, evaluate: evaluatorAt(part.stem, { ring: field, element }) };
  });
  if (!isImaginary && options.mirrors === "imaginary")
    return [lower, upper].map(({ element, evaluate }, k) => ({
      part,
      centre: scalar(field, element),
      definitions: k === 0 ? definitions : [],
      show: (...given) => [evaluate(...given)],
    }));
  const show = (generic: Matrix, divisor?: unknown): Matrix[] => {
    const [plus, minus] = [upper, lower].map(({ evaluate }) => evaluate(generic, divisor));
    return [plus.add(minus), plus.sub(minus).scale(unit)];
  };
  return [
    { part, definitions, centre: scalar(field, centre), offset: { size: scalar(field, size), isImaginary }, show },
  ];
}

/** Lists the modes in the order of the eigenvalues. New names are numbered, but for a lone offset. */
export function modesOf<P extends PrimaryPart>(a: Matrix, parts: readonly P[], given: ModeOptions): Mode<P>[] {
  const options = { ...given, digits: digitsOfNumbers(a, given.digits) };
  const groups = groupsOf(a, parts, options.mirrors);
  const named = groups.filter((group) => group.kind === "mirror" || !group.value.description.isExplicit);
  const taken = once(() => ringOfNames(a));
  return groups.flatMap((group) => {
    const name: Namer = (letter) => {
      const isLoneOffset = named.length === 1 && ["omega", "r"].includes(letter);
      return freeName(taken(), isLoneOffset ? letter : `${letter}_${named.indexOf(group) + 1}`);
    };
    return group.kind === "mirror" ? mirrorModes(group, name, options) : [ownMode(group, name, options)];
  });
}
