/** A value that shows as its plain text in JSON and in Node's console. */
export abstract class Printable {
  abstract toString(): string;

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** A value that knows its ring, which writes it. Each subclass sets `ring` itself, so that making one stays monomorphic. */
export abstract class RingElement extends Printable {
  abstract readonly ring: { format(element: never): string };

  toString(): string {
    return this.ring.format(this as never);
  }
}
