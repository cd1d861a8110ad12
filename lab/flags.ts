// The command's flags, checked before any long run begins.
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { everyone, MOST_PLAYERS } from '../src/js/core/players';
import { findLabels, labelsBeside } from './footage/labels';
import { VARIATIONS, type VariationName } from './footage/variations';
import { MACHINES, type MachineName } from './machine/machines';
import { PlainError } from './plain-error';

const CHOICES = {
  players: everyone(MOST_PLAYERS).map((player) => String(player + 1)),
  machine: Object.keys(MACHINES),
  variation: Object.keys(VARIATIONS),
  reach: ['full', 'auto'],
};
const FOR_ONE_FILE = ['players', 'reach', 'seconds', 'draw'] as const;

export const HELP = `npm run lab -- [FILE] [flags]

Plays a video through the tracker. Without one, it plays all the labelled footage.

  --players N       ${CHOICES.players.join(', ')}; as many as are labelled, or 1, by default
  --machine NAME    ${CHOICES.machine.join(', ')}
  --variation NAME  ${CHOICES.variation.join(', ')}
  --reach NAME      full keeps pointers on hands, as labels assume; auto is what players get
  --seconds N       how long to play
  --moves           lists jumps, ducks and steps; without a video, judges those that are labelled
  --cut-outs        judges how cleanly people are cut out
  --json OUT        writes the figures
  --draw OUT.mp4    writes the video with what the tracker saw drawn on it`;

export interface Flags {
  file: string | undefined;
  players: number | undefined;
  machine: MachineName;
  variation: VariationName | undefined;
  reach: 'full' | 'auto';
  seconds: number | undefined;
  json: string | undefined;
  draw: string | undefined;
  moves: boolean;
  cutOuts: boolean;
  help: boolean;
}

export function readFlags(args: string[]): Flags {
  const { values, positionals } = parse(args);
  if (positionals.length > 1) throw mistake('The lab takes one video at a time');
  for (const [name, choices] of Object.entries(CHOICES))
    if (name in values && !choices.includes(values[name] ?? ''))
      throw mistake(`--${name} is one of ${choices.join(', ')}`);
  if ('seconds' in values && !(Number.isFinite(Number(values.seconds)) && Number(values.seconds) >= 1))
    throw mistake('--seconds is a number from 1');
  const needsFile = positionals.length === 0 && FOR_ONE_FILE.find((name) => name in values);
  if (needsFile) throw mistake(`--${needsFile} needs a video`);
  const unfit = 'moves' in values && ['reach', 'seconds', 'draw'].find((name) => name in values);
  if (unfit) throw mistake(`--${unfit} does not go with --moves`);
  if ('cut-outs' in values && (positionals.length > 0 || 'moves' in values || 'variation' in values))
    throw mistake('--cut-outs takes only --machine and --json');
  const [file, json, draw] = [positionals[0], values.json, values.draw].map(fromCaller);
  const inputs = file ? [file, labelsBeside(file), findLabels(file)] : [];
  if (json) checkOutput(json, [...inputs, draw]);
  if (draw) checkOutput(draw, inputs);
  return {
    file,
    players: Number(values.players) || undefined,
    machine: (values.machine ?? 'two-threads') as MachineName,
    variation: values.variation as VariationName | undefined,
    reach: values.reach === 'auto' ? 'auto' : 'full',
    seconds: Number(values.seconds) || undefined,
    json,
    draw,
    moves: 'moves' in values,
    cutOuts: 'cut-outs' in values,
    help: 'help' in values,
  };
}

export function writeResult(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new PlainError(
      `${path} could not be written (${(error as NodeJS.ErrnoException).code}). Choose another place.`,
    );
  }
}

function parse(args: string[]): { values: Record<string, string | undefined>; positionals: string[] } {
  const named = [...Object.keys(CHOICES), 'seconds', 'json', 'draw'].map((name) => [name, { type: 'string' }]);
  const options = Object.fromEntries([
    ...named,
    ...['moves', 'cut-outs', 'help'].map((name) => [name, { type: 'boolean' }]),
  ]);
  try {
    return parseArgs({ args, options, allowPositionals: true }) as ReturnType<typeof parse>;
  } catch (error) {
    throw mistake((error as Error).message.split(/\.\s/)[0]);
  }
}

/** npm runs a script in the project's folder, and not where it was called. */
function fromCaller(path: string | undefined): string | undefined {
  return path === undefined ? undefined : resolve(process.env.INIT_CWD ?? '', path);
}

function checkOutput(path: string, taken: (string | undefined)[]): void {
  const idOf = (file: string): string => (existsSync(file) ? `${statSync(file).dev} ${statSync(file).ino}` : file);
  if (taken.some((other) => other !== undefined && idOf(other) === idOf(path)))
    throw new PlainError(`${path} is the place of the video, its labels or another result. Choose another name.`);
  if (!existsSync(dirname(path)))
    throw new PlainError(`There is no folder ${dirname(path)}. Make it, or choose another.`);
}

function mistake(what: string): PlainError {
  return new PlainError(`${what}. See npm run lab -- --help.`);
}
