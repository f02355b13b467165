import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { onTestFinished } from 'vitest';

/** A server on loopback for the length of a test. It notes each request's URL and credentials. */
export async function serve(handle, create = createServer) {
  const requests = [];
  const server = create((incoming, response) => {
    requests.push({ url: incoming.url, authorization: incoming.headers.authorization });
    handle(incoming, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  const host = `127.0.0.1:${server.address().port}`;
  return { server, host, url: `http://${host}/`, requests, close };
}

/** A handler that passes requests on to a registry, which then names this server in its answers. */
export function forwardTo(url, moreHeaders = {}) {
  return (incoming, response) => {
    const headers = { ...incoming.headers, ...moreHeaders };
    const path = new URL(incoming.url, url).pathname;
    const outgoing = request(new URL(path, url), { headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(outgoing);
  };
}
