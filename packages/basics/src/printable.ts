import { forNumberHint } from "./number-hint.ts";

/** A value that shows as its plain text in JSON and in Node's console. */
export abstract class Printable {
  abstract toString(): string;

  /** @internal The nearest double of a real number, and NaN for any other value. */
  asNumber(): number {
    return Number(this.toString());
  }

  /** Where JavaScript asks for a number, as `<` and `Number` do, this gives the nearest double. Joined to text, it stays exact. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? forNumberHint(this.asNumber(), () => this.toString()) : this.toString();
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
