// The words of a replay. They are drawn into its picture, so that they run backwards with it and are in a saved video.
import { css } from '../core/colour';
import { clamp, lerp, ramp } from '../core/math';
import { colourOf } from '../core/players';
import { badgeOf, formatNumber } from '../words/say';
import type { Shot, TimedCue } from './clip';

/** As the HUD shows them. Sizes are shares of the picture's height. */
const LOOKS = {
  good: { colour: '#fff', size: 0.06, ms: 800 },
  great: { colour: '#ffd53d', size: 0.082, ms: 1200 },
  bad: { colour: '#ff8fa3', size: 0.06, ms: 1200 },
  banner: { colour: '#fff', size: 0.14, ms: 1500 },
};

export function drawWords(
  context: CanvasRenderingContext2D,
  { scores, caption }: Shot,
  cues: readonly TimedCue[],
  time: number,
): void {
  scores.forEach((score, player) => {
    const points = formatNumber(score);
    if (scores.length === 1) return write(context, points, 0.1, 0.1, 0.085, '#fff');
    const x = lerp(0.1, 0.9, player / (scores.length - 1));
    write(context, `${badgeOf(player)} ${points}`, x, 0.1, scores.length > 2 ? 0.06 : 0.085, css(colourOf(player)));
  });
  if (caption) write(context, caption, 0.5, 0.92, 0.04, '#fff');
  for (const cue of cues) {
    if (cue.type === 'sound') continue;
    const { colour, size, ms } = LOOKS[cue.type === 'pop' ? cue.tone : 'banner'];
    const age = (time - cue.time) / ms;
    if (age < 0 || age > 1) continue;
    const { x, y } = cue.type === 'pop' ? cue.at : { x: 0.5, y: 0.42 };
    context.globalAlpha = Math.min(ramp(age, 0, 0.12), ramp(age, 1, 0.72));
    write(
      context,
      cue.text,
      x,
      clamp(y, 0.24, 0.9) - 0.7 * size * age,
      size * lerp(0.5, 1, ramp(age, 0, 0.12)),
      colour,
    );
  }
  context.globalAlpha = 1;
}

function write(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  size: number,
  colour: string,
): void {
  const { width, height } = context.canvas;
  const pixels = size * Math.min(height, width);
  const font = `700 ${pixels}px Fredoka, sans-serif`;
  Object.assign(context, {
    font,
    textAlign: 'center',
    textBaseline: 'middle',
    lineJoin: 'round',
    lineWidth: 0.16 * pixels,
  });
  Object.assign(context, { strokeStyle: '#150d3a', fillStyle: colour });
  const half = Math.min(context.measureText(text).width / 2, 0.47 * width);
  const middle = clamp(x * width, half + 0.03 * width, 0.97 * width - half);
  context.strokeText(text, middle, y * height, 2 * half);
  context.fillText(text, middle, y * height, 2 * half);
}
