// The stored format, described in docs/storage.md. A change to it needs a new version and a migration here.
import { isAnimal, type Animal } from '../core/animals';
import { isOwnSetting, type Profile } from './profile';
import { isSetting, type Settings } from './settings';

const SAVE_VERSION = 4;
/** Each later version only added settings and fields that have defaults, so reading these is their migration. */
const READABLE: unknown[] = [1, 2, 3, SAVE_VERSION];
export const BEST_KEPT = 5;
const SHAPE_LENGTH = 8;

export interface Score {
  points: number;
  /** Milliseconds since 1970. With the points, it tells one score from another when two tabs merge theirs. */
  at: number;
  /** Undefined for a guest's. */
  who?: Animal;
  /** It was made with help. */
  isEased?: true;
}

export type Scorer = Pick<Score, 'who' | 'isEased'>;

export interface Save {
  /** Only those that the player has changed. */
  settings: Partial<Settings>;
  /** By board, best first. */
  scores: Record<string, Score[]>;
  learned: string[];
  goalsMet: string[];
  /** From 1 for bronze to 3 for gold, by stop of the tour or by day. */
  medals: Record<string, number>;
  profiles: Partial<Record<Animal, Profile>>;
  taughtPress?: { rest: number[]; press: number[]; isLeaning?: boolean };
}

export interface Opened {
  save: Save;
  /** `damaged`: `save` holds what could be rescued. `unreadable`: nothing could. */
  condition: 'whole' | 'damaged' | 'unreadable' | 'newer';
}

export function emptySave(): Save {
  return { settings: {}, scores: {}, learned: [], goalsMet: [], medals: {}, profiles: {} };
}

export function openSave(text: string | null): Opened {
  if (text === null) return { save: emptySave(), condition: 'whole' };
  const data = parse(text);
  if (isRecord(data) && typeof data.version === 'number' && data.version > SAVE_VERSION)
    return { save: emptySave(), condition: 'newer' };
  if (!isRecord(data) || !READABLE.includes(data.version)) return { save: emptySave(), condition: 'unreadable' };

  let isWhole = true;
  const check = (isValid: boolean): boolean => {
    isWhole &&= isValid;
    return isValid;
  };
  const entries = (value: unknown = {}): [string, unknown][] =>
    check(isRecord(value)) ? Object.entries(value as object) : [];
  const list = <Item>(value: unknown = [], isItem: (item: unknown) => boolean): Item[] =>
    check(Array.isArray(value)) ? ((value as unknown[]).filter((item) => check(isItem(item))) as Item[]) : [];

  const texts = (value: unknown): string[] => list<string>(value, (item) => typeof item === 'string');
  const byBoard = (value: unknown): [string, unknown][] =>
    entries(value).filter(([board]) => check(!(board in Object.prototype)));
  const profileOf = ({
    name = '',
    settings,
    learned,
    best,
    days,
    secondsMoved = 0,
  }: Record<string, unknown>): Profile => ({
    name: check(typeof name === 'string') ? (name as string) : '',
    settings: Object.fromEntries(entries(settings).filter(([setting, value]) => check(isOwnSetting(setting, value)))),
    learned: texts(learned),
    best: Object.fromEntries(
      byBoard(best).filter((entry): entry is [string, number] => check(Number.isFinite(entry[1]))),
    ),
    days: texts(days),
    secondsMoved: check(Number.isFinite(secondsMoved)) ? (secondsMoved as number) : 0,
  });

  const save: Save = {
    settings: Object.fromEntries(entries(data.settings).filter(([name, value]) => check(isSetting(name, value)))),
    scores: Object.fromEntries(
      byBoard(data.scores).map(([board, scores]) => [board, bestOf(list<Score>(scores, isScore))]),
    ),
    learned: texts(data.learned),
    goalsMet: texts(data.goalsMet),
    medals: Object.fromEntries(
      byBoard(data.medals).filter((entry): entry is [string, number] => check([1, 2, 3].includes(entry[1] as number))),
    ),
    profiles: Object.fromEntries(
      entries(data.profiles)
        .filter(([animal, profile]) => check(isAnimal(animal) && isRecord(profile)))
        .map(([animal, profile]) => [animal, profileOf(profile as Record<string, unknown>)]),
    ),
  };
  const taught = data.taughtPress;
  if (taught !== undefined && check(isRecord(taught) && isShape(taught.rest) && isShape(taught.press))) {
    save.taughtPress = taught as Save['taughtPress'];
  }
  return { save, condition: isWhole ? 'whole' : isEmpty(save) ? 'unreadable' : 'damaged' };
}

export function saveText(save: Save): string {
  return JSON.stringify({ version: SAVE_VERSION, ...save });
}

/** Adds scores to their boards. */
export function addScores({ scores }: Save, more: Save['scores']): void {
  for (const [board, best] of Object.entries(more)) scores[board] = bestOf([...(scores[board] ?? []), ...best]);
}

/** Each keeps the better of the two. */
export function addMedals({ medals }: Save, more: Save['medals']): void {
  for (const [key, medal] of Object.entries(more)) if (medal > (medals[key] ?? 0)) medals[key] = medal;
}

/** Their scores stay on the boards, as a guest's. */
export function deleteProfile({ profiles, scores }: Save, animal: Animal): void {
  delete profiles[animal];
  for (const score of Object.values(scores).flat()) if (score.who === animal) delete score.who;
}

/** The best few, without repeats. Of equal scores the earlier ranks higher. */
function bestOf(scores: Score[]): Score[] {
  return [...scores]
    .sort((a, b) => b.points - a.points || a.at - b.at)
    .filter(({ points, at }, index, all) => points !== all[index - 1]?.points || at !== all[index - 1].at)
    .slice(0, BEST_KEPT);
}

function isEmpty({ settings, scores, learned, goalsMet, medals, profiles, taughtPress }: Save): boolean {
  return (
    !taughtPress &&
    [Object.keys({ ...settings, ...medals, ...profiles }), ...Object.values(scores), learned, goalsMet].flat()
      .length === 0
  );
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    console.warn('The saved data is not JSON.', error);
    return undefined;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isScore(value: unknown): boolean {
  return (
    isRecord(value) &&
    Number.isFinite(value.points) &&
    Number.isFinite(value.at) &&
    (value.who === undefined || isAnimal(value.who))
  );
}

function isShape(value: unknown): boolean {
  return Array.isArray(value) && value.length === SHAPE_LENGTH && value.every(Number.isFinite);
}
