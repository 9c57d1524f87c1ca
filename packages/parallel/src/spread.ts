// The modular methods, with their primes spread over the workers. The plain algorithms then find each image ready.
import { wordPrimes } from "@ringmat/entries/internal";
import {
  charpolyBound,
  cramerBound,
  type Divisor,
  determinantFrom,
  type Image,
  type IntegerMatrix,
  minorBound,
  modularCharpoly,
  type PrimeTask,
  solveByCramer,
  suitsDivisor,
} from "@ringmat/matrix/internal";
import { bitLength } from "@ringmat/ring/internal";
import type { Job } from "./pool.ts";
import type { Integers } from "./tasks.ts";

/** A task should have about this many multiply-adds, to outweigh its messages. */
const TASK_WORK = 3e7;
/** Long entries are copied and split anew for each task, so they go in few. */
const LONG_TASKS_PER_THREAD = 2;
/** Just under the length of each prime that is likely to be used. Too few primes cost time, and never the proof. */
const BITS_PER_PRIME = 23.9;

/** Words go in shared memory, so that no task copies them. */
function shared({ rows, cols, entries, bound }: IntegerMatrix): Integers {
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
  readonly #job: Job;
  readonly #matrix: Integers;
  readonly #task: PrimeTask;
  readonly #primes = wordPrimes();
  #given = 0;

  constructor(job: Job, matrix: Integers, task: PrimeTask, bound: bigint) {
    this.#job = job;
    this.#matrix = matrix;
    this.#task = task;
    this.wanted = primesFor(bound);
  }

  /** Passes over the next prime, which another task covers. */
  skip(): void {
    this.#primes.next();
    this.#given++;
  }

  async drain(): Promise<void> {
    const [job, matrix] = [this.#job, this.#matrix];
    const batch =
      matrix.entries instanceof Int32Array
        ? TASK_WORK / (matrix.rows ** 2 * matrix.cols)
        : this.wanted / job.threads / LONG_TASKS_PER_THREAD;
    while (this.#given < this.wanted) {
      const primes = Array.from(
        { length: Math.min(Math.ceil(batch), this.wanted - this.#given) },
        () => this.#primes.next().value,
      );
      this.#given += primes.length;
      const images = (await job.run({ kind: "primes", matrix, task: this.#task, primes }, () => {})) as Image[];
      for (const [k, prime] of primes.entries()) this.images.set(prime, images[k]);
      job.options.onProgress?.({ stage: "primes", done: Math.min(this.images.size, this.wanted), total: this.wanted });
    }
  }

  async drainOn(threads: number): Promise<Map<number, Image>> {
    await Promise.all(Array.from({ length: threads }, () => this.drain()));
    return this.images;
  }
}

/** One thread lifts a divisor while the others start on the primes, which do not depend on it. Only their number does. */
export async function spreadDeterminant(job: Job, a: IntegerMatrix): Promise<bigint> {
  const [bound, matrix] = [minorBound(a, a.rows), shared(a)];
  if (bound === 0n) return 0n;
  const spreader = new Spreader(job, matrix, { kind: "determinant" }, bound);
  let found: Divisor = { divisor: 1n, known: new Map() };
  const liftThenDrain = async (): Promise<void> => {
    if (suitsDivisor(a)) {
      spreader.skip();
      found = (await job.run({ kind: "divisor", matrix, bound }, () => {})) as Divisor;
    }
    spreader.wanted = found.divisor === 0n ? 0 : primesFor(bound / found.divisor);
    await spreader.drain();
  };
  await Promise.all([liftThenDrain(), spreader.drainOn(job.threads - 1)]);
  return determinantFrom(a, bound, { ...found, known: new Map([...found.known, ...spreader.images]) }, {});
}

export async function spreadCharpoly(job: Job, a: IntegerMatrix): Promise<bigint[]> {
  return modularCharpoly(
    a,
    {},
    await new Spreader(job, shared(a), { kind: "charpoly" }, charpolyBound(a)).drainOn(job.threads),
  );
}

/** For [A | B] with a square A. It gives `undefined` where A is singular modulo the first prime, as it may be in truth. */
export async function spreadSystem(job: Job, system: IntegerMatrix): Promise<ReturnType<typeof solveByCramer>> {
  const size = system.rows;
  const spreader = new Spreader(job, shared(system), { kind: "cramer", size }, 0n);
  const [first] = (await spreader.drainOn(1)).values();
  if (first === "singular") return undefined;
  spreader.wanted = primesFor(cramerBound(system, size));
  return solveByCramer(system, size, {}, await spreader.drainOn(job.threads));
}
