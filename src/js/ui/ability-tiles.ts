import type { Abilities } from '../core/abilities';
import { formatShare, say } from '../words/say';
import { onOff, tile } from './elements';
import { ICONS } from './icons';

/** For a player's own screen, and for the guests' in Settings. */
export function abilityTiles({ ease, arms, seated, steady, span }: Abilities): HTMLElement[] {
  return [
    tile('ease', ICONS.feather, say('body.ease'), say(`body.ease${ease}`)),
    tile('arms', ICONS.wave, say('body.arms'), say(`body.${arms}`)),
    tile('seated', ICONS.chair, say('body.seated'), onOff(seated)),
    tile('steady', ICONS.target, say('body.steady'), onOff(steady)),
    tile('stretch', ICONS.ruler, say('body.stretch'), formatShare(span)),
  ];
}
