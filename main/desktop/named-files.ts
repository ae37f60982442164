import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWorkbookPath } from '../picked-files';

/** A Linux desktop may hand an AppImage its files as URLs. One that names another machine is no path, and stays as it is. */
function pathOf(arg: string): string {
  try {
    return /^file:/i.test(arg) ? fileURLToPath(arg) : arg;
  } catch {
    return arg;
  }
}

/** The workbooks on a command line. Chromium's flags and the app's own folder are there too, in no set order. */
export function workbooksIn(argv: readonly string[], cwd: string): string[] {
  return argv
    .slice(1)
    .filter((arg) => !arg.startsWith('-'))
    .map((arg) => resolve(cwd, pathOf(arg)))
    .filter(isWorkbookPath);
}
