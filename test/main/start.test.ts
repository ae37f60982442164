import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { STARTED } from '../../main/desktop/desktop';
import { obtainElectron } from '../../scripts/electron-binary';
import { ROOT, scratchFolder } from '../package/support';

function projectWith(files) {
  const root = realpathSync(scratchFolder());
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content, { mode: 0o755 });
  }
  return root;
}

describe('the download', () => {
  beforeEach(() => {
    const spies = [vi.spyOn(console, 'log').mockReturnValue(), vi.spyOn(process.stderr, 'write').mockReturnValue(true)];
    return () => spies.forEach((spy) => spy.mockRestore());
  });

  const WORKS = {
    'node_modules/electron/dist/app': '',
    'node_modules/electron/install.js': "require('fs').writeFileSync(__dirname + '/path.txt', 'app');",
  };

  test('gives the binary, and is not tried in CI', async () => {
    expect((await obtainElectron(projectWith(WORKS), {})).binary).toMatch(/dist.app$/);
    expect((await obtainElectron(projectWith(WORKS), { CI: 'true' })).problem).toContain('while CI is set');
  });

  test('names the Node that the installer asks for, where this one is older', async () => {
    const root = projectWith({ 'node_modules/electron/install.js': 'process.exit(1)' });
    expect((await obtainElectron(root, {}, '22.9.0')).problem).toContain('Node 22.12 or later, and this is 22.9.0');
    expect((await obtainElectron(root, {}, '22.12.0')).problem).not.toContain('Node 22.12');
  });

  /** A server on this machine that has nothing, and as a proxy lets nothing through. */
  async function emptyServer() {
    const tunnels = [];
    const server = createServer((_request, response) => response.writeHead(404).end());
    server.on('connect', (request, socket) => {
      tunnels.push(request.url);
      socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const host = `127.0.0.1:${server.address().port}`;
    return { server, tunnels, host, url: `http://${host}/` };
  }

  /** Runs a copy of Electron's own installer, with that server as its only source. */
  async function problemWith(mirror, env = {}) {
    const root = scratchFolder();
    for (const name of ['install.js', 'package.json', 'checksums.json'])
      cpSync(join(ROOT, 'node_modules/electron', name), join(root, 'node_modules/electron', name));
    symlinkSync(join(ROOT, 'node_modules/@electron'), join(root, 'node_modules/@electron'), 'junction');
    return (await obtainElectron(root, { ELECTRON_MIRROR: mirror.url, electron_config_cache: root, ...env })).problem;
  }

  test('says why it failed', async () => {
    const mirror = await emptyServer();
    expect(await problemWith(mirror)).toContain('Response code 404');
    await once(mirror.server.close(), 'close');
    expect(await problemWith(mirror)).toContain(`ECONNREFUSED ${mirror.host}`);
  });

  test.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('goes through the proxy in %s', async (name) => {
    const [mirror, proxy] = [await emptyServer(), await emptyServer()];
    expect(await problemWith(mirror, { [name]: proxy.url })).toContain('407');
    expect(await problemWith(mirror, { [name]: proxy.url, NO_PROXY: '127.0.0.1' })).toContain('Response code 404');
    expect(proxy.tunnels).toEqual([mirror.host]);
  });
});

describe.skipIf(process.platform === 'win32')('npm start', () => {
  /** Starts a project whose Electron is a shell script, from its folder `models`. */
  function start(electron, ...args) {
    const root = projectWith({
      'package.json': '{"type": "module"}',
      'out/cli/leeway.js': 'console.log("leeway", ...process.argv.slice(2))',
      ...(electron && { 'node_modules/electron/path.txt': 'app', 'node_modules/electron/dist/app': electron }),
    });
    cpSync(join(ROOT, 'scripts'), join(root, 'scripts'), { recursive: true });
    const env = { CI: 'true', INIT_CWD: join(root, 'models'), ELECTRON_RUN_AS_NODE: '1' };
    const done = spawnSync(process.execPath, ['scripts/start.js', ...args], { cwd: root, env, encoding: 'utf8' });
    return { status: done.status, output: (done.stderr + done.stdout).replaceAll(root, '') };
  }

  test("gives Electron the file in the user's folder", () => {
    expect(start('#!/bin/sh\necho "$@" $ELECTRON_RUN_AS_NODE', '--no-sandbox', 'a.leeway', '--port', '1')).toEqual({
      status: 0,
      output: '/ --no-sandbox /models/a.leeway\n',
    });
  });

  test('with no Electron, opens the file in the browser', () => {
    const { output } = start(undefined, '--disable-gpu', 'a.leeway', '--port', '1');
    expect(output).toMatch(/not installed.*\n.*browser.*\nleeway web --port=1 \/models\/a.leeway\n$/);
  });

  test("when Ubuntu's sandbox aborts, says how to mend that and opens the browser", () => {
    const { output } = start('#!/bin/sh\necho "FATAL: The SUID sandbox helper binary was found" >&2\nkill -TERM $$');
    expect(output).toMatch(/FATAL.*stopped by SIGTERM.*chmod 4755 "\/node_modules.*chrome-sandbox".*leeway web\n$/s);
  });

  test('opens the browser when Electron cannot be run at all', () => {
    expect(start('#!/no/such/loader').output).toMatch(/could not be run.*ENOENT.*leeway web\n$/s);
  });

  test('opens no browser when the app fails after its window was up', () => {
    const { status, output } = start(`#!/bin/sh\necho "${STARTED}"\nexit 3`);
    expect([status, output.includes('status 3'), output.includes('leeway web')]).toEqual([1, true, false]);
  });
});
