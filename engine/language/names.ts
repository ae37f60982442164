import { parseAddress } from './address';

/** How many names may be defined one by another. It also ends a name that is defined by itself. */
export const DEEPEST_NAMES = 8;

/** These are Excel's too. */
export const LONGEST_NAME = 255;
export const LONGEST_SHEET_NAME = 31;

const isAddress = (name: string): boolean => parseAddress(name.replace(/(?<=[A-Za-z])0+(?=\d)/, '')) !== undefined;
const isTruthValue = (name: string): boolean => /^(true|false)$/i.test(name);

/** A valid name as close to a label as can be: `Bore dia. (mm)` gives `Bore_dia_mm`, and `R1` gives `R_1`. */
export function suggestName(label: string): string {
  const words = label.match(/[\p{L}\p{N}_]+/gu)?.join('_') ?? 'name';
  const name = (/^\p{N}/u.test(words) ? `_${words}` : words).slice(0, LONGEST_NAME);
  if (isAddress(name)) return name.replace(/\d/, '_$&');
  return isTruthValue(name) ? `${name}_` : name;
}

/** Why this cannot be a name, if it cannot. */
export function nameProblem(name: string): string | undefined {
  if (name === '') return 'A name cannot be empty.';
  if (name.length > LONGEST_NAME) return `A name may have at most ${LONGEST_NAME} characters.`;
  if (isAddress(name)) return `“${name}” is the address of a cell. Try ${suggestName(name)}.`;
  if (isTruthValue(name)) return `“${name}” is a truth value. Try ${suggestName(name)}.`;
  if (/^[\p{L}_\\][\p{L}\p{N}\p{M}_.\\]*$/u.test(name)) return undefined;
  return `A name starts with a letter, and has only letters, digits, _ and full stops. Try ${suggestName(name)}.`;
}

export function sheetNameProblem(name: string): string | undefined {
  if (name.trim() === '') return 'A sheet needs a name.';
  if (name.length > LONGEST_SHEET_NAME) return `A sheet's name may have at most ${LONGEST_SHEET_NAME} characters.`;
  if (/[\\/?*[\]:\p{Cc}]/u.test(name)) return "A sheet's name cannot hold any of \\ / ? * [ ] :";
  return name.startsWith("'") || name.endsWith("'")
    ? "A sheet's name cannot start or end with an apostrophe."
    : undefined;
}
