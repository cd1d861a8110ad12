import { spawnSync } from 'node:child_process';

/** Runs ffmpeg, and returns what it wrote and what it said. */
export function ffmpeg(options: string[], input?: Uint8Array): { stdout: Buffer; stderr: string } {
  const { status, error, stdout, stderr } = spawnSync('ffmpeg', ['-hide_banner', '-nostats', '-y', ...options], {
    input,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`ffmpeg failed: ${error ?? stderr}`);
  return { stdout, stderr: String(stderr) };
}

/** Integrated loudness in LUFS and true peak in dB, by EBU R 128. `source` are the options that name the input. */
export function loudnessOf(source: string[], input?: Uint8Array): { lufs: number; peak: number } {
  const { stderr } = ffmpeg([...source, '-vn', '-af', 'ebur128=peak=true', '-f', 'null', '-'], input);
  const [, lufs, peak] = /Summary:[^]*?I: +(\S+)[^]*Peak: +(\S+)/.exec(stderr);
  return { lufs: Number(lufs), peak: Number(peak.replace('inf', 'Infinity')) };
}
