import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { MAX_FILE_BYTES } from '../engine/workbook/document/limits';
import type { StampedFile } from '../host/host';
import { CHANGED_STATUS } from '../host/web-api';
import { causeOf } from './file-problems';
import { PickedFiles } from './picked-files';
import type { Page } from './site';

function reply(status: number, body: Page['body'], file?: StampedFile): Page {
  const headers = {
    'Content-Type': 'application/octet-stream',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
    ...(file && { 'Leeway-File': encodeURIComponent(JSON.stringify(file)) }),
  };
  return { status, headers, body };
}

/** The workbooks named to `leeway web`. A page that has this run's key may read and save those, and no other file. */
export class ServedFiles {
  readonly key = randomBytes(16).toString('hex');
  private readonly files = new PickedFiles();

  /** Resolves to the file's id, once it is known to be readable. */
  async add(path: string): Promise<string> {
    const { id } = this.files.admit(path);
    await this.files.open(id);
    return id;
  }

  async answer(request: IncomingMessage, id: string): Promise<Page> {
    const [given, key] = [Buffer.from(String(request.headers['leeway-key'])), Buffer.from(this.key)];
    if (given.length !== key.length || !timingSafeEqual(given, key))
      return reply(
        403,
        'This window was not opened on that file by the “leeway web” now running. Use Open or Save As.',
      );
    try {
      if (request.method === 'PUT') return await this.save(request, id);
      if (request.method !== 'GET') return reply(405, '');
      const { bytes, file } = await this.files.open(id);
      return reply(200, new Uint8Array(bytes), file);
    } catch (error) {
      return reply(409, causeOf(error));
    }
  }

  private async save(request: IncomingMessage, id: string): Promise<Page> {
    const { 'content-length': length, 'if-match': stamp = '' } = request.headers;
    if (!(Number(length) <= MAX_FILE_BYTES)) return reply(413, 'It is larger than the limit of 200 MB.');
    const saved = await this.files.save({ id, name: '', stamp }, await buffer(request), stamp === '*');
    return saved === 'changed' ? reply(CHANGED_STATUS, '') : reply(200, '', saved);
  }
}
