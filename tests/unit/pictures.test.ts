import { describe, expect, test } from 'vitest';
import { Framing } from '../../src/js/input/camera/framing';
import { FrameCopier } from '../../src/js/tracking/shared/frame-copier';
import { packedPicture, turned } from '../../src/js/tracking/shared/picture';
import { PictureMeter } from '../../src/js/tracking/shared/picture-stats';
import { resample } from '../../src/js/tracking/shared/resample';
import { sampleCrop } from '../../src/js/tracking/frame-worker/models/sampling';
import { range } from './helpers';

/** A 64 by 64 frame of one colour, as WebCodecs hands it over. */
function videoFrame(format, fullRange, [y, u, v]) {
  const [luma, chroma] = [Array(4096).fill(y), range(1024)];
  const bytes = format === 'NV12' ? chroma.flatMap(() => [u, v]) : [...chroma.map(() => u), ...chroma.map(() => v)];
  const planes =
    format === 'NV12'
      ? [
          [0, 64],
          [4096, 64],
        ]
      : [
          [0, 64],
          [4096, 32],
          [5120, 32],
        ];
  return {
    format,
    colorSpace: { fullRange },
    visibleRect: { width: 64, height: 64 },
    displayWidth: 64,
    displayHeight: 64,
    allocationSize: () => 6144,
    copyTo: async (out) => (out.set([...luma, ...bytes]), planes.map(([offset, stride]) => ({ offset, stride }))),
    close() {},
  };
}

describe.each(['I420', 'NV12'])('a frame in %s', (format) => {
  test.each([
    ['a shadow at full range', true, [12, 128, 128], [12, 12, 12]],
    ['a shadow at studio range', false, [26, 128, 128], [12, 12, 12]],
    ['a shadow of no stated range', null, [26, 128, 128], [12, 12, 12]],
    ['orange at full range', true, [124, 86, 182], [200, 100, 50]],
    ['orange at studio range', false, [123, 91, 175], [200, 100, 50]],
  ])('shows %s in its true colour, to the models and in the replay', async (_, fullRange, yuv, rgb) => {
    const picture = await new FrameCopier().copy(videoFrame(format, fullRange, yuv));
    const [input, data] = [new Float32Array(3), new Uint8ClampedArray(4)];
    sampleCrop(picture, { x: 32, y: 32, side: 8, angle: 0 }, 1, input);
    resample(picture, { x: 0, y: 0, width: 64, height: 64 }, { data, width: 1, height: 1 });
    const expected = rgb.map((value) => expect.closeTo(value, -0.5));
    expect([[...input].map((value) => 255 * value), [...data.subarray(0, 3)]]).toEqual([expected, expected]);
    const luma = 0.299 * rgb[0] + 0.587 * rgb[1] + 0.114 * rgb[2];
    expect(new PictureMeter().measure(picture).brightness).toBeCloseTo(luma / 255, 2);
  });
});

test.each(range(8))("the replay's copy of the video has each pixel where the screen shows it, case %i", (index) => {
  const [turns, isMirrored] = [index % 4, index > 3];
  const bytes = Uint8Array.from(range(128 * 96).flatMap((at) => [2 * (at % 128), 2 * (at >> 7), 0, 255]));
  const upright = turned(packedPicture(bytes, { width: 128, height: 96 }), turns);
  const framing = Object.assign(new Framing({ width: 160, height: 90 }), { isMirrored, zoom: 2, centreX: 0.4 });
  Object.assign(framing.camera, { width: upright.width, height: upright.height });
  const data = new Uint8ClampedArray(160 * 90 * 4);
  resample(upright, framing.shownPart(upright.height), { data, width: 160, height: 90 });
  const [column, row] = [44, upright.height / 2 + 6];
  const { x, y } = framing.toScreen({ x: column + 0.5, y: row + 0.5 }, { x: 0, y: 0 });
  const source = upright.channels.map((each) => bytes[each.offset + row * each.rowBytes + column * each.pixelBytes]);
  const at = 4 * (160 * Math.floor(y) + Math.floor(x));
  expect([...data.subarray(at, at + 3)]).toEqual(source.map((value) => expect.closeTo(value, -0.5)));
});
