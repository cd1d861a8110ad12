import { spawn } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { homedir } from 'node:os';
import { join } from 'node:path';

const REOPEN_MS = { first: 1000, longest: 30_000 };
/** A browser that lasted this long was healthy, and is reopened without delay. */
const HEALTHY_MS = 60_000;

function chromiumFlags(cert) {
  // A profile of its own that lasts: it holds the scores and the offline copy.
  const profile = join(process.env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'wavecade', 'kiosk');
  const publicKey = cert && new X509Certificate(cert).publicKey.export({ type: 'spki', format: 'der' });
  return [
    '--kiosk',
    `--user-data-dir=${profile}`,
    '--auto-accept-camera-and-microphone-capture',
    '--autoplay-policy=no-user-gesture-required',
    // Lets WebGL run in software where there is no GPU; this browser opens only the game.
    '--enable-unsafe-swiftshader',
    '--no-first-run',
    '--noerrdialogs',
    '--hide-crash-restore-bubble',
    '--disable-pinch',
    '--disable-features=Translate',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--password-store=basic',
    // Trusts the server's own certificate, and no other that is invalid.
    publicKey && `--ignore-certificate-errors-spki-list=${createHash('sha256').update(publicKey).digest('base64')}`,
    process.getuid?.() === 0 && '--no-sandbox',
  ].filter(Boolean);
}

export function keepKioskOpen(chromium, url, cert) {
  let delay = REOPEN_MS.first;
  let browser;

  function open() {
    const openedAt = Date.now();
    browser = spawn(chromium, [...chromiumFlags(cert), url], { stdio: ['ignore', 'ignore', 'inherit'] });
    browser.on('error', (error) => console.error(`wavecade: Chromium did not start (${error.code}).`));
    browser.on('close', () => {
      if (Date.now() - openedAt > HEALTHY_MS) delay = REOPEN_MS.first;
      console.log(`Chromium closed; reopening it in ${delay / 1000} s. Press Ctrl+C to stop.`);
      setTimeout(open, delay);
      delay = Math.min(delay * 2, REOPEN_MS.longest);
    });
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      browser.kill();
      process.exit(0);
    });
  }
  open();
}
