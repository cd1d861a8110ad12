import { offerDownload, share } from '../platform/hand-over';
import { mixDown } from '../platform/sound/mixdown';
import type { Clip } from '../replay/clip';
import { makeKeepsake, type Keepsake } from '../replay/video/keepsake';
import type { Notices } from '../ui/notices';
import { say, sentences } from '../words/say';

/** Saves and shares replays. A video that is being made is finished even if the player moves on. */
export class Keepsakes {
  /** Each lasts as long as its clip, so that a second pick is answered at once, while its click still counts. */
  private readonly videos = new WeakMap<Clip, Keepsake>();
  private readonly making = new Set<Clip>();

  constructor(private readonly notices: Notices) {}

  isMaking(clip: Clip): boolean {
    return this.making.has(clip);
  }

  async save(clip: Clip): Promise<void> {
    const keepsake = await this.of(clip);
    if (!keepsake) return;
    this.notices.show(sentences(say(`keepsake.${keepsake.kind}`), say(`keepsake.${offerDownload(keepsake.file)}`)));
  }

  async share(clip: Clip): Promise<void> {
    const keepsake = await this.of(clip);
    if (!keepsake) return;
    const outcome = await share(keepsake.file);
    if (outcome !== 'opened')
      this.notices.show(sentences(say(`keepsake.${keepsake.kind}`), say(`keepsake.${outcome}`)));
  }

  /** Undefined while an earlier pick is still being answered. */
  private async of(clip: Clip): Promise<Keepsake | undefined> {
    if (this.videos.has(clip) || this.making.has(clip)) return this.videos.get(clip);
    this.making.add(clip);
    const keepsake = await makeKeepsake(clip, mixDown).finally(() => this.making.delete(clip));
    if (keepsake.kind === 'video') this.videos.set(clip, keepsake);
    return keepsake;
  }
}
