import raccoon from 'emoji/1f99d.webp';
import type { Outfit } from './parts';

/** The one who shows each move, hosts the party and cheers. No player can be a raccoon. */
export const MASCOT: Outfit = { head: raccoon, top: 0xff4f9a, trousers: 0x19b9ff, trim: 0xffd53d };
