import { surroundings } from '../core/browser';
import { reloadWith } from '../platform/address';
import { Updates } from '../platform/offline/updates';
import type { Parts } from './parts';

/** Among the things that the household has learned, whoever was playing. */
const HAS_FINISHED = 'finish-round';
/** The title counts as in use for this long after anyone was there. */
const IN_USE_MS = 20_000;

/** Decides how much is kept for offline play, and when a new deployment may reload the page. */
export class OfflinePlay {
  private hasPlayed = false;
  /** A game did not load, perhaps because this version's files have left the server. */
  private isUrgent = false;
  private readonly updates: Updates;

  constructor(private readonly parts: Parts) {
    const { config, policy, input, screens, presence } = parts;
    const { webcam } = input.camera;
    const isTitleInUse = (): boolean => !document.hidden && !this.isUrgent && presence.wasHereWithin(IN_USE_MS);
    this.updates = new Updates({
      isBusy: () => screens.current !== 'attract' && (screens.current !== 'title' || isTitleInUse()),
      // While the tracker loads, it has the connection to itself.
      wantsEverything: () =>
        (policy.isUnattended || surroundings() === 'installed' || config.store.save.learned.includes(HAS_FINISHED)) &&
        (webcam.state !== 'starting' || webcam.progress === 1),
      reload: () => {
        const { players, modes, shouldUseCamera, game } = config.options;
        reloadWith({ players, modes, shouldUseCamera, game: this.hasPlayed ? undefined : game });
      },
    });
  }

  start(): Promise<void> {
    return this.updates.start();
  }

  noteScreen(): void {
    this.updates.holdBack();
    if (this.parts.screens.current === 'playing') [this.hasPlayed, this.isUrgent] = [true, false];
  }

  noteRoundEnd(): void {
    const { config, policy } = this.parts;
    if (!policy.isUnattended && !config.store.save.learned.includes(HAS_FINISHED))
      config.store.update((save) => (save.learned = [...new Set([...save.learned, HAS_FINISHED])]));
  }

  noteLoadFailure(): void {
    this.isUrgent = true;
    this.updates.check();
  }
}
