// The command, the package and the deployment, each used from outside the checkout.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { get } from 'node:http';
import { get as getSecurely } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findOnPath } from '../../bin/find-chromium.mjs';
import { FAR } from '../rig/arms';
import { rigScript, TEST_HZ, untilScreen } from '../rig/browser';
import { kilobytesBeforePlay } from '../rig/bytes';
import { hand, showHands } from '../rig/hands';
import { ROOT } from '../rig/pictures';
import { serveSite } from '../rig/site';
import { suite } from '../rig/suite';

const it = suite();
const temp = mkdtempSync(join(tmpdir(), 'wavecade-'));
const [checkout, home] = [join(temp, 'checkout'), join(temp, 'home')];
const command = join(home, 'node_modules/.bin/wavecade');
const identity = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Test'],
    [`GIT_${role}_EMAIL`, 'test@example.com'],
  ]),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, ...identity, CACHE_DIR: join(temp, 'cache'), NODE_ENV: '' },
  });
const status = (request) => once(request, 'response').then(([response]) => response.resume().statusCode);

function install(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--prefer-offline', source);
}

async function start(program, args, options = {}) {
  const child = spawn(program, args, { detached: true, ...options });
  onTestFinished(() => void process.kill(-child.pid));
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await expect.poll(() => output, { timeout: 120_000 }).toMatch(/https?:\S+/);
  return output.match(/https?:\S+/)[0];
}

async function expectTitleAt(url) {
  const page = await it.open();
  await page.goto(`${url}?shouldUseCamera=false`);
  await untilScreen(page, 'title');
}

const importInNode = (folder) =>
  run(
    folder,
    'node',
    '--input-type=module',
    '-e',
    `const count = () => Reflect.ownKeys(globalThis).length, before = count();
    console.log(Object.keys(await import('wavecade/hands')) + ',', count() - before, 'new globals')`,
  ).trim();

/** A page of someone else's, with one big button, that gets the library as `from`. */
function writeApp(from, options = {}) {
  writeFileSync(
    join(home, 'main.js'),
    `import { startHands } from '${from}';
    document.querySelector('button').onclick = ({ target }) => (target.textContent = 'Clicked');
    startHands({ reach: 'full', ...${JSON.stringify(options)} })
      .then((hands) => (window.problem = hands.problem ?? null), (error) => (window.problem = error));`,
  );
  const page = (script) => `<!doctype html><button style="width: 60vw; height: 60vh">Rest here</button>${script}`;
  writeFileSync(join(home, 'index.html'), page('<script type="module" src="./main.js"></script>'));
  return page;
}

async function openApp(url) {
  const page = await it.open('shouldUseCamera=false', { bypassCSP: true });
  await page.addInitScript(rigScript({ puppet: {} }));
  await page.goto(url);
  await page.waitForFunction(() => window.problem !== undefined);
  return page;
}

async function expectClickByHandAt(url) {
  const page = await openApp(url);
  expect(await page.evaluate('problem')).toBe(null);
  await showHands(page, hand(400, 200));
  await expect.poll(() => page.locator('button').textContent()).toBe('Clicked');
}

async function served(folder) {
  const site = await serveSite(join(home, folder));
  onTestFinished(site.close);
  return site.url;
}
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

beforeAll(() => {
  const files = run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files.filter((each) => existsSync(join(ROOT, each))))
    cpSync(join(ROOT, file), join(checkout, file));
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) run(checkout, 'git', ...args);
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'));
  run(checkout, 'npm', 'pack', '--pack-destination', temp);
  install(
    home,
    join(
      temp,
      readdirSync(temp).find((name) => name.endsWith('.tgz')),
    ),
  );
});
afterAll(() => rmSync(temp, { recursive: true }));

