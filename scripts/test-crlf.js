// Runs the tests on the last commit, checked out with Windows's line ends:  npm run test:crlf -- [vitest's arguments]
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from './project.js';

const copy = mkdtempSync(join(tmpdir(), 'leeway-crlf-'));
process.on('exit', () => rmSync(copy, { recursive: true, force: true }));

run('git', ['clone', '--quiet', '--no-checkout', ROOT, copy]);
// This outranks .gitattributes, which would keep LF.
mkdirSync(join(copy, '.git', 'info'), { recursive: true });
writeFileSync(join(copy, '.git', 'info', 'attributes'), '* eol=crlf\n');
run('git', ['reset', '--quiet', '--hard'], copy);
if (!readFileSync(join(copy, 'package.json'), 'utf8').includes('\r\n')) throw new Error('The checkout has no CRLF.');

symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
run(process.execPath, [join('node_modules', 'vitest', 'vitest.mjs'), 'run', ...process.argv.slice(2)], copy);
