// The modular methods, with their primes spread over threads. The plain algorithms then find each image ready.

import type { ProgressOptions } from "@ringmat/basics";
import type { Slice } from "@ringmat/entries";
import { isOver, isSparse } from "@ringmat/entries/internal";
import { bitLength, type Rational } from "@ringmat/integers";
import { isKernelAvailable } from "@ringmat/kernel";
import { ZZ } from "@ringmat/ring";
import { RATIONALS } from "@ringmat/ring/internal";
import { numeratorsForCharpoly, numeratorsForDeterminant } from "../../generic/elimination/denominators.ts";
import { wordPrimes } from "../kernel/primes.ts";
import { modularCharpoly } from "./charpoly.ts";
import { cramerBound, solveByCramer } from "./cramer.ts";
import type { Divisor } from "./determinant.ts";
import { determinantFromDivisor, isDivisorWorthLifting } from "./determinant.ts";
import { charpolyBound, minorBound } from "./hadamard.ts";
import type { Image } from "./images.ts";
import { hasRationalEntries, IntegerMatrix } from "./integer-matrix.ts";
import type { PlainIntegers, PrimeTask, PrimeWork } from "./prime-work.ts";
import { sliceOfFractions } from "./rational-slice.ts";
import { integerSystem } from "./solution.ts";

/** A smaller matrix has too little work for each prime to be worth a message. */
const MIN_SPREAD_SIZE = 48;
/** With fewer non-zero entries, the sparse methods on one thread are quicker. */
const MAX_ENTRIES_PER_NON_ZERO = 10;
/** With fewer right-hand sides than a tenth of the rows, lifting on one thread beats the primes on several. */
const ROWS_PER_RIGHT_SIDE = 10;
/** A task should have about this many multiply-adds, to outweigh its messages. */
const TASK_WORK = 3e7;
/** Makes few tasks of a matrix with long entries, since each task copies and splits them anew. */
const LONG_TASKS_PER_THREAD = 2;
/**
 * Counts slightly fewer bits than the primes have. If more primes are needed after all, the calling thread computes
 * them.
 */
const BITS_PER_PRIME = 23.9;

/** The threads that share the primes. */
export interface Workers extends ProgressOptions {
  readonly threads: number;
  /** Has another thread call `doPrimeWork`. */
  run(work: PrimeWork): Promise<Divisor>;
}

/** Puts words into shared memory, so that no task copies them. */
function shared({ rows, cols, entries, bound }: IntegerMatrix): PlainIntegers {
  if (!(entries instanceof Int32Array)) return { rows, cols, entries, bound };
  const words = new Int32Array(new SharedArrayBuffer(entries.byteLength));
  words.set(entries);
  return { rows, cols, entries: words, bound };
}

function primesFor(bound: bigint): number {
  return Math.ceil((bitLength(bound) + 1) / BITS_PER_PRIME);
}

/** Hands out primes in order, to each thread that asks, until there are as many as `wanted`. */
class Spreader {
  readonly images = new Map<number, Image>();
  wanted: number;
  readonly #workers: Workers;
  readonly #matrix: PlainIntegers;
  readonly #task: PrimeTask;
  readonly #primes = wordPrimes();
  #given = 0;

  constructor(workers: Workers, matrix: PlainIntegers, task: PrimeTask, bound: bigint) {
    this.#workers = workers;
    this.#matrix = matrix;
    this.#task = task;
    this.wanted = primesFor(bound);
  }

  /** Passes over the next prime, which another task covers. */
  skip(): void {
    this.#primes.next();
    this.#given++;
  }

