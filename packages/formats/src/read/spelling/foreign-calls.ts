// Calls that mean something else in another system, or that only it has.

import { excerpt, MAX_VARIABLES, RingmatError } from "@ringmat/basics";
import { APPLIED_TO, isUnknownFunction } from "@ringmat/expression";
import { rootFromSystem } from "../../symbols/indexed-roots.ts";
import type { Dialect } from "../grid/grid.ts";
import { closingBracket, splitOutside } from "../grid/splitting.ts";

/** Rewrites each call whose name matches. `rewrite` gets the arguments, and leaves a call as it is with `undefined`. */
function withCalls(text: string, name: string, rewrite: (args: string[]) => string | undefined): string {
  if (!text.includes(`${name}(`)) return text;
  const starts = [...text.matchAll(new RegExp(String.raw`(?<![A-Za-z_])${name}\(`, "g"))];
  if (starts.length > MAX_VARIABLES)
    throw new RingmatError("too-large", `An entry has over ${MAX_VARIABLES} calls of ${name}.`);
  return starts.reduceRight((result, { index }) => {
    const end = closingBracket(result, index + name.length);
    if (end === undefined) return result;
    const written = rewrite(splitOutside(result.slice(index + name.length + 1, end), ",").map((part) => part.trim()));
    return written === undefined ? result : result.slice(0, index) + written + result.slice(end + 1);
  }, text);
}

/** Rewrites Derivative(u(t), t) and Derivative(u(t), (t, 2)) with primes. */
function withPrimes([call, by, ...others]: string[]): string | undefined {
  const [, name, symbol] = /^([^(),]+?)\u2061?\((\w+)\)$/.exec(call) ?? [];
  const [, variable, order = "1"] = /^\(?(\w+)(?:, ?([1-9])\))?$/.exec(by ?? "") ?? [];
  if (!name || !isUnknownFunction(name) || others.length > 0 || variable !== symbol) return undefined;
  return `${name}${"'".repeat(Number(order))}${APPLIED_TO}(${symbol})`;
}

/** Reads SymPy's CRootOf(f, k), which counts the roots from 0. */
function fromCRootOf([polynomial, index, ...others]: string[]): string | undefined {
  return /^\d+$/.test(index) && others.length === 0
    ? rootFromSystem(polynomial, Number(index) + 1, "SymPy")
    : undefined;
}

/** Reads SymPy's root(a, n), which is an n-th root. With a symbol in it, the text may as well mean ringmat's root(f, k). */
function fromNthRoot([radicand, index, ...others]: string[]): string | undefined {
  if (index === undefined) return undefined;
  if (others.length === 0 && !/[A-Za-z]/.test(radicand)) return `((${radicand})^(1/(${index})))`;
  const problem = `root(${excerpt(radicand)}, ...) may be an n-th root, or a root of a polynomial`;
  throw new RingmatError("ambiguous-input", `${problem}. Write a power, or CRootOf(f, k).`);
}

/** Rewrites the calls of SymPy, PARI/GP and Julia that ringmat spells in another way. */
export function withOwnCalls(value: string, dialect: Dialect | undefined): string {
  let text = value.replace(/\bFunction\((['"])([^"]{1,400}?)\1\)(?=\()/g, `$2${APPLIED_TO}`);
  if (dialect === "sympy") {
    text = withCalls(text, "root", fromNthRoot);
    text = withCalls(text, "cbrt", (args) => (args.length === 1 ? `((${args[0]})^(1/3))` : undefined));
  }
  // Julia puts the base first.
  if (dialect === "julia")
    text = withCalls(text, "log", (args) => (args.length === 2 ? `(log(${args[1]})/log(${args[0]}))` : undefined));
  text = withCalls(withCalls(text, "Derivative", withPrimes), "CRootOf", fromCRootOf);
  return text.replace(/\bpolrootsreal\(([^()]*)\)\[(\d+)\]/g, (_, f, k) => rootFromSystem(f, Number(k), "PARI/GP"));
}
