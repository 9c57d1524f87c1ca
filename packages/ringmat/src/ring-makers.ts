// What makes rings beyond ZZ and QQ. Each of these hands in the fast methods for its matrices, if a bundler keeps it.
import * as functions from "@ringmat/elementary";
import { offerAllFamilies, offerFiniteFields, offerNumberFields, offerResidues } from "@ringmat/matrix/internal";
import * as rings from "@ringmat/ring";

function bringing<T>(offer: () => void, maker: T): T {
  offer();
  return maker;
}

/**
 * The integers modulo n.
 * @function
 */
export const Zmod: typeof rings.Zmod = /* @__PURE__ */ bringing(offerResidues, rings.Zmod);

/**
 * The field with p elements, or with p^k.
 * @function
 */
export const GF: typeof rings.GF = /* @__PURE__ */ bringing(offerFiniteFields, rings.GF);

/**
 * Polynomials in one variable or in several.
 * @function
 */
export const polynomialRing: typeof rings.polynomialRing = /* @__PURE__ */ bringing(
  offerAllFamilies,
  rings.polynomialRing,
);

/**
 * Polynomials modulo one of them.
 * @function
 */
export const quotientRing: typeof rings.quotientRing = /* @__PURE__ */ bringing(offerAllFamilies, rings.quotientRing);

/**
 * The fractions of an integral domain.
 * @function
 */
export const fractionField: typeof rings.fractionField = /* @__PURE__ */ bringing(
  offerAllFamilies,
  rings.fractionField,
);

/**
 * Reads a ring by its name.
 * @function
 */
export const parseRing: typeof rings.parseRing = /* @__PURE__ */ bringing(offerAllFamilies, rings.parseRing);

/** The Gaussian integers. */
export const ZZi: typeof rings.ZZi = /* @__PURE__ */ bringing(offerNumberFields, rings.ZZi);

/** The Gaussian rationals. */
export const QQi: typeof rings.QQi = /* @__PURE__ */ bringing(offerNumberFields, rings.QQi);

/** The algebraic numbers. Equality and order are always decided. */
export const QQbar: typeof functions.QQbar = /* @__PURE__ */ bringing(offerAllFamilies, functions.QQbar);

/** Rational functions of real symbols, algebraic numbers, `pi`, and the elementary functions of all these. */
export const Elementary: typeof functions.Elementary = /* @__PURE__ */ bringing(offerAllFamilies, functions.Elementary);
