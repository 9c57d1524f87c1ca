import { BINARY, FUSED_BINARY } from "../generated/binary.ts";

type Procedure = (...words: number[]) => number;

/** The exports of assembly/index.ts, where each is described. */
export type Kernel = {
  readonly memory: WebAssembly.Memory;
  setWideModulus(modulus: bigint): void;
  productOfPivots(): bigint;
} & Record<
  | "addByteMultiples"
  | "addPairMultiples"
  | "addProduct"
  | "addProductExactly"
  | "addToResidual"
  | "balance"
  | "carry"
  | "characteristicPolynomial"
  | "characteristicPolynomialInDoubles"
  | "copyStrips"
  | "determinantInDoubles"
  | "factor"
  | "firstFreeAddress"
  | "longDot"
  | "multiplyBits"
  | "recurrenceOfPowers"
  | "reduceBits"
  | "reduceLimbs"
  | "reduceWords"
  | "scale"
  | "setModulus"
  | "solveLower"
  | "solveUpper"
  | "takeResidues"
  | "writeHexadecimal",
  Procedure
>;

/** `null` once compiling has failed. */
let compiled: WebAssembly.Module | null | undefined;

/** Reads the text that build/src/compile-kernel.js writes: a character from # to x is a byte, and a y or z before it adds 86 or 172. */
function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let count = 0;
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    if (code > 120) bytes[count] = 86 * (code - 120);
    else bytes[count++] += code - 35;
  }
  return bytes.subarray(0, count);
}

/** A module whose one function is a relaxed multiply-add of its argument. Only an engine with relaxed SIMD takes it. */
const FUSED_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 123, 1, 123, 3, 2, 1, 0, 10, 13, 1, 11, 0, 32, 0, 32, 0, 32, 0, 253, 135,
  2, 11,
];

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(bytesOf(WebAssembly.validate(Uint8Array.from(FUSED_PROBE)) ? FUSED_BINARY : BINARY));
  } catch {
    // The engine lacks SIMD, or the page's content security policy forbids WebAssembly.
    return null;
  }
}

/** Compiles the kernel on first use, so ask only once the kernel is known to be worth using. */
export function isKernelAvailable(): boolean {
  if (typeof WebAssembly === "undefined") return false;
  if (compiled === undefined) compiled = compile();
  return compiled !== null;
}

export function instantiate(reportColumns: (count: number) => void): Kernel {
  if (!isKernelAvailable() || !compiled)
    throw new Error("The kernel was called where WebAssembly SIMD is not available.");
  return new WebAssembly.Instance(compiled, { progress: { reportColumns } }).exports as unknown as Kernel;
}
