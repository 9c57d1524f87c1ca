// Keeps the option parser from taking a matrix that starts with a minus sign for a flag.

/**
 * Marks a literal such as "-1 2", so that the option parser does not take it for a flag. No real argument has this
 * character.
 */
const SHIELD = "\0";
const NEGATIVE_LITERAL = /^-(?![-A-Za-z]|$)|^-[A-Za-z][^,;\s]*[,;\s]|^-(?![dfmor])[A-Za-z].*\W|^-[a-z][*/^+]/s;
/** Matches a flag with its value attached, such as -rQQ[x,y] or -oout.csv, which would otherwise look like a literal. */
const FLAG_WITH_VALUE =
  /^-r ?(?:ZZi?|QQi?|RR|CC|GF|Zmod|QQbar|Elementary) ?[[(]|^-o(?:\/\w{3,}\/|[^;\n]*\.[A-Za-z]\w*$)/;

export function shield(argument: string): string {
  return NEGATIVE_LITERAL.test(argument) && !FLAG_WITH_VALUE.test(argument) ? SHIELD + argument : argument;
}

export function unshield(argument: string): string {
  return argument.replace(SHIELD, "");
}
