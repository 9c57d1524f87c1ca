// Notations for other systems to run. No symbol may turn into a command or a constant there.
import { RingmatError } from "@ringmat/ring";
import { excerpt, GREEK, type Notation, PLAIN } from "@ringmat/ring/internal";

/** Greek names that are functions or constants in PARI/GP or in MATLAB. */
const TAKEN_GREEK = ["alpha", "beta", "gamma", "zeta", "eta", "theta", "pi", "sigma", "psi", "omega", "Pi"];

function refuse(text: string): never {
  throw new RingmatError("unsupported", `"${excerpt(text)}" is no arithmetic expression, and is not written as code.`);
}

/** A word may be a function there, so it gets an underscore at its end. ringmat's readers see through that. */
function harmlessName(name: string): string {
  const isSafe = /^[A-Za-z](?:\d+|_\w*)?$/.test(name)
    ? !/^[IO]$/.test(name)
    : GREEK.has(name) && !TAKEN_GREEK.includes(name);
  return isSafe ? name : `${name}_`;
}

export const MATLAB: Notation = { ...PLAIN, verbatim: refuse, symbol: harmlessName };

export const PARI: Notation = { ...MATLAB, imaginary: "I" };

export const SYMPY: Notation = {
  ...PLAIN,
  verbatim: refuse,
  imaginary: "I",
  // Python would round a long decimal, and divide two integers, in floats.
  number: (text) => (/^\d+$/.test(text) || (text.length <= 16 && !/e.\d{3}/.test(text)) ? text : `Float('${text}')`),
  quotient: (numerator, denominator) =>
    /^\d+$/.test(numerator + denominator) ? `Rational(${numerator}, ${denominator})` : `${numerator}/${denominator}`,
  symbol: (name) => (/^[a-z](?:\d+|_\w*)?$/.test(name) ? name : `Symbol('${name}')`),
  power: (base, exponent) => `${base}**${exponent}`,
};

export const WOLFRAM: Notation = {
  ...PLAIN,
  verbatim: refuse,
  imaginary: "I",
  number: (text) => text.replace(/^(\d)e/, "$1.e").replace(/e\+?/, "*^"),
  // Every built-in name has a capital, and an underscore would make a pattern.
  symbol(name) {
    const [, stem, subscript] = /^([^_]*)(?:_(.*))?$/.exec(name) as string[];
    const letters = /^[A-Z]/.test(stem) ? `Global\`${stem}` : stem;
    return subscript === undefined
      ? letters
      : `Subscript[${letters}, ${/^[1-9]\d*$/.test(subscript) ? subscript : `"${subscript}"`}]`;
  },
  call: (name, operands) => `${name[0].toUpperCase()}${name.slice(1)}[${operands.join(", ")}]`,
  root: (radicand) => `Sqrt[${radicand}]`,
};
