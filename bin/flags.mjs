import { parseArgs } from 'node:util';

/** Fixed, because the browser keeps scores per address. */
const DEFAULT_PORT = 4747;

export const HELP = `Usage: wavecade [options]

Serves Wavecade, the arcade that you play by waving at your webcam.

  --port <number>  Port to listen on; 0 picks a free one (default ${DEFAULT_PORT})
  --host <address> Address to listen on (default 127.0.0.1, this machine only)
  --cert <file>    PEM certificate: the camera needs HTTPS anywhere but on localhost
  --key <file>     PEM private key for --cert
  --kiosk          Open Chromium full screen, with camera and sound allowed, and keep it open
  --version        Print the version
  --help           Print this text

--kiosk looks for Chromium, Chrome or Edge in CHROMIUM_PATH, then on PATH, then where installers put them.`;

const OPTIONS = {
  port: { type: 'string', default: String(DEFAULT_PORT) },
  host: { type: 'string', default: '127.0.0.1' },
  cert: { type: 'string' },
  key: { type: 'string' },
  kiosk: { type: 'boolean' },
  version: { type: 'boolean', short: 'v' },
  help: { type: 'boolean', short: 'h' },
};

/** Throws an error of one line for anything that it cannot use. */
export function readFlags(args) {
  let flags;
  try {
    flags = parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    throw new Error(`${error.message.split(/\.\s|\n/)[0].replace(/\.$/, '')}. See wavecade --help.`);
  }
  if (!/^\d{1,5}$/.test(flags.port) || Number(flags.port) > 65535) {
    throw new Error(`--port takes a number from 0 to 65535, not ${JSON.stringify(flags.port)}.`);
  }
  // Node would take an empty host to mean every address.
  if (flags.host === '') throw new Error('--host needs an address, such as 127.0.0.1 or 0.0.0.0.');
  if ((flags.cert !== undefined || flags.key !== undefined) && !(flags.cert && flags.key)) {
    throw new Error('--cert and --key go together: give a file for each.');
  }
  return { ...flags, port: Number(flags.port) };
}
