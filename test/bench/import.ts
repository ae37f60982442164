import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { IMPORT_FILES } from './import-files';
import { CLI, medianTime, row } from './measure';

/** Each program converts the file to its own format, from a cold start. LibreOffice's first run makes its profile. */
export function run() {
  if (spawnSync('soffice', ['--version']).error)
    return console.log('| Import: LibreOffice is not installed | | | | | |');
  const folder = mkdtempSync(join(tmpdir(), 'leeway-'));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile')).href}`;
  for (const { name, what, make, formulas } of IMPORT_FILES) {
    const [file, bytes] = [join(folder, `${name}.xlsx`), make()];
    writeFileSync(file, bytes);
    const convert = () => {
      const { stderr } = spawnSync(process.execPath, [CLI, 'convert', file, join(folder, `${name}.leeway`)]);
      if (!String(stderr).includes(`${formulas} of ${formulas} formulas agree`)) throw new Error(`${name}: ${stderr}`);
    };
    const convertInLibreOffice = () => {
      spawnSync('soffice', [profile, '--headless', '--convert-to', 'ods', '--outdir', folder, file]);
      if (!existsSync(join(folder, `${name}.ods`))) throw new Error(`LibreOffice did not convert ${name}.`);
    };
    const [own, peer] = [convert, convertInLibreOffice].map((work) => medianTime(work, 3, 1));
    row(`Import an .xlsx file of ${(bytes.length / 1e6).toFixed(1)} MB: ${what}`, own, 'LibreOffice', peer, 0.5);
  }
  rmSync(folder, { recursive: true });
}
