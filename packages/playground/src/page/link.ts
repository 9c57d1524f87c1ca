import type { Question } from "../messages.ts";

/** Browsers and mail programs cut longer addresses. */
const MAX_LINK_LENGTH = 60_000;

/** Forms write a space as +, and escape nearly all else. In text that is not written so, a + is a plus sign. */
function decoded(text: string): string {
  const isFormEncoded = /^[\w*.%+~-]*$/.test(text) && !text.includes("%20");
  return new URLSearchParams(`=${isFormEncoded ? text : text.replaceAll("+", "%2B")}`).get("") as string;
}

export function questionOf(hash: string): Question {
  const pairs = [...hash.matchAll(/[#&](\w+)=([^&]*)/g)].map(([, key, value]) => [key, decoded(value)]);
  return Object.fromEntries(pairs);
}

/** `undefined` where the question is too long for a link. */
export function linkOf(question: Question): string | undefined {
  const entries = Object.entries(question).filter(([, value]) => value !== "");
  if (entries.some(([, value]) => value.length > MAX_LINK_LENGTH)) return undefined;
  const link = `#${String(new URLSearchParams(entries)).replaceAll("+", "%20")}`;
  return link.length > MAX_LINK_LENGTH ? undefined : link;
}
