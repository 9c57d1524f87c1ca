// The real Jordan form, in which two conjugate eigenvalues α ± iβ share the block [α -β; β α].

import { range } from "@ringmat/basics";
import { ratio } from "@ringmat/integers";
import { RingmatError, ZZ } from "@ringmat/ring";
import { Matrix } from "../core/matrix.ts";
import { hstack, joinColumns } from "../products/stacking.ts";
import type { Spectrum } from "./eigen.ts";
import { jordanMatrix } from "./eigen.ts";
import { spectrumWithinLimit } from "./limits.ts";
import type { ModeOptions } from "./modes.ts";
import { modesOf } from "./modes.ts";
import type { SpectralOptions } from "./polynomials.ts";
import { isRealMatrix } from "./real-parts.ts";
import type { Definition } from "./spelled.ts";

function requireReal(a: Matrix): void {
  if (a.ring.characteristic !== 0n)
    throw new RingmatError("undefined-over-ring", `A real form needs real numbers, and ${a.ring} has none.`);
  if (!isRealMatrix(a))
    throw new RingmatError(
      "no-solution",
      "The entries are not known to be real, and a real P and J give a real matrix.",
    );
}

/** Notes that eigenvalues with symbols are taken to be real, or to come in the pairs that their formulas suggest. */
function noteOpenRoots({ pairs }: Spectrum, { onNote }: SpectralOptions): void {
  if (pairs.some(([value]) => value.isReal === undefined && !value.description.isExplicit))
    onNote?.("The form is real where the roots in it are.");
}

/**
 * If A·v = (α + iβ)·v, then A takes the columns (Re v, -Im v) to themselves times [α -β; β α], and likewise along a chain.
 * `showing` says how eigenvalues without a spelling appear.
 */
export function realForm(
  spectrum: Spectrum,
  showing: Omit<ModeOptions, "mirrors">,
  options: SpectralOptions,
): { matrix: Matrix; p: Matrix; definitions: Definition[] } {
  const { a } = spectrum;
  requireReal(a);
  noteOpenRoots(spectrum, options);
  const parts = [...new Set(spectrum.pairs.map(([, part]) => part))];
  return spectrumWithinLimit(a, parts, () => {
    const modes = modesOf(a, parts, { ...showing, mirrors: "imaginary" });
    const blocks = modes.flatMap(({ part, centre, offset, show }) => {
      const value = offset
        ? Matrix.fromBlocks([
            [centre, offset.size.neg()],
            [offset.size, centre],
          ])
        : centre;
      return part.basis().chains.map((chain) => {
        const halves = show(offset ? chain.scale(ratio(1n, 2n)) : chain);
        return { value, columns: hstack(range(chain.cols).flatMap((j) => halves.map((half) => half.column(j)))) };
      });
    });
    const matrix = jordanMatrix(
      ZZ,
      blocks.map(({ value, columns }) => ({ value, size: columns.cols })),
    );
    const p = joinColumns(
      ZZ,
      a.rows,
      blocks.map(({ columns }) => columns),
    );
    return { matrix, p, definitions: modes.flatMap(({ definitions }) => definitions) };
  });
}
