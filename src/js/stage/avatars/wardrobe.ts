import cap from 'emoji/1f9e2.webp';
import sunHat from 'emoji/1f452.webp';
import topHat from 'emoji/1f3a9.webp';
import scholar from 'emoji/1f393.webp';
import redCape from '../../../assets/capes/red.svg';
import nightCape from '../../../assets/capes/night.svg';
import rainbowCape from '../../../assets/capes/rainbow.svg';
import sparkles from 'emoji/2728.webp';
import blossom from 'emoji/1f338.webp';
import fire from 'emoji/1f525.webp';
import type { Slot } from '../../core/slots';
import type { Spray } from '../../engine/particles/particles';

/** Something to wear. */
export interface Wearable {
  /** Saved, so it must not change. */
  id:
    | 'cap'
    | 'sunHat'
    | 'topHat'
    | 'scholar'
    | 'redCape'
    | 'nightCape'
    | 'rainbowCape'
    | 'stardust'
    | 'petals'
    | 'flames';
  slot: Slot;
  /** In medals, of which gold counts as three. */
  price: number;
  picture: string;
  /** Of a hat, in torsos: its width, and how far its middle is above the head's. */
  fit?: { width: number; up: number };
  spray?: Spray;
  colours?: number[];
}

export type Worn = Partial<Record<Slot, Wearable>>;

const DRIFTING: Spray = {
  shape: 'spark',
  size: [0.03, 0.06],
  speed: [0.02, 0.14],
  life: [0.6, 1.1],
  gravity: 0.12,
  drag: 2,
};

/** The cheapest first. */
export const WARDROBE: readonly Wearable[] = [
  { id: 'cap', slot: 'hat', price: 1, picture: cap, fit: { width: 0.54, up: 0.31 } },
  { id: 'redCape', slot: 'cape', price: 6, picture: redCape },
  { id: 'stardust', slot: 'trail', price: 11, picture: sparkles, spray: DRIFTING, colours: [0xffe066, 0xffffff] },
  { id: 'sunHat', slot: 'hat', price: 17, picture: sunHat, fit: { width: 0.8, up: 0.3 } },
  { id: 'nightCape', slot: 'cape', price: 24, picture: nightCape },
  {
    id: 'petals',
    slot: 'trail',
    price: 32,
    picture: blossom,
    spray: { ...DRIFTING, shape: 'flake' },
    colours: [0xff8fc8, 0xffd0e8],
  },
  { id: 'topHat', slot: 'hat', price: 42, picture: topHat, fit: { width: 0.68, up: 0.42 } },
  { id: 'rainbowCape', slot: 'cape', price: 54, picture: rainbowCape },
  {
    id: 'flames',
    slot: 'trail',
    price: 68,
    picture: fire,
    spray: { ...DRIFTING, shape: 'puff', size: [0.05, 0.09], life: [0.3, 0.6], gravity: -0.7 },
    colours: [0xff6a1e, 0xffd53d],
  },
  { id: 'scholar', slot: 'hat', price: 84, picture: scholar, fit: { width: 0.76, up: 0.3 } },
];

/** In torsos, from the middle of the shoulders. */
export const CAPE = { width: 1.75, length: 1.9, top: -0.12 };
