import { expect, test } from 'vitest';
import { HeadStart } from '../../src/js/tracking/page/workers/head-start';

test.each([
  { fps: 30, hands: 1, frame: 29 },
  { fps: 10, hands: 1, frame: 29 },
  { fps: 10, hands: 0, frame: 10 },
  { fps: 60, hands: 0, frame: 29 },
])(
  'at $fps analyses a second with $hands hands, the body models load once, at frame $frame',
  ({ fps, hands, frame }) => {
    const headStart = new HeadStart();
    const ends = [...Array(100).keys()].filter((index) => headStart.endsWith(5000 + (index * 1000) / fps, hands));
    expect(ends).toEqual([frame]);
  },
);
