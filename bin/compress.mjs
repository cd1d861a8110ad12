import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** Pictures and fonts are compressed already. */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.tflite': 'application/octet-stream',
  '.data': 'application/octet-stream',
};
/** Best first. Higher Brotli levels take many seconds on the runtime, and save little. */
const ENCODERS = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
  gzip: promisify(gzip),
};

function accepts({ headers }, encoding) {
  const offers = (headers['accept-encoding'] ?? '').toLowerCase().replaceAll(' ', '').split(',');
  return offers.some((offer) => offer.split(';')[0] === encoding && !/;q=0(\.0*)?$/.test(offer));
}

/** Answers with a compressed copy, made once and kept in memory, and leaves every other request to `plain`. */
export function compressing(folder, setHeaders, plain) {
  const listed = readdirSync(folder, { recursive: true }).filter((file) => extname(file) in TYPES);
  const files = new Map(listed.map((file) => [`/${file.replaceAll(sep, '/')}`, join(folder, file)]));
  const copies = new Map();

  async function compress(file, encoding) {
    const body = await ENCODERS[encoding](await readFile(file));
    return { body, etag: `"${createHash('sha256').update(body).digest('hex').slice(0, 16)}"` };
  }

  return async (request, response) => {
    const path = request.url.split('?')[0].replace(/\/$/, '/index.html');
    const encoding = Object.keys(ENCODERS).find((each) => accepts(request, each));
    response.setHeader('Vary', 'Accept-Encoding');
    if (!files.has(path) || !encoding || request.headers.range) return plain(request, response);
    const key = `${encoding} ${path}`;
    if (!copies.has(key)) copies.set(key, compress(files.get(path), encoding));
    try {
      const { body, etag } = await copies.get(key);
      setHeaders(response, path);
      response.setHeader('ETag', etag);
      if (request.headers['if-none-match'] === etag) return response.writeHead(304).end();
      const headers = {
        'Content-Type': TYPES[extname(path)],
        'Content-Encoding': encoding,
        'Content-Length': body.length,
      };
      response.writeHead(200, headers).end(body);
    } catch (error) {
      copies.delete(key);
      console.error(`wavecade: cannot read ${path} (${error.code}). Restart to serve the files that are there now.`);
      response.writeHead(404).end();
    }
  };
}