  /** Gives one thread batch after batch of primes, until enough have been handed out. */
  async drain(): Promise<void> {
    const [workers, matrix] = [this.#workers, this.#matrix];
    const share = this.wanted / workers.threads;
    const usual =
      matrix.entries instanceof Int32Array
        ? TASK_WORK / (matrix.rows ** 2 * matrix.cols)
        : share / LONG_TASKS_PER_THREAD;
    // Each task for a characteristic polynomial makes its own power of the matrix.
    const batch = this.#task.kind === "charpoly" ? share : usual;
    while (this.#given < this.wanted) {
      const primes = Array.from(
        { length: Math.min(Math.ceil(batch), this.wanted - this.#given) },
        () => this.#primes.next().value,
      );
      this.#given += primes.length;
      const { known } = await workers.run({ kind: "images", matrix, task: this.#task, primes });
      for (const [prime, image] of known) this.images.set(prime, image);
      workers.onProgress?.({ stage: "primes", done: Math.min(this.images.size, this.wanted), total: this.wanted });
    }
  }

  async drainOn(threads: number): Promise<Map<number, Image>> {
    await Promise.all(Array.from({ length: threads }, () => this.drain()));
    return this.images;
  }
}

/** One thread lifts a divisor while the others start on the primes, which do not depend on it. Only their number does. */
async function integerDeterminantOn(workers: Workers, a: IntegerMatrix): Promise<bigint> {
  const [bound, matrix] = [minorBound(a, a.rows), shared(a)];
  if (bound === 0n) return 0n;
  const spreader = new Spreader(workers, matrix, { kind: "determinant" }, bound);
  let found: Divisor = { divisor: 1n, known: new Map() };
  const liftThenDrain = async (): Promise<void> => {
    if (isDivisorWorthLifting(a)) {
      spreader.skip();
      found = await workers.run({ kind: "divisor", matrix, bound });
    }
    spreader.wanted = found.divisor === 0n ? 0 : primesFor(bound / found.divisor);
    await spreader.drain();
  };
  await Promise.all([liftThenDrain(), spreader.drainOn(workers.threads - 1)]);
  return determinantFromDivisor(a, bound, { ...found, known: new Map([...found.known, ...spreader.images]) }, {});
}

async function integerCharpolyOn(workers: Workers, a: IntegerMatrix): Promise<bigint[]> {
  const spreader = new Spreader(workers, shared(a), { kind: "charpoly" }, charpolyBound(a));
  return modularCharpoly(a, {}, await spreader.drainOn(workers.threads));
}

function suitsSpreading(a: Slice): a is Slice<bigint> | Slice<Rational> {
  const { rows, cols } = a;
  const isFull = !isSparse(a) || MAX_ENTRIES_PER_NON_ZERO * a.keys.length > rows * cols;
  return hasRationalEntries(a) && rows === cols && rows >= MIN_SPREAD_SIZE && isFull && isKernelAvailable();
}

/** The determinant, or `undefined` for a matrix whose work is not worth spreading. */
export async function spreadDeterminant(workers: Workers, a: Slice): Promise<unknown> {
  if (!suitsSpreading(a)) return undefined;
  if (isOver(ZZ, a)) return await integerDeterminantOn(workers, IntegerMatrix.fromSlice(a));
  const { numerators, restore } = numeratorsForDeterminant(RATIONALS, a);
  return restore(await integerDeterminantOn(workers, IntegerMatrix.fromSlice(numerators)));
}

/** The characteristic polynomial's coefficients, or `undefined` for a matrix whose work is not worth spreading. */
export async function spreadCharpoly(workers: Workers, a: Slice): Promise<unknown[] | undefined> {
  if (!suitsSpreading(a)) return undefined;
  if (isOver(ZZ, a)) return await integerCharpolyOn(workers, IntegerMatrix.fromSlice(a));
  const { numerators, restore } = numeratorsForCharpoly(RATIONALS, a);
  return restore(await integerCharpolyOn(workers, IntegerMatrix.fromSlice(numerators)));
}

/** A⁻¹·B. It gives `undefined` where the work is not worth spreading, or A is singular modulo the first prime. */
export async function spreadSolution(workers: Workers, a: Slice, right: () => Slice): Promise<Slice | undefined> {
  const b = suitsSpreading(a) ? right() : undefined;
  const system = b && b.cols * ROWS_PER_RIGHT_SIDE >= a.rows ? integerSystem(a, b) : undefined;
  if (!system) return undefined;
  const size = a.rows;
  const spreader = new Spreader(workers, shared(system), { kind: "cramer", size }, 0n);
  const [first] = (await spreader.drainOn(1)).values();
  if (first === "singular") return undefined;
  spreader.wanted = primesFor(cramerBound(system, size));
  const found = solveByCramer(system, size, {}, await spreader.drainOn(workers.threads));
  return found && sliceOfFractions(size, system.cols - size, found);
}
