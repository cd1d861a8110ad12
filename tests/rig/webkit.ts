// Drives Safari's engine, as Debian's WebKitGTK, through WebDriver. Its page has the few methods of Playwright's that the rig uses.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sleep } from './browser';

// Skia's GPU backend now and then traps in its resource cache (WebKit bug 304134). Safari has no Skia.
// The variable keeps the page off that backend, and the flag its canvases.
const WITHOUT_GPU = {
  env: { WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
  args: ['--automation', '--enable-2d-canvas-acceleration=false'],
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startDriver() {
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), 'wavecade-'));
  const command = ['-a', '-s', '-screen 0 1920x1400x24', 'WebKitWebDriver', `--port=${port}`];
  const env = { ...process.env, HOME: home, ...WITHOUT_GPU.env };
  const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore', env });
  async function ask(method, path, body = undefined) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  for (let tries = 0; tries < 300 && !(await ask('GET', '/status').catch(() => false)); tries++) await sleep(100);
  async function stop() {
    process.kill(-driver.pid);
    await once(driver, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
  return { ask, stop };
}

export async function openWebKit() {
  const { ask, stop } = await startDriver();
  const { sessionId } = await ask('POST', '/session', {
    capabilities: {
      alwaysMatch: { timeouts: { script: 120_000 }, 'webkitgtk:browserOptions': { args: WITHOUT_GPU.args } },
    },
  });
  const call = (method, path, body = undefined) => ask(method, `/session/${sessionId}${path}`, body);
  const act = (...actions) => call('POST', '/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const page = {
    errors: [],
    goto: (url) => call('POST', '/url', { url }),
    reload: () => call('POST', '/refresh', {}),
    evaluate: (code, argument = null) =>
      call('POST', '/execute/sync', {
        script: `return ${typeof code === 'function' ? `(${code})(arguments[0])` : code}`,
        args: [argument],
      }),
    async waitForFunction(expression, ...[, { timeout = 60_000 } = {}]) {
      for (
        const end = Date.now() + timeout;
        !(await page.evaluate(`Boolean(${typeof expression === 'function' ? `(${expression})()` : expression})`));
        await sleep(100)
      )
        if (Date.now() > end) throw new Error(`Timed out: ${expression}`);
    },
    async setViewportSize({ width, height }) {
      const toolbar = await page.evaluate('outerHeight - innerHeight');
      await call('POST', '/window/rect', { x: 0, y: 0, width, height: height + toolbar });
      await page.waitForFunction(`innerWidth === ${width} && innerHeight === ${height}`);
    },
    /** Its events are trusted. */
    mouse: {
      move: (x, y) => act({ type: 'pointerMove', x: Math.max(0, Math.round(x)), y: Math.max(0, Math.round(y)) }),
      down: () => act({ type: 'pointerDown', button: 0 }),
      up: () => act({ type: 'pointerUp', button: 0 }),
    },
    async click(selector) {
      const found = `document.querySelector(${JSON.stringify(selector)})`;
      await page.waitForFunction(
        `${found} && document.getAnimations().every((each) => !each.effect.target.contains(${found}))`,
      );
      const { x, y, width, height } = await page.evaluate(`${found}.getBoundingClientRect().toJSON()`);
      await page.mouse.move(x + width / 2, y + height / 2);
      await act({ type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 });
    },
    screenshot: async () => Buffer.from(await call('GET', '/screenshot'), 'base64'),
    close: () => call('DELETE', '').finally(stop),
  };
  return page;
}
