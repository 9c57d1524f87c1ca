import type { Matrix } from "@ringmat/matrix";
import { CC, type Complex, QQi, type Rational, RingmatError, toDecimal } from "@ringmat/ring";
import { excerpt, isNumberRing, isResidueRing, traitsOf, tryConvert } from "@ringmat/ring/internal";
import type { FormatOptions } from "./options.ts";

function endsAsDecimal({ denominator }: Rational): boolean {
  return 10n ** BigInt(denominator.toString(2).length) % denominator === 0n;
}

/** The real and the imaginary part, as decimals. */
function partsWriter(
  { ring }: Matrix,
  { digits = traitsOf(ring).rounding?.digits }: FormatOptions,
): (entry: unknown) => string[] {
  const partsOf = ({ re, im }: Complex): unknown[] => [re, im];
  return (entry) => {
    if (typeof entry === "bigint" && (isResidueRing(ring) || (isNumberRing(ring) && digits === undefined)))
      return [String(entry), "0"];
    if (digits !== undefined && isNumberRing(ring)) return partsOf(CC(digits).from(entry)).map(String);
    const exact = ring.characteristic === 0n ? tryConvert(ring, QQi, entry) : undefined;
    if (exact && endsAsDecimal(exact.re) && endsAsDecimal(exact.im))
      return partsOf(exact).map((part) => toDecimal(part).toFixed());
    const hint = isNumberRing(ring) ? "Give digits to round it, or write JSON." : "Write JSON or CSV.";
    throw new RingmatError(
      "unsupported",
      `Matrix Market holds only decimals, and ${excerpt(ring.format(entry))} is none. ${hint}`,
    );
  };
}

/** Coordinates for sparse storage, and otherwise an array. */
export function writeMatrixMarket(a: Matrix, options: FormatOptions): string {
  const isArray = a.storage === "dense";
  const triples = isArray ? [] : a.toTriples();
  const parts = (isArray ? a.toFlatArray({ order: "column" }) : triples.map(([, , value]) => value)).map(
    partsWriter(a, options),
  );
  const isComplex = parts.some(([, im]) => im !== "0");
  const field = isComplex ? "complex" : parts.every(([re]) => /^-?\d+$/.test(re)) ? "integer" : "real";
  const lines = parts.map(
    ([re, im], k) => (isArray ? "" : `${triples[k][0] + 1} ${triples[k][1] + 1} `) + (isComplex ? `${re} ${im}` : re),
  );
  const banner = `%%MatrixMarket matrix ${isArray ? "array" : "coordinate"} ${field} general`;
  return [banner, `${a.rows} ${a.cols}${isArray ? "" : ` ${lines.length}`}`].concat(lines).join("\n");
}