test('the tarball holds the site and the command, and serves only the site', async () => {
  expect(readdirSync(join(home, 'node_modules/wavecade')).sort()).toEqual([
    'CHANGELOG.md',
    'LICENSE',
    'README.md',
    'THIRD-PARTY-NOTICES.md',
    'bin',
    'dist',
    'docs',
    'package.json',
  ]);
  expect(readdirSync(join(home, 'node_modules/wavecade/dist/js'))).toContainEqual(
    expect.stringMatching(/^mediabunny\./),
  );
  const url = await start('npx', ['wavecade', '--port', '0'], { cwd: home });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  await expectTitleAt(url);
  for (const path of ['/../package.json', '/%2e%2e/package.json', '/%'])
    expect(await status(get(url, { path }))).toBe(404);
  const site = join(home, 'node_modules/wavecade/dist');
  const runtime = readdirSync(site, { recursive: true }).find((path) => path.endsWith('litert_wasm_internal.wasm'));
  const original = readFileSync(join(site, runtime));
  for (const [accepted, encoding] of [
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['identity', null],
  ]) {
    const response = await fetch(url + runtime, { headers: { 'Accept-Encoding': accepted } });
    expect([
      response.headers.get('Content-Encoding'),
      response.headers.get('Content-Length') < original.length / 2,
    ]).toEqual([encoding, encoding !== null]);
    expect(original.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
  }
});

test('importing the library in Node does nothing, and its types hold', () => {
  expect(importInNode(home)).toBe('startHands, 0 new globals');
  writeFileSync(
    join(home, 'typed.mts'),
    `import { startHands, type HandPointer } from 'wavecade/hands';
    const hands = await startHands({ reach: 'full', hands: 2 });
    hands.on('pointers', (all: HandPointer[]) => all[0].x.toFixed());
    // @ts-expect-error A press has no code.
    hands.on('press', ({ code }) => code);
    import { startBodies } from 'wavecade/bodies';
    (await startBodies({ players: 2 })).on('people', ([{ joints }]) => joints.leftAnkle?.confidence);`,
  );
  expect(run(home, tool('tsc'), ...'--noEmit --strict --module nodenext --target es2022 typed.mts'.split(' '))).toBe(
    '',
  );
});

test('the library finds its files from a plain module script', async () => {
  writeApp('./node_modules/wavecade/dist/hands/index.mjs');
  await expectClickByHandAt(await served('.'));
});

test('the library finds its files under webpack, with no configuration', async () => {
  const page = writeApp('wavecade/hands');
  run(home, tool('webpack'), ...'./main.js --mode production --output-path by-webpack'.split(' '));
  writeFileSync(join(home, 'by-webpack/index.html'), page('<script src="main.js"></script>'));
  await expectClickByHandAt(await served('by-webpack'));
});

test.each(['iife', 'esm'])('bundled by esbuild as %s, the library says what to set, and then works', async (format) => {
  const folder = `by-esbuild-${format}`;
  function bundle(options) {
    const page = writeApp('wavecade/hands', options);
    run(home, tool('esbuild'), 'main.js', '--bundle', `--format=${format}`, `--outdir=${folder}`, '--log-level=error');
    writeFileSync(
      join(home, folder, 'index.html'),
      page(`<script ${format === 'esm' ? 'type="module"' : ''} src="main.js"></script>`),
    );
  }
  bundle();
  const url = await served(folder);
  const unset = await openApp(url);
  expect(await unset.evaluate('problem.message')).toMatch(/Copy node_modules\/wavecade\/dist\/tracker .*\{ files: /);
  await unset.close();
  cpSync(join(home, 'node_modules/wavecade/dist/tracker'), join(home, folder, 'tracker'), { recursive: true });
  bundle({ files: 'tracker' });
  await expectClickByHandAt(url);
});

test('in a bundle for a server, the library loads, and says where to start it', () => {
  writeFileSync(
    join(home, 'render.js'),
    "import { startHands } from 'wavecade/hands'; startHands().catch(({ message }) => console.log(message))",
  );
  run(home, tool('esbuild'), ...'render.js --bundle --platform=node --outfile=render.cjs --log-level=error'.split(' '));
  expect(run(home, 'node', 'render.cjs')).toMatch(/in the browser, not on a server/);
});

test("the library finds its files in Vite's build and on its development server, with no configuration", async () => {
  writeApp('wavecade/hands');
  run(home, tool('vite'), ...'build --base ./ --outDir by-vite'.split(' '));
  await expectClickByHandAt(await served('by-vite'));
  await expectClickByHandAt(
    await start(tool('vite'), ['--port', '0'], { cwd: home, env: { ...process.env, NO_COLOR: '1' } }),
  );
});

test('under Vite the example game finds a player through wavecade/bodies, and no hand model is copied', async () => {
  for (const name of ['hurdles.html', 'hurdles.mjs']) {
    const source = readFileSync(join(home, 'node_modules/wavecade/dist/example', name), 'utf8');
    writeFileSync(
      join(home, name.replace('hurdles.html', 'index.html')),
      source.replace('../bodies/index.mjs', 'wavecade/bodies'),
    );
  }
  run(home, tool('vite'), ...'build --base ./ --outDir bodies-by-vite'.split(' '));
  expect(readdirSync(join(home, 'bodies-by-vite/assets')).filter((name) => /hand|palm/.test(name))).toEqual([]);
  const page = await it.open('shouldUseCamera=false', { bypassCSP: true });
  await page.addInitScript(rigScript({ puppet: {}, hz: TEST_HZ }));
  await page.goto(await served('bodies-by-vite'));
  await page.getByText('face the camera').waitFor();
  await page.evaluate((figure) => puppet.figures.show(figure), FAR);
  await page.getByText('Player 1: 0').waitFor();
});

test('installed from a git URL, it builds itself and serves the game', async () => {
  install(join(temp, 'from-git'), `git+file://${checkout}`);
  await expectTitleAt(await start('npx', ['wavecade', '--port', '0'], { cwd: join(temp, 'from-git') }));
  expect(importInNode(join(temp, 'from-git'))).toBe('startHands, 0 new globals');
}, 900_000);

test('--help and --version answer; a bad flag or a busy port gives one line', () => {
  expect(run(home, command, '--help')).toMatch(/--port[^]*--host[^]*--cert[^]*--key[^]*--kiosk/);
  expect(run(home, command, '--version').trim()).toBe(
    JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version,
  );
  const mistakes = [
    '--nope',
    'stray',
    '--port',
    '--port 70000',
    '--port -1',
    '--host=',
    '--cert a',
    '--cert a --key b',
    '--cert package.json --key package.json',
  ];
  for (const flags of [...mistakes, `--port ${new URL(it.site.url).port}`]) {
    expect(spawnSync(command, flags.split(' '), { cwd: home, encoding: 'utf8' }), flags).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^wavecade: .+\n$/),
    });
  }
});

