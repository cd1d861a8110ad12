import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import sirv from 'sirv';
import { compressing } from './compress.mjs';

const HASHED = /[./][0-9a-f]{10}[./]/;

function setHeaders(response, path) {
  response.setHeader('Cache-Control', HASHED.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache');
  response.setHeader('X-Content-Type-Options', 'nosniff');
}

function create(handler, tls) {
  try {
    return tls ? createSecureServer(tls, handler) : createServer(handler);
  } catch (error) {
    throw new Error(`--cert and --key must be a matching pair of PEM files (${error.reason ?? error.code}).`);
  }
}

/** Serves the files that are in `folder` now, and nothing else: sirv lists them once, and never looks a request up on disk. */
export async function serve(folder, { port, host, tls }) {
  const server = create(compressing(folder, setHeaders, sirv(folder, { etag: true, setHeaders })), tls);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const reasons = {
      EADDRINUSE: `port ${port} is already in use. Choose another with --port, or --port 0 for any free one.`,
      EACCES: `no permission to use port ${port}. Choose one above 1023 with --port.`,
    };
    throw new Error(reasons[error.code] ?? `cannot listen on ${JSON.stringify(host)} (${error.code}). Check --host.`);
  }
  const { address, family, port: bound } = server.address();
  const isWildcard = address === '0.0.0.0' || address === '::';
  const name = isWildcard ? 'localhost' : family === 'IPv6' && host.includes(':') ? `[${host}]` : host;
  return {
    url: `${tls ? 'https' : 'http'}://${name}:${bound}/`,
    isSecure: Boolean(tls) || /^(127\.|::1$)/.test(address),
  };
}
