import cheering from 'emoji/1f973.webp';
import hiding from 'emoji/1f648.webp';
import monkey from 'emoji/1f435.webp';
import pins from 'emoji/1f3b3.webp';
import star from 'emoji/2b50.webp';
import { css } from '../../core/colour';
import { downwards, INK, shape } from '../../engine/kit/cartoon';
import { disc, once, paint } from '../../engine/paint';
import { spread } from '../../engine/scenery/brush';

export const ART = { monkey, hiding, cheering, pins, star };

export type Mood = 'calm' | 'scared' | 'dizzy';
const PIN_OUTLINE =
  'M28 214Q4 160 10 128Q16 98 26 80Q30 66 24 46Q16 6 38 5Q60 6 52 46Q46 66 50 80Q60 98 66 128Q72 160 48 214Z';

export const pinTexture = once((mood: Mood) =>
  paint(76, 220, (context) => {
    shape(
      context,
      PIN_OUTLINE,
      spread(context.createLinearGradient(8, 0, 68, 0), ['#e4e8ff', '#ffffff', '#ffffff', '#a9b0dc']),
      5,
    );
    context.save();
    context.clip(new Path2D(PIN_OUTLINE));
    context.fillStyle = '#ff3358';
    for (const y of [58, 74]) context.fillRect(0, y, 76, 9);
    context.restore();
    Object.assign(context, { strokeStyle: INK, lineWidth: 4, lineCap: 'round' });
    if (mood === 'dizzy')
      return context.stroke(new Path2D('M22 120l10 10m0-10-10 10M44 120l10 10m0-10-10 10M29 148q5-6 9 0t9 0'));
    for (const x of [27, 49]) disc(context, x, 124, mood === 'scared' ? 7.5 : 5, INK);
    for (const x of [29, 51]) disc(context, x, 122, 2.2, '#fff');
    if (mood === 'scared') disc(context, 38, 150, 8, INK);
    else context.stroke(new Path2D('M29 140q9 10 18 0'));
  }),
);

export const ballTexture = once((colour: number) =>
  paint(160, 160, (context) => {
    disc(context, 80, 80, 79, INK);
    disc(context, 80, 80, 75, css(colour));
    const shading = [css(0xffffff, 0.85), css(0xffffff, 0.1), css(0x1a1038, 0.1), css(0x1a1038, 0.6)];
    disc(context, 80, 80, 75, spread(context.createRadialGradient(56, 46, 2, 70, 66, 92), shading));
  }),
);

export const spotTexture = once((colour: number) => paint(32, 32, (context) => disc(context, 16, 16, 15, css(colour))));

export const arrowTexture = once(() =>
  paint(32, 48, (context) =>
    Object.assign(context, { fillStyle: '#8a3a1e' }).fill(new Path2D('M16 0 31 48 16 38 1 48Z')),
  ),
);

/** The lit hood over the pins. Its lower part is open, and shows the dark of the pit. */
export const hoodTexture = once(() =>
  paint(480, 330, (context) => {
    Object.assign(context, { fillStyle: downwards(context, 130, 330, ['#3a2a78', '#0c0624', '#0c0624']) }).fillRect(
      14,
      120,
      452,
      210,
    );
    for (const x of [4, 454]) shape(context, `M${x} 110h22v217h-22z`, '#36d8ff', 5);
    shape(context, 'M30 14H450q26 0 26 26v92H4V40q0-26 26-26', downwards(context, 14, 132, ['#ff4f9a', '#7a2bff']));
    for (let ray = -4; ray <= 4; ray += 2)
      shape(context, `M240 130l${54 * ray - 22}-112h44z`, css(0xffffff, 0.16), 0.01);
    for (let bulb = 0; bulb < 15; bulb++) disc(context, 30 + 30 * bulb, 120, 6, bulb % 2 ? '#fff' : '#ffe14d');
  }),
);
