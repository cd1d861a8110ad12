// Which runs make up the table.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { findLabels } from '../footage/labels';
import { VARIATIONS, type VariationName } from '../footage/variations';
import type { MachineName } from '../machine/machines';
import { footage, hasFootage } from '../paths';
import { PlainError } from '../plain-error';

export interface PlannedRun {
  name: string;
  path: string;
  variation: VariationName;
  machine: MachineName;
  /** Undefined for the whole of its span. */
  seconds: number | undefined;
}

/** Variations are cut short, so that the table takes under a quarter of an hour on two slow cores. */
const VARIED_SECONDS = { bodies: 11, clips: 5 };
/** These have no labels, and any pointer in them is a ghost. */
export const NOBODY_PLAYS = ['bodies/onlookers', 'bodies/passers-by', 'no-hands/one-face', 'no-hands/two-faces'];

export function planTable(machine: MachineName, only?: VariationName): PlannedRun[] {
  requireFootage();
  const run = (clip: string, variation: VariationName, seconds?: number): PlannedRun => ({
    name: basename(clip),
    path: footage(`${clip}.mp4`),
    variation,
    machine,
    seconds,
  });
  const labelled = Object.entries(VARIED_SECONDS).flatMap(([folder, seconds]) =>
    labelledIn(folder).flatMap((clip) =>
      (Object.keys(VARIATIONS) as VariationName[]).map((name) =>
        run(clip, name, name === 'plain' ? undefined : seconds),
      ),
    ),
  );
  const runs = [...NOBODY_PLAYS.map((clip) => run(clip, 'plain')), ...labelled];
  return runs.filter(({ variation }) => variation === (only ?? variation));
}

export function requireFootage(): void {
  if (!hasFootage)
    throw new PlainError(`There is no footage in ${footage()}. Name a video, or set WAVECADE_SHARED to its folder.`);
}

export function labelledIn(folder: string): string[] {
  return readdirSync(footage(folder))
    .filter((file) => file.endsWith('.mp4') && findLabels(footage(`${folder}/${file}`)))
    .map((file) => `${folder}/${basename(file, '.mp4')}`)
    .sort();
}
