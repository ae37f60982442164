import { writingLeeway } from '../../engine/formats/leeway-writer';
import type { Work } from '../../engine/solver/work';
import type { WorkbookData } from '../../engine/workbook/data';

const CHARACTERS_PER_STEP = 100_000;

/** The bytes of a `.leeway` file. */
export function* encoding(data: WorkbookData): Work<Uint8Array> {
  const text = yield* writingLeeway(data);
  const encoder = new TextEncoder();
  const parts: Uint8Array[] = [];
  for (let start = 0; start < text.length;) {
    if (start > 0) yield;
    // The end of a line is never in the middle of a character.
    const end = text.indexOf('\n', start + CHARACTERS_PER_STEP) + 1 || text.length;
    parts.push(encoder.encode(text.slice(start, end)));
    start = end;
  }
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    bytes.set(part, filled);
    filled += part.length;
  }
  return bytes;
}
