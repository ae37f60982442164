/** The page's way to the workbooks that were named to `leeway web`. */
import type { OpenedFile, StampedFile } from '../../host/host';
import { CHANGED_STATUS, WORKBOOK_ROUTE } from '../../host/web-api';

/** The server's ids are hashes. The browser's own are UUIDs. */
export const isServed = (id: string): boolean => /^[0-9a-f]{64}$/.test(id);

async function ask(id: string, init: RequestInit, headers: Record<string, string> = {}): Promise<Response> {
  const key = new URLSearchParams(location.search).get('key') ?? '';
  const response = await fetch(WORKBOOK_ROUTE + id, { ...init, headers: { ...headers, 'Leeway-Key': key } }).catch(
    (error: unknown) => {
      throw new Error('“leeway web” has stopped, so the file cannot be reached. Use Open or Save As.', {
        cause: error,
      });
    },
  );
  if (!response.ok && response.status !== CHANGED_STATUS) throw new Error(await response.text());
  return response;
}

const fileIn = ({ headers }: Response): StampedFile =>
  JSON.parse(decodeURIComponent(headers.get('Leeway-File') ?? '')) as StampedFile;

export async function openServed(id: string): Promise<OpenedFile> {
  const response = await ask(id, { method: 'GET' });
  const file = fileIn(response);
  return { name: file.name, bytes: new Uint8Array(await response.arrayBuffer()), file };
}

export async function saveServed(
  file: StampedFile,
  bytes: Uint8Array,
  force: boolean,
): Promise<StampedFile | 'changed'> {
  // The browser sends a blob from outside the page, where bytes would hold the window.
  const body = new Blob([bytes.slice()]);
  const response = await ask(file.id, { method: 'PUT', body }, { 'If-Match': force ? '*' : file.stamp });
  return response.ok ? fileIn(response) : 'changed';
}
