import { nameOf } from '../core/players';
import { SOUNDS } from '../core/sounds';
import type { Scene } from './game';
import type { Call } from './rules/rules';

/** What a referee would call out, in any game. */
export function callOut(call: Call, { hud, speaker }: Scene): void {
  if (call.type === 'out') return hud.banner(`${nameOf(call.player)} is out`);
  hud.banner(call.type === 'ready' ? 'Ready…' : 'Go!');
  speaker.play(call.type === 'ready' ? SOUNDS.tick : SOUNDS.go);
}
