import { instantiate, type Kernel } from "./instance.ts";
import type { Modulus } from "./word-matrix.ts";

const PAGE_BYTES = 65536;
const ADDRESS_LIMIT = 2 ** 32 - PAGE_BYTES;
/** Vector loads, and stores of what they loaded, may run this far past the end of a matrix. */
const SLACK_BYTES = 64;
/** WebAssembly memory never shrinks, so an instance that has grown past this is dropped after use. */
const KEPT_BYTES = 2 ** 26;

export class KernelMemoryError extends RangeError {
  readonly bytes: number;

  constructor(bytes: number) {
    super(`The kernel cannot get ${bytes} bytes of memory.`);
    this.bytes = bytes;
  }
}

/** The kernel's memory, handed out as a stack. */
export class Workspace {
  /** Hears from the kernel, in the middle of an elimination. */
  listener: ((columns: number) => void) | undefined;
  readonly kernel: Kernel = instantiate((columns) => this.listener?.(columns));
  top: number = this.kernel.firstFreeAddress();

  /** Allocates `count` words, sets them to zero, and gives their address. */
  allocate(count: number): number {
    const address = this.reserve(count);
    this.view(address, count).fill(0);
    return address;
  }

  /** Allocates `count` words without clearing them, and gives their address. */
  reserve(count: number): number {
    const address = Math.ceil(this.top / 16) * 16;
    const end = address + 4 * count + SLACK_BYTES;
    if (end > ADDRESS_LIMIT) throw new KernelMemoryError(end);
    const { memory } = this.kernel;
    const missing = end - memory.buffer.byteLength;
    try {
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    } catch {
      throw new KernelMemoryError(end);
    }
    this.top = end;
    return address;
  }

  /** Views words in place. The next allocation may move the memory, and so end the view. */
  view(address: number, count: number): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, address, count);
  }

  read(address: number, count: number): Int32Array {
    return this.view(address, count).slice();
  }

  write(words: Int32Array): number {
    const address = this.reserve(words.length);
    this.view(address, words.length).set(words);
    return address;
  }

  setModulus(modulus: Modulus): void {
    if (typeof modulus === "bigint") this.kernel.setWideModulus(modulus);
    else this.kernel.setModulus(modulus);
  }

  /** Copies a matrix in as residues, and makes `modulus` the kernel's current modulus. */
  writeResidues(words: Int32Array, modulus: Modulus): number {
    const address = this.write(words);
    this.setModulus(modulus);
    if (typeof modulus === "number") this.kernel.reduceWords(address, words.length);
    return address;
  }
}

let shared: Workspace | undefined;

/** Frees what `work` allocates when it ends. Calls may nest, as when a progress callback uses the kernel. */
export function withWorkspace<Result>(work: (workspace: Workspace) => Result): Result {
  shared ??= new Workspace();
  const workspace = shared;
  const { top } = workspace;
  try {
    return work(workspace);
  } finally {
    workspace.top = top;
    if (workspace.kernel.memory.buffer.byteLength > KEPT_BYTES && top === workspace.kernel.firstFreeAddress()) {
      shared = undefined;
    }
  }
}

/** Tells `onColumns` how far the eliminations within `work` have come. */
export function reportingColumns<Result>(onColumns: (count: number) => void, work: () => Result): Result {
  return withWorkspace((workspace) => {
    let spare: Workspace | undefined;
    workspace.listener = (count) => {
      // This kernel is in the middle of its work, so a callback that uses one gets another.
      shared = spare;
      try {
        onColumns(count);
      } finally {
        [spare, shared] = [shared, workspace];
      }
    };
    try {
      return work();
    } finally {
      workspace.listener = undefined;
    }
  });
}
