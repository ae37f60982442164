/** Excel offers to repair a file that has a formula beyond any of these, and removes the formula. */

const LONGEST_FORMULA = 8192;
const DEEPEST_CALLS = 64;
const MOST_BYTES = 16_384;

const TOO_LONG = 'It is longer than Excel allows.';

/** A text, a quoted sheet, the start of a call, an operand, or one sign. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[\p{L}\p{N}\p{M}_.$!:\\]+\(?|./gsu;

/** At least what a token takes up once Excel has compiled it. */
function bytesOf(token: string): number {
  if (token.startsWith('"')) return 2 * token.length;
  if (token.endsWith('(')) return 4;
  return token.includes(':') ? 15 : /^[\p{L}\p{N}_$!]/u.test(token) ? 9 : Number(!token.startsWith("'"));
}

export function limitFault(formula: string): string | undefined {
  if (formula.length >= LONGEST_FORMULA) return TOO_LONG;
  // Too short to hold so many calls.
  if (formula.length < 3 * DEEPEST_CALLS) return undefined;
  const depths = [0];
  let bytes = 0;
  for (const [token] of formula.matchAll(TOKEN)) {
    bytes += bytesOf(token);
    if (token === ')') depths.pop();
    else if (token.endsWith('(')) depths.push(depths[depths.length - 1] + Number(token !== '('));
    if (depths[depths.length - 1] > DEEPEST_CALLS) return `Excel nests functions at most ${DEEPEST_CALLS} deep.`;
  }
  return bytes > MOST_BYTES ? TOO_LONG : undefined;
}
