function withBigintsAsText(value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.map(withBigintsAsText);
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withBigintsAsText(part)]));
}

/** Lets `JSON.stringify` take a list or a record that may hold bigints. It writes them as text, like every other element. */
export function asData<T extends object>(result: T): T {
  // A record may have an unknown of this name.
  if (Object.hasOwn(result, "toJSON")) return result;
  return Object.defineProperty(result, "toJSON", {
    value: () => withBigintsAsText(result),
    configurable: true,
    writable: true,
  });
}
