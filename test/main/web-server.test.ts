import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { ServedFiles } from '../../main/served-files';
import { openSite } from '../../main/site';
import { serve } from '../../main/web-server';
import { scratchFolder } from '../package/support';

async function served() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'site/assets'), { recursive: true });
  for (const [name, content] of [
    ['site/index.html', '<meta nonce="LEEWAY_NONCE">'],
    ['site/assets/a.js', '1'],
    ['beside.js', 'private'],
    ['named.leeway', 'named'],
    ['other.leeway', 'other'],
  ]) {
    writeFileSync(join(folder, name), content);
  }
  const workbooks = new ServedFiles();
  const id = await workbooks.add(join(folder, 'named.leeway'));
  const server = await serve(await openSite(join(folder, 'site')), 0, workbooks);
  onTestFinished(() => void server.close());
  const { address, port } = server.address();
  const get = async (path, { body, ...options } = {}) => {
    const [response] = await once(request({ host: address, port, path, ...options }).end(body), 'response');
    return {
      status: response.statusCode,
      policy: response.headers['content-security-policy'],
      body: await text(response),
    };
  };
  return { address, get, folder, id, key: workbooks.key };
}

test('serves the page on 127.0.0.1 under a strict policy, with a new nonce each time', async () => {
  const { address, get } = await served();
  const [first, second] = [await get('/'), await get('/?x=1')];
  expect(address).toBe('127.0.0.1');
  expect(first.policy).toContain(`'nonce-${/nonce="(.+)"/.exec(first.body)[1]}'`);
  expect(first.policy).toMatch(/^default-src 'none'(?!.*unsafe)/);
  expect(second.body).not.toBe(first.body);
  expect((await get('/assets/a.js')).body).toBe('1');
});

test('serves nothing else', async () => {
  const { get } = await served();
  for (const path of ['/../beside.js', '/%2e%2e/beside.js', '/assets/../../beside.js', '/assets', '/%'])
    expect((await get(path)).status).toBe(404);
  expect((await get('/', { method: 'POST' })).status).toBe(405);
  expect((await get('/', { headers: { host: 'elsewhere.example' } })).status).toBe(403);
});

test('serves a build that was made while it ran', async () => {
  const { get, folder } = await served();
  writeFileSync(join(folder, 'site/assets/b.js'), '2');
  expect((await get('/assets/b.js')).body).toBe('2');
});

test('a named workbook needs the key, and the key reaches no other file', async () => {
  const { get, folder, id, key } = await served();
  const put = (headers) => ({ method: 'PUT', body: 'new', headers: { 'if-match': '*', ...headers } });
  expect((await get(`/workbook/${id}`, { headers: { 'leeway-key': key } })).body).toBe('named');
  for (const headers of [{}, { 'leeway-key': '0'.repeat(key.length) }, { 'leeway-key': key, host: 'other.example' }])
    for (const options of [{ headers }, put(headers)]) expect((await get(`/workbook/${id}`, options)).status).toBe(403);

  const other = join(folder, 'other.leeway');
  const names = [createHash('sha256').update(other).digest('hex'), encodeURIComponent(other), `${id}/../other.leeway`];
  for (const name of names)
    for (const options of [{ headers: { 'leeway-key': key } }, put({ 'leeway-key': key })])
      expect((await get(`/workbook/${name}`, options)).body).toContain('not been picked');
  expect(['named', 'other'].map((name) => readFileSync(join(folder, `${name}.leeway`), 'utf8'))).toEqual([
    'named',
    'other',
  ]);
});
