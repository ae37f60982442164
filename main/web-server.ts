import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { WORKBOOK_ROUTE } from '../host/web-api';
import type { ServedFiles } from './served-files';
import type { Page, Site } from './site';

/** Serves a site, and any workbooks named with it, to this machine alone. */
export async function serve(site: Site, port: number, workbooks?: ServedFiles): Promise<Server> {
  async function answer(request: IncomingMessage): Promise<Page> {
    // Another name for this address would be some other site's, pointed here to read it.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? ''))
      return { status: 403, headers: {}, body: '' };
    const path = (request.url ?? '').split('?')[0];
    if (workbooks && path.startsWith(WORKBOOK_ROUTE))
      return workbooks.answer(request, path.slice(WORKBOOK_ROUTE.length));
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return { status: 405, headers: { Allow: 'GET, HEAD' }, body: '' };
    return site(path);
  }

  const server = createServer((request, response) => {
    answer(request).then(
      ({ status, headers, body }) => response.writeHead(status, headers).end(body),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server;
}
