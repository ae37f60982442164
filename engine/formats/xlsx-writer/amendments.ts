import { strFromU8, strToU8, unzipSync, zipSync, type Zippable } from 'fflate';

/** A change to one part of the file, for what the library cannot write. */
export type Amendment = readonly [path: string, amend: (xml: string) => string];

export function amended(file: Uint8Array, amendments: readonly Amendment[]): Uint8Array {
  const parts = unzipSync(file);
  for (const [path, amend] of amendments) parts[path] = strToU8(amend(strFromU8(parts[path])));
  const zippable: Zippable = {};
  for (const [path, bytes] of Object.entries(parts))
    zippable[path] = [bytes, { level: path.includes('/media/') ? 0 : 2 }];
  return zipSync(zippable);
}
