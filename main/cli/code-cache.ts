/**
 * Compiling takes longer than solving a small model does. So the built chunks come with V8's bytecode, which Node 20
 * takes only for a script. Another version of V8 refuses it, and compiles as usual.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type * as Commands from './commands';

const requireBuiltIn = createRequire(import.meta.url);
const chunks = new Map<string, { script: Script; exports: unknown }>();

const cacheOf = (file: string): string => `${file}.bytecode`;

function load(name: string): unknown {
  if (!name.startsWith('./')) return requireBuiltIn(name);
  const filename = fileURLToPath(new URL(name, import.meta.url));
  const known = chunks.get(filename);
  if (known) return known.exports;

  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
  const cachedData = existsSync(cacheOf(filename)) ? readFileSync(cacheOf(filename)) : undefined;
  const chunk = { script: new Script(source, { filename, cachedData }), exports: {} };
  chunks.set(filename, chunk);
  const run = chunk.script.runInThisContext() as (...args: unknown[]) => void;
  run(chunk.exports, load, chunk, filename, dirname(filename));
  return chunk.exports;
}

export const loadCommands = (): typeof Commands => load('./commands.cjs') as typeof Commands;

/** Keeps the bytecode of every function that has run so far. Only the build calls it. */
export function saveCodeCache(): void {
  for (const [filename, { script }] of chunks) writeFileSync(cacheOf(filename), script.createCachedData());
}
