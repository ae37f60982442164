import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { watch } from './watched-process.js';

const DOWNLOAD_MS = 600_000;
const INSTALLER_NODE = '22.12';

/**
 * The path of Electron's binary, if it is there. Importing the package would start a download.
 * @param {string} root
 * @returns {string | undefined}
 */
export function installedElectron(root) {
  const folder = join(root, 'node_modules', 'electron');
  const record = join(folder, 'path.txt');
  const binary = existsSync(record) ? join(folder, 'dist', readFileSync(record, 'utf8')) : undefined;
  return binary && existsSync(binary) ? binary : undefined;
}

/**
 * The installer uses a proxy only when told to, and knows nothing of npm's settings, where a company's often is.
 * @param {NodeJS.ProcessEnv} env
 * @returns {NodeJS.ProcessEnv}
 */
function withProxy(env) {
  const named = [env.https_proxy, env.HTTPS_PROXY, env.http_proxy, env.HTTP_PROXY];
  const proxy = [...named, env.npm_config_https_proxy, env.npm_config_proxy].find(Boolean);
  const exceptions = env.no_proxy ?? env.NO_PROXY ?? env.npm_config_noproxy ?? '';
  return {
    ...(env.npm_config_cafile && { NODE_EXTRA_CA_CERTS: env.npm_config_cafile }),
    ...env,
    ...(proxy && { ELECTRON_GET_USE_PROXY: 'true', http_proxy: proxy, https_proxy: proxy, no_proxy: exceptions }),
  };
}

/**
 * As `installedElectron`, after one try at the download unless the environment forbids it.
 * @param {string} root
 * @param {NodeJS.ProcessEnv} env
 * @param {string} nodeVersion
 * @returns {Promise<{ binary: string } | { problem: string }>}
 */
export async function obtainElectron(root, env, nodeVersion = process.versions.node) {
  let binary = installedElectron(root);
  if (binary) return { binary };
  const ban = ['CI', 'ELECTRON_SKIP_BINARY_DOWNLOAD'].find((name) => env[name]);
  if (ban) return { problem: `Electron is not installed, and is not downloaded while ${ban} is set.` };

  console.log('Downloading Electron…');
  // A proxy that inspects traffic signs it with a certificate that only the system knows.
  const trust = ['--use-system-ca'].filter((flag) => process.allowedNodeEnvironmentFlags.has(flag));
  const explainer = new URL('explain-fetch.js', import.meta.url).href;
  const installer = join(root, 'node_modules', 'electron', 'install.js');
  const { failure, stderr } = await watch(process.execPath, [...trust, '--import', explainer, installer], {
    env: withProxy(env),
    timeout: DOWNLOAD_MS,
  });
  binary = installedElectron(root);
  if (binary) return { binary };

  const cause = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? failure ?? 'Its installer left no program.';
  const isNodeOld = nodeVersion.localeCompare(INSTALLER_NODE, 'en', { numeric: true }) < 0;
  const lines = [
    `Electron could not be downloaded. ${cause}`,
    'Behind a proxy, set HTTPS_PROXY. To use a mirror, set ELECTRON_MIRROR.',
    ...(isNodeOld ? [`Its installer asks for Node ${INSTALLER_NODE} or later, and this is ${nodeVersion}.`] : []),
  ];
  return { problem: lines.join('\n') };
}
