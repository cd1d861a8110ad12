import { offerDownload, share } from '../../platform/file-transfer';
import { mixDown } from '../../platform/sound/mixdown';
import type { Clip } from '../../replay/clip';
import { makeReplayFile, type ReplayFile } from '../../replay/video/replay-file';
import type { Notices } from '../../ui/notices';
import { say, sentences } from '../../words/say';

/** Saves and shares replays. A video that is being made is finished even if the player moves on. */
export class ReplayExporter {
  /** A video is kept with its clip, so that a second pick can share it at once. A share sheet opens only just after a click. */
  private readonly videos = new WeakMap<Clip, ReplayFile>();
  private readonly making = new Set<Clip>();

  constructor(private readonly notices: Notices) {}

  isMaking(clip: Clip): boolean {
    return this.making.has(clip);
  }

  async save(clip: Clip): Promise<void> {
    const made = await this.of(clip);
    if (!made) return;
    this.notices.show(sentences(say(`replayFile.${made.kind}`), say(`replayFile.${offerDownload(made.file)}`)));
  }

  async share(clip: Clip): Promise<void> {
    const made = await this.of(clip);
    if (!made) return;
    const outcome = await share(made.file);
    if (outcome !== 'opened')
      this.notices.show(sentences(say(`replayFile.${made.kind}`), say(`replayFile.${outcome}`)));
  }

  /** Undefined while an earlier pick is still being answered. */
  private async of(clip: Clip): Promise<ReplayFile | undefined> {
    if (this.videos.has(clip) || this.making.has(clip)) return this.videos.get(clip);
    this.making.add(clip);
    const made = await makeReplayFile(clip, mixDown).finally(() => this.making.delete(clip));
    if (made.kind === 'video') this.videos.set(clip, made);
    return made;
  }
}
