/** A code, such as `0`, `E+` or `mmm`; or a literal, with its quotation marks or backslash. */
export type Token = string;

const TOKEN = /"[^"]*"|[\\_*][^]|\[[^\]]*\]|general|am\/pm|a\/p|e[+-]|y+|m+|d+|h+|s+|[^]/giu;

export const tokensOf = (pattern: string): Token[] => pattern.match(TOKEN) ?? [];

/** What a token writes if it is no code. Colours, conditions and fills write nothing. */
export function literalOf(token: Token): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  if (token.startsWith('\\')) return token.slice(1);
  return token.startsWith('_') ? ' ' : token.startsWith('*') ? '' : token;
}
