/** An entry that was an error in an older file stays one, behind its error's code, until the user lets it be read. */
import type { Entry } from './syntax';

const MARK = /^(=?)(#VALUE!|#UNIT!): /;

/** A formula keeps its `=` in front, so that its references still follow the cells. */
export function hold(entry: string, code: '#VALUE!' | '#UNIT!'): string {
  return entry.replace(/^=?/, `$&${code}: `);
}

/** The entry as it was typed. */
export function release(entry: string): string {
  return entry.replace(MARK, '$1');
}

export function readHeld(entry: string): Entry | undefined {
  const mark = MARK.exec(entry);
  if (!mark) return undefined;
  const code = mark[2] === '#UNIT!' ? '#UNIT!' : '#VALUE!';
  const message = `This was an error when the file was saved, and can now be read. To use it, delete “${code}:”.`;
  return { kind: 'invalid', code, message, span: { start: mark[1].length, end: mark[0].length - 1 } };
}
