import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const COLLECT_ERRORS = `window.errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)))`;

/** For engines without init scripts: serves the site's front page, or another, with `script` at its top, and its errors in `errors`. */
export function inject(site, script, page = readFileSync(join(site.folder, 'index.html'), 'utf8')) {
  const html = page
    // A scripted camera's worker is a blob, and its pictures are data: URLs.
    .replace("connect-src 'self'", "connect-src 'self' data:")
    .replace('<title>', '<script src="injected.js"></script><title>');
  const answers = {
    '/': ['text/html', html],
    '/old-browser.js': [
      'text/javascript',
      readFileSync(join(site.folder, 'old-browser.js'), 'utf8').replace(
        '"script-src',
        `"worker-src 'self' blob:; script-src`,
      ),
    ],
    '/injected.js': ['text/javascript', `${COLLECT_ERRORS};${script}`],
  };
  site.intercept = (path, response) =>
    path in answers &&
    response.writeHead(200, { 'Content-Type': `${answers[path][0]}; charset=utf-8` }).end(answers[path][1]);
}
