// Wraps the kernel's functions, so that running out of memory is a RingmatError.
import * as kernel from "@ringmat/kernel";
import { RingmatError } from "@ringmat/ring";

function reportingMemory<Arguments extends unknown[], Result>(
  call: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  return (...args) => {
    try {
      return call(...args);
    } catch (error) {
      if (!(error instanceof kernel.KernelMemoryError)) throw error;
      const megabytes = Math.ceil(error.bytes / 2 ** 20);
      throw new RingmatError("too-large", `This needs ${megabytes} MB of working memory, which is more than there is.`);
    }
  };
}

export const charpolysModulo: typeof kernel.charpolysModulo = /* @__PURE__ */ reportingMemory(kernel.charpolysModulo);
export const charpolyFromPower: typeof kernel.charpolyFromPower = /* @__PURE__ */ reportingMemory(
  kernel.charpolyFromPower,
);
export const cramerModulo: typeof kernel.cramerModulo = /* @__PURE__ */ reportingMemory(kernel.cramerModulo);
export const determinantsModulo: typeof kernel.determinantsModulo = /* @__PURE__ */ reportingMemory(
  kernel.determinantsModulo,
);
export const eliminateBits: typeof kernel.eliminateBits = /* @__PURE__ */ reportingMemory(kernel.eliminateBits);
export const factorModulo: typeof kernel.factorModulo = /* @__PURE__ */ reportingMemory(kernel.factorModulo);
export const charpolyLong: typeof kernel.charpolyLong = /* @__PURE__ */ reportingMemory(kernel.charpolyLong);
export const eliminateBinary: typeof kernel.eliminateBinary = /* @__PURE__ */ reportingMemory(kernel.eliminateBinary);
export const factorLong: typeof kernel.factorLong = /* @__PURE__ */ reportingMemory(kernel.factorLong);
export const invertModulo: typeof kernel.invertModulo = /* @__PURE__ */ reportingMemory(kernel.invertModulo);
export const multiplyBinary: typeof kernel.multiplyBinary = /* @__PURE__ */ reportingMemory(kernel.multiplyBinary);
export const multiplyBits: typeof kernel.multiplyBits = /* @__PURE__ */ reportingMemory(kernel.multiplyBits);
export const multiplyExactly: typeof kernel.multiplyExactly = /* @__PURE__ */ reportingMemory(kernel.multiplyExactly);
export const multiplyModulo: typeof kernel.multiplyModulo = /* @__PURE__ */ reportingMemory(kernel.multiplyModulo);
export const reduceLimbs: typeof kernel.reduceLimbs = /* @__PURE__ */ reportingMemory(kernel.reduceLimbs);
export const reduceModulo: typeof kernel.reduceModulo = /* @__PURE__ */ reportingMemory(kernel.reduceModulo);
export const sumShares: typeof kernel.sumShares = /* @__PURE__ */ reportingMemory(kernel.sumShares);
export const withLifting: typeof kernel.withLifting = /* @__PURE__ */ reportingMemory(kernel.withLifting);

/** Below this many multiply-adds, bigints finish in less time than the kernel takes to load. */
const KERNEL_WORK = 12 ** 3;

/** Whether a job of about rows·depth·cols multiply-adds should go to the kernel. Smaller jobs never load it. */
export function suitsKernel(rows: number, depth: number, cols: number): boolean {
  return rows * depth * cols >= KERNEL_WORK && kernel.isKernelAvailable();
}
