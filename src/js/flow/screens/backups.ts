// Settings' Export and Import.
import { offerDownload, pickFile } from '../../platform/file-transfer';
import { fromFile, merge, toFile } from '../../platform/save-file';
import type { Store } from '../../platform/store';
import type { Notices } from '../../ui/notices';
import { say, sentences } from '../../words/say';

export function exportSave(store: Store, notices: Notices): void {
  const outcome = offerDownload(toFile(store.save));
  notices.show(
    sentences(say('backup.exported'), say(outcome === 'offered' ? 'replayFile.offered' : `backup.${outcome}`)),
  );
}

export function importSave(store: Store, notices: Notices): void {
  async function read(file: File): Promise<void> {
    const imported = await fromFile(file).catch((error: unknown) => {
      console.warn('The file cannot be read.', error);
      return 'unreadable' as const;
    });
    if (typeof imported === 'string')
      return notices.show(sentences(say(`backup.${imported}`), say('backup.unchanged')));
    store.update((save) => merge(save, imported));
    notices.show(say('backup.imported'));
  }
  if (!pickFile('.json,application/json', (file) => void read(file))) notices.show(say('backup.needsClick'));
}
