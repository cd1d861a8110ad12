// Playwright drives only a Firefox of its own making, so here a page runs by itself and reports back.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { findFirefox } from '../../scripts/find-firefox.mjs';

export const firefox = findFirefox();
/** Keeps Firefox from calling home. */
const PREFERENCES = {
  'network.proxy.type': 0,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.aboutwelcome.enabled': false,
  'termsofuse.bypassNotification': true,
};

/** Opens a page of the site, and returns the JSON that it then asks for as `report/<JSON>`. */
export async function reportFromFirefox(site, path) {
  const profile = mkdtempSync(join(tmpdir(), 'wavecade-'));
  const preferences = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(profile, 'user.js'), preferences.join('\n'));
  const url = `${site.url.replace('localhost', '127.0.0.1')}${path}`;
  const browser = spawn(firefox, ['--headless', '--no-remote', '--profile', profile, url], { stdio: 'ignore' });
  onTestFinished(async () => {
    if (browser.kill()) await once(browser, 'exit');
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  const report = () => site.requests.find((each) => each.startsWith('/report/'));
  await expect.poll(report, { timeout: 180_000 }).toBeDefined();
  return JSON.parse(decodeURIComponent(report().slice('/report/'.length)));
}
