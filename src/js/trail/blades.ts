import { jingle, type Sound } from '../core/tone';
import type { Spray } from '../engine/particles/particles';
import type { Band } from '../engine/ribbon/ribbon-view';
import type { Phrase } from '../words/message';

/** How a trail looks and sounds. A colour that is left out is the player's own. */
export interface Blade {
  /** Saved, so it must not change. */
  id: string;
  name: Phrase;
  /** Goals that must be met before it can be chosen. */
  price: number;
  /** From the outside in. */
  bands: (Omit<Band, 'colour'> & { colour?: number })[];
  /** How much of the pointer's past it shows, and how broad it is beside the first blade. */
  spanMs: number;
  girth: number;
  /** At a joint and a time in seconds: how far it strays from the path, and how it swells, both in its own half-widths. */
  stray?(joint: number, time: number): number;
  swell?(joint: number, time: number): number;
  spray: Spray;
  sprayColours: (number | undefined)[];
  swish: Sound;
}

const SPARKS: Spray = {
  shape: 'spark',
  size: [0.018, 0.05],
  speed: [0.03, 0.26],
  life: [0.3, 0.7],
  gravity: 0.35,
  drag: 2,
};
const solid = (...colours: number[]): Blade['bands'] =>
  colours.map((colour, index) => ({ width: 1 - index / colours.length, colour, alpha: 1 }));
const haze = (colour?: number): Blade['bands'] => [
  { width: 1.9, colour, alpha: 0.14 },
  { width: 1.4, colour, alpha: 0.26 },
];

/** In each, the solid outer band is what shows against a white wall, and the pale core is what shows in the dark. */
export const BLADES: readonly Blade[] = [
  {
    id: 'neon',
    name: 'blades.neon',
    price: 0,
    bands: [...haze(), { width: 1, alpha: 1 }, { width: 0.58, colour: 0xffffff, alpha: 1 }],
    spanMs: 280,
    girth: 1,
    spray: SPARKS,
    sprayColours: [undefined, undefined, 0xffffff],
    swish: [{ wave: 'noise', hz: [900, 4200], length: 0.2, gain: 0.14, attack: 0.07 }],
  },
  {
    id: 'ember',
    name: 'blades.ember',
    price: 1,
    bands: [...haze(0xff3c14), ...solid(0xff4a1a, 0xffa21e, 0xfff3b0)],
    spanMs: 260,
    girth: 1.15,
    swell: (joint, time) => 1 + 0.2 * Math.sin(1.1 * joint - 16 * time),
    spray: { ...SPARKS, shape: 'puff', size: [0.03, 0.08], gravity: -0.9 },
    sprayColours: [0xff6a1e, 0xffc83c],
    swish: [{ wave: 'noise', hz: [260, 1300], length: 0.38, gain: 0.4, attack: 0.08 }],
  },
  {
    id: 'blossom',
    name: 'blades.blossom',
    price: 3,
    bands: solid(0xff5c9e, 0xffd0e4),
    spanMs: 420,
    girth: 0.9,
    swell: (joint, time) => 0.25 + Math.abs(Math.cos(0.3 * joint - 4 * time)),
    spray: { shape: 'flake', size: [0.025, 0.05], speed: [0.05, 0.3], life: [0.8, 1.4], gravity: 0.15, drag: 2.5 },
    sprayColours: [0xff8fc0, 0xffe0ee, 0x8fe070],
    swish: jingle([19, 21, 24], 0.045, 0.25, 'triangle', 0.08),
  },
  {
    id: 'bolt',
    name: 'blades.bolt',
    price: 5,
    bands: [{ width: 3, colour: 0x8a5cff, alpha: 0.25 }, ...solid(0xffd21e, 0xffffff)],
    spanMs: 220,
    girth: 0.5,
    stray: (joint, time) => 2 * Math.sin(2.1 * joint + Math.floor(8 * time) * joint * 0.7),
    spray: { ...SPARKS, speed: [0.5, 1.4], life: [0.1, 0.25], gravity: 0 },
    sprayColours: [0xfff07a, 0xb89cff],
    swish: [{ wave: 'saw', hz: [1400, 90], length: 0.16, gain: 0.1 }],
  },
  {
    id: 'bubbles',
    name: 'blades.bubbles',
    price: 8,
    bands: [{ width: 1.3, colour: 0x14d8c0, alpha: 0.5 }, ...solid(0x12b8d8, 0xd8fff8)],
    spanMs: 380,
    girth: 0.8,
    stray: (joint, time) => 1.1 * Math.sin(0.55 * joint - 9 * time),
    spray: { shape: 'ring', size: [0.02, 0.07], speed: [0.02, 0.2], life: [0.7, 1.3], gravity: -0.3, drag: 1.5 },
    sprayColours: [0x9ff4ff, 0xffffff],
    swish: [0, 0.07].map((delay) => ({
      wave: 'sine',
      hz: [320 + 2500 * delay, 1000],
      length: 0.08,
      gain: 0.16,
      delay,
    })),
  },
  {
    id: 'rainbow',
    name: 'blades.rainbow',
    price: 11,
    bands: solid(0xff3d5a, 0xff9f1e, 0xffe63c, 0x46dc6e, 0x3c9cff),
    spanMs: 460,
    girth: 1.5,
    spray: { ...SPARKS, shape: 'drop', size: [0.01, 0.026], gravity: 1.2 },
    sprayColours: [0xff3d5a, 0xffe63c, 0x46dc6e, 0x3c9cff],
    swish: jingle([12, 16, 19, 24], 0.03, 0.2, 'sine', 0.08),
  },
  {
    id: 'eclipse',
    name: 'blades.eclipse',
    price: 14,
    bands: [...haze(0xffc83c), { width: 1, colour: 0xffe9a0, alpha: 1 }, { width: 0.78, colour: 0x140a32, alpha: 1 }],
    spanMs: 340,
    girth: 1.3,
    spray: { ...SPARKS, size: [0.03, 0.08], speed: [0, 0.05], life: [0.8, 1.5], gravity: 0 },
    sprayColours: [0xffd86a, 0xffffff],
    swish: [{ wave: 'triangle', hz: [70, 190], length: 0.42, gain: 0.3, attack: 0.1 }],
  },
];