test.skipIf(!findOnPath('openssl'))('--cert and --key serve HTTPS', async () => {
  run(
    temp,
    'openssl',
    ...'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(
      ' ',
    ),
  );
  const url = await start(command, ['--port', '0', '--cert', 'cert.pem', '--key', 'key.pem'], { cwd: temp });
  expect(await status(getSecurely(url, { ca: readFileSync(join(temp, 'cert.pem')) }))).toBe(200);
});

test('--kiosk opens the browser with camera and sound allowed, and reopens it when it dies', async () => {
  const [browser, log] = [join(temp, 'browser'), join(temp, 'opened')];
  writeFileSync(browser, `#!/bin/sh\necho "$@" >> "${log}"\nexit 1\n`, { mode: 0o755 });
  writeFileSync(log, '');
  const url = await start(command, ['--port', '0', '--kiosk'], { env: { ...process.env, CHROMIUM_PATH: browser } });
  const opened = () => readFileSync(log, 'utf8').trim().split('\n');
  await expect.poll(() => opened().length).toBeGreaterThan(1);
  expect(opened()[1].split(' ')).toEqual(
    expect.arrayContaining([
      '--kiosk',
      '--auto-accept-camera-and-microphone-capture',
      '--autoplay-policy=no-user-gesture-required',
      `${url}?kiosk`,
    ]),
  );
});

test('npm run deploy pushes the site to gh-pages', () => {
  run(temp, 'git', 'init', '--bare', 'remote.git');
  run(checkout, 'git', 'remote', 'add', 'origin', join(temp, 'remote.git'));
  run(checkout, 'npm', 'run', 'deploy');
  const pushed = run(join(temp, 'remote.git'), 'git', 'ls-tree', '--name-only', 'gh-pages').trim().split('\n');
  expect(pushed.sort()).toEqual(['.nojekyll', ...readdirSync(join(checkout, 'dist'))].sort());
});

test('npm start prints an address that serves the game', async () => {
  await expectTitleAt(await start('npm', ['start', '--', '--port', 'auto'], { cwd: checkout }));
});

test('a first visit stays within its download budgets', async () => {
  expect(await kilobytesBeforePlay(it.browser, it.site, false)).toBeLessThan(500);
  expect(await kilobytesBeforePlay(it.browser, it.site, true)).toBeLessThan(7000);
});
