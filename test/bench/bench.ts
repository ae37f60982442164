import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

const PARTS = {
  sheets: () => import('./sheets'),
  million: () => import('./million'),
  ranges: () => import('./ranges'),
  networks: () => import('./networks'),
  whole: () => import('./whole-sheets'),
  sampling: () => import('./sampling'),
  design: () => import('./design'),
  arithmetic: () => import('./arithmetic'),
  import: () => import('./import'),
  refusals: () => import('./refusals'),
  window: () => import('./window'),
};

const asked = process.argv.slice(2);
if (asked[0] === '--only') await (await PARTS[asked[1]]()).run();
else {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
  console.log('| Work | Leeway | Against | Ratio | Reach | |\n| --- | --- | --- | --- | --- | --- |');
  // Each part gets a process of its own, so that none inherits another's heap or compiled code.
  for (const part of asked.length > 0 ? asked : Object.keys(PARTS)) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], '--only', part], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
