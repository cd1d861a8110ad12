// Tapes of the jointed hand, whose labels are exact.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseLabels } from '../../lab/footage/labels';
import { bundle } from './browser';
import { dataUrl, footage, photoRoom } from './pictures';
import { TAPES } from './tapes';

/** Renders a motion once, and keeps it until the motions or the renderer change. */
export async function jointedTape(browser, name) {
  const script = bundle(join(__dirname, 'jointed-renderer.ts'));
  const file = join(TAPES, `${name}.${createHash('sha256').update(script).digest('hex').slice(0, 8)}.yuv`);
  if (!existsSync(`${file}.json`)) {
    const page = await browser.newPage();
    await page.addScriptTag({ content: script });
    const frames = await page.evaluate(
      (all) => renderMotion(...all),
      [name, dataUrl(footage('../rig/hand.glb')), photoRoom()],
    );
    await page.close();
    mkdirSync(TAPES, { recursive: true });
    const filter = 'scale=out_range=tv,noise=alls=3:allf=t';
    const flags = `-v error -y -f image2pipe -c:v mjpeg -i - -vf ${filter} -pix_fmt yuv420p -f rawvideo`.split(' ');
    execFileSync('ffmpeg', [...flags, file], {
      input: Buffer.concat(frames.map(({ jpeg }) => Buffer.from(jpeg, 'base64'))),
    });
    writeFileSync(`${file}.json`, JSON.stringify(frames.map(({ hands }) => hands)));
  }
  const plan = { width: 640, height: 480, fps: 30, stride: 1 };
  const labels = parseLabels({ ...plan, labels: JSON.parse(readFileSync(`${file}.json`, 'utf8')) });
  return { ...plan, file, labels, frames: labels.frames.length };
}
