/** Text in a cell: in one font or several, on one line or wrapped, level or turned. */
import { parseEntry } from '../../engine/language/entry';
import type { CellStyle, SheetDefaults, TextRun } from '../../engine/workbook/sheet/style';
import { indentOf, LEADING, runCss } from './cell-css';
import { faceOf, SCRIPT_SCALE } from './faces';
import { textWidth, type Face } from './text-width';

export interface TextLook {
  style?: CellStyle;
  defaults?: SheetDefaults;
  runs?: readonly TextRun[];
}

/** Left and right together, with the grid line. */
const PADDING = 13;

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
  return Math.ceil(width) + PADDING + indentOf(look.style);
}

/** The height of its lines together, in a cell of this width. */
export function textHeight(text: string, look: TextLook, width: number): number {
  const runs = facesOf(text, look);
  const line = LEADING * Math.max(faceOf(look.style, look.defaults).size, ...runs.map(({ face }) => face.size));
  const angle = (Math.abs(look.style?.rotation ?? 0) * Math.PI) / 180;
  if (angle) return (labelWidth(text, look) - PADDING) * Math.sin(angle) + line * Math.cos(angle);
  if (!look.style?.wrap) return line;

  const room = Math.max(width - PADDING - indentOf(look.style), line / 2);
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

export function textElement(text: string, { style, defaults, runs }: TextLook): HTMLElement {
  const root = document.createElement('span');
  const isWrapped = style?.wrap && !style.rotation;
  root.className = `result text${isWrapped ? ' wrapped' : ''}${runs ? ' rich' : ''}`;
  let holder = root;
  if (style?.rotation) {
    holder = root.appendChild(document.createElement('span'));
    root.classList.add(Math.abs(style.rotation) === 90 ? 'upright' : 'slanted');
    holder.style.rotate = `${style.rotation === -90 ? 0 : style.rotation === 90 ? 180 : -style.rotation}deg`;
  }
  const shown = isWrapped ? String : oneLine;
  if (!runs && !style?.script) holder.append(shown(text));
  else {
    for (const run of runs ?? [{ text }]) {
      const span = holder.appendChild(document.createElement('span'));
      span.style.cssText = runCss(run, style, defaults);
      span.textContent = shown(run.text);
    }
  }
  return root;
}
