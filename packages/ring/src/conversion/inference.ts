import { located } from "../errors.ts";
import { integerExponent } from "../expression/constant.ts";
import { childrenOf, type Expression } from "../expression/expression.ts";
import { ZZ } from "../integers/integer-ring.ts";
import { Rational } from "../rationals/rational.ts";
import { QQ } from "../rationals/rational-field.ts";
import type { Ring } from "../tower/ring.ts";
import { symbolsOf, toExpression } from "../tower/traits.ts";
import { commonRing, ringOfLayers, sortedNames } from "./common-ring.ts";
import { adopt, converter, fromReading } from "./element-from.ts";
import { readScalar, ringOfElement } from "./scalar.ts";

/** What a ring must offer to hold some expressions. */
class Needs {
  readonly symbols = new Set<string>();
  division = false;

  survey(expression: Expression): void {
    if (expression.kind === "symbol") this.symbols.add(expression.name);
    else if (expression.kind === "number") this.division ||= expression.denominator !== 1n;
    else if (expression.kind === "power") {
      this.division ||= integerExponent(expression.exponent) < 0n;
      this.survey(expression.base);
    } else {
      this.division ||= expression.kind === "quotient";
      for (const child of childrenOf(expression)) this.survey(child);
    }
  }

  /** The smallest ring that meets these needs and holds `base`. */
  ringOver(base: Ring): Ring {
    const known = symbolsOf(base);
    const variables = sortedNames(this.symbols).filter((name) => !known.includes(name));
    const constants = this.division && base.characteristic === 0n ? QQ : ZZ;
    return commonRing(base, ringOfLayers({ constants, variables }));
  }
}

export interface Elements {
  readonly ring: Ring;
  readonly elements: unknown[];
}

/** Maps values, and names the place of the one that fails. */
export function mapLocated<S, T>(
  values: readonly S[],
  placeOf: (index: number) => string,
  convert: (value: S, index: number) => T,
): T[] {
  const results: T[] = new Array(values.length);
  let index = 0;
  try {
    for (; index < values.length; index++) results[index] = convert(values[index], index);
  } catch (error) {
    throw located(error, placeOf(index));
  }
  return results;
}

/** Reads values into the smallest ring that holds them and `over`. A value that knows its ring brings all of it. */
export function inferElements(
  values: readonly unknown[],
  placeOf: (index: number) => string,
  over: Ring = ZZ,
): Elements {
  let base = over;
  const spelled = new Needs();
  const readers = mapLocated(values, placeOf, (value): bigint | ((ring: Ring) => unknown) => {
    const source =
      ringOfElement(value) ?? (typeof value === "object" && adopt(over, value) !== undefined ? over : undefined);
    if (source) {
      base = commonRing(base, source);
      const element = source.from(value);
      return (ring) => converter(source, ring)(element);
    }
    const reading = readScalar(value);
    if (typeof reading === "bigint") return reading;
    if (reading instanceof Rational) spelled.division ||= reading.denominator !== 1n;
    else spelled.survey(reading);
    return (ring) => fromReading(ring, reading);
  });
  const wide = spelled.ringOver(base);
  const elements = mapLocated(readers, placeOf, (read) =>
    typeof read === "bigint" ? wide.fromInteger(read) : read(wide),
  );
  if (wide === base) return { ring: wide, elements };

  // The spelling may ask for more than the values need, as `4/2` and `x - x` do.
  const needed = new Needs();
  for (const element of elements) needed.survey(toExpression(wide, element));
  const ring = needed.ringOver(base);
  return { ring, elements: ring === wide ? elements : elements.map(converter(wide, ring)) };
}
