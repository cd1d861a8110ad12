import { everyone } from '../../core/players';
import { SOUNDS } from '../../core/sounds';
import { throwConfetti } from '../../engine/kit/confetti';
import { addMedals } from '../../platform/save-format';
import { WARDROBE, type Worn } from '../../stage/avatars/wardrobe';
import type { Unlock } from '../../ui/unlock';
import { say, sentences } from '../../words/say';
import type { Challenge } from '../challenges/challenge';
import type { Parts } from '../parts';

/** An unlock waits this long for the results to arrive, and then shows for this long. */
const UNLOCK_MS = { after: 1500, shown: 3200 };

/** Medals, the things to wear that they earn, and the moment at which anything is unlocked. */
export class Rewards {
  private readonly unlocks: Unlock[] = [];
  private shownMs = -UNLOCK_MS.after;

  constructor(private readonly parts: Parts) {}

  /** Gold counts as three. */
  get medals(): number {
    return Object.values(this.parts.config.store.save.medals).reduce((sum, medal) => sum + medal, 0);
  }

  /** Everyone who has played puts on what it earns. */
  award({ key }: Challenge, medal: number): void {
    const { config, lineup, policy } = this.parts;
    const before = this.medals;
    if (!policy.hasGoals) return;
    config.store.update((save) => addMedals(save, { [key]: medal }));
    for (const { id, slot, picture } of WARDROBE.filter(({ price }) => price > before && price <= this.medals)) {
      for (const seat of everyone(config.options.players)) lineup.keep(seat, { [slot]: id });
      this.celebrate({ heading: say('wardrobe.unlocked'), name: say(`wardrobe.${id}`), picture });
    }
  }

  celebrate(unlock: Unlock): void {
    this.unlocks.push(unlock);
  }

  wornAt(seat: number): Worn {
    const own = this.parts.lineup.settingsAt(seat);
    const items = WARDROBE.filter(({ id, slot, price }) => own[slot] === id && price <= this.medals);
    return Object.fromEntries(items.map((item) => [item.slot, item]));
  }

  /** An unlock never covers a round. One that a round cuts short comes again after it. */
  update(elapsedMs: number): void {
    const { ui, audio, playfield, screens } = this.parts;
    const [unlock] = screens.current === 'results' || screens.group === 'menu' ? this.unlocks : [];
    const before = this.shownMs;
    this.shownMs = unlock ? before + elapsedMs : -UNLOCK_MS.after;
    ui.unlock.show(this.shownMs >= 0 ? unlock : undefined);
    if (this.shownMs < 0) return;
    if (before < 0) {
      audio.play(SOUNDS.fanfare);
      ui.notices.announce(sentences(unlock.heading, unlock.name));
    }
    throwConfetti(playfield.stage.particles, playfield.viewport, elapsedMs / 1000);
    if (this.shownMs < UNLOCK_MS.shown) return;
    this.unlocks.shift();
    this.shownMs = -1;
  }
}
