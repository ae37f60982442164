/** Text in a cell: in one font or several, on one line or wrapped, level or turned. */
import { parseEntry } from '../../engine/language/entry';
import type { CellStyle, SheetDefaults, TextRun } from '../../engine/workbook/sheet/style';
import { indentOf, LEADING, runCss, textMarginOf } from './cell-css';
import { faceOf, SCRIPT_SCALE } from './faces';
import { piece, type Piece } from './pieces';
import { textWidth, type Face } from './text-width';

export interface TextLook {
  style?: CellStyle;
  defaults?: SheetDefaults;
  runs?: readonly TextRun[];
}

/** Left and right together, with the indent and the grid line. */
const paddingOf = ({ style, defaults }: TextLook): number => 2 * textMarginOf(defaults) + indentOf(style) + 1;

/** What an entry shows, if it is plain text. */
export function textOfEntry(entry: string): string | undefined {
  const parsed = entry === '' || entry.startsWith('=') ? undefined : parseEntry(entry);
  return parsed?.kind === 'text' ? parsed.text : undefined;
}

/** Unless it wraps, a cell has room for one line. */
export const oneLine = (text: string): string => text.replaceAll(/\r\n?|\n/g, ' ');

function facesOf(text: string, { style, defaults, runs }: TextLook): { text: string; face: Face }[] {
  return (runs ?? [{ text }]).map((run) => {
    const font = { ...style, ...run };
    const face = faceOf(font, defaults);
    return { text: run.text, face: font.script ? { ...face, size: SCRIPT_SCALE * face.size } : face };
  });
}

/** The width that a cell needs for this text on one line. */
export function labelWidth(text: string, look: TextLook): number {
  const width = facesOf(text, look).reduce((sum, run) => sum + textWidth(oneLine(run.text), run.face), 0);
  return Math.ceil(width) + paddingOf(look);
}

/** The height of its lines together, in a cell of this width. */
export function textHeight(text: string, look: TextLook, width: number): number {
  const runs = facesOf(text, look);
  const line = LEADING * Math.max(faceOf(look.style, look.defaults).size, ...runs.map(({ face }) => face.size));
  const angle = (Math.abs(look.style?.rotation ?? 0) * Math.PI) / 180;
  if (angle) return (labelWidth(text, look) - paddingOf(look)) * Math.sin(angle) + line * Math.cos(angle);
  if (!look.style?.wrap) return line;

  const room = Math.max(width - paddingOf(look), line / 2);
  let [lines, used] = [1, 0];
  for (const { text: part, face } of runs) {
    for (const [word] of part.matchAll(/\n|[^\S\n]+|[^\s-]+-?|-/g)) {
      const needed = word === '\n' ? 0 : textWidth(word, face);
      // Spaces hang over the end of a line.
      if (word === '\n' || (used > 0 && used + needed > room && word.trim())) [lines, used] = [lines + 1, 0];
      used += needed;
      for (; used > room && word.trim(); used -= room) lines++;
    }
  }
  return lines * line;
}

export function textPiece(text: string, { style, defaults, runs }: TextLook): Piece {
  const rotation = style?.rotation;
  const isWrapped = style?.wrap && !rotation;
  const shown = isWrapped ? String : oneLine;
  const className = `result text${isWrapped ? ' wrapped' : ''}${runs || style?.script ? ' rich' : ''}`;
  const children =
    runs || style?.script
      ? (runs ?? [{ text }]).map((run) => ({ ...piece('', shown(run.text)), css: runCss(run, style, defaults) }))
      : [shown(text)];
  if (!rotation) return { className, children: isWrapped ? [{ className: '', children }] : children };
  // Upright text is written downward, and turned over to read upward.
  const isUpright = Math.abs(rotation) === 90;
  const css = `rotate:${isUpright ? rotation + 90 : -rotation}deg`;
  return piece(`${className} ${isUpright ? 'upright' : 'slanted'}`, { className: '', children, css });
}
