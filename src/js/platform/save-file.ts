// The file that Settings exports and imports. It holds a save as storage does; see docs/storage.md.
import { ANIMALS } from '../core/animals';
import { emptyProfile, mergeProfile, today } from './profile';
import { addMedals, addScores, openSave, saveText, type Save } from './save-format';

const MOST_BYTES = 1_000_000;

export type Refusal = 'huge' | 'wrong' | 'damaged' | 'newer';

export function toFile(save: Save): File {
  return new File([saveText(save)], `wavecade-${today()}.json`, { type: 'application/json' });
}

export async function fromFile(file: Blob): Promise<Save | Refusal> {
  if (file.size > MOST_BYTES) return 'huge';
  const text = await file.text();
  const { save, condition } = openSave(text);
  // Other programs' files have versions too. A file that is cut short still begins as ours do.
  const isOurs = text.includes('"version"') && /"(settings|scores)"/.test(text);
  if (!isOurs) return 'wrong';
  return condition === 'whole' ? save : condition === 'newer' ? 'newer' : 'damaged';
}

/** Adds to `save` what it lacks. What the player has chosen on this device stays. */
export function merge(save: Save, { settings, scores, learned, goalsMet, medals, profiles, taughtPress }: Save): void {
  addScores(save, scores);
  addMedals(save, medals);
  const portable = { ...settings };
  // A camera's id means nothing in another browser, or after its storage has been erased.
  delete portable.cameraId;
  save.settings = { ...portable, ...save.settings };
  save.learned = [...new Set([...save.learned, ...learned])];
  save.goalsMet = [...new Set([...save.goalsMet, ...goalsMet])];
  for (const animal of ANIMALS) {
    const profile = profiles[animal];
    if (profile) mergeProfile((save.profiles[animal] ??= emptyProfile()), profile);
  }
  if (taughtPress) save.taughtPress ??= taughtPress;
}
