/** An entry that was an error in an older file or an export stays one, behind its error's code, until the user lets it be read. */
import type { Entry } from './syntax';

const MARK = /^(=?)(#VALUE!|#UNIT!): /;

/** A formula keeps its `=` in front, so that its references still follow the cells. */
export function hold(entry: string, code: '#VALUE!' | '#UNIT!'): string {
  return entry.replace(/^=?/, `$&${code}: `);
}

/** With no `=` in front, so that no other program runs it. */
export const holdWhole = (entry: string, code: '#VALUE!' | '#UNIT!'): string => `${code}: ${entry}`;

export const isHeld = (entry: string): boolean => MARK.test(entry);

/** The entry as it was typed. */
export function release(entry: string): string {
  return entry.replace(MARK, '$1');
}

export function readHeld(entry: string): Entry | undefined {
  const mark = MARK.exec(entry);
  if (!mark) return undefined;
  const code = mark[2] === '#UNIT!' ? '#UNIT!' : '#VALUE!';
  const message = `This was saved as an error. To have it read as it stands, delete “${code}:”.`;
  return { kind: 'invalid', code, message, span: { start: mark[1].length, end: mark[0].length - 1 } };
}
