// `npm run lab`: plays recordings through the tracker on virtual time. See docs/lab.md.
import { judgeCutOuts } from './cut-outs/measure';
import { drawTrace } from './drawing/draw-trace';
import { openClip } from './footage/clip';
import { MACHINES } from './machine/machines';
import { figuresOf, playClip, playersIn, spanOf, toJson } from './measure';
import { HELP, readFlags, writeResult, type Flags } from './flags';
import { judgeMoves, listMoves } from './moves/report';
import { PlainError } from './plain-error';
import { reportChanges, readTable, tableToJson } from './table/changes';
import { planTable } from './table/plan';
import { reportTable } from './table/report';
import { IS_HELPER, runTable, serveRuns } from './table/runs';
import { reportClip } from './report';

async function judgeFile(file: string, flags: Flags): Promise<void> {
  const { machine, variation = 'plain', reach, json, draw } = flags;
  const clip = openClip(file, variation);
  const [span, players] = [spanOf(clip, flags.seconds), flags.players ?? playersIn(clip)];
  const trace = await playClip(clip, span.until, { machine: MACHINES[machine], options: { players, reach } });
  const figures = figuresOf(clip, trace, span, players);
  console.log(reportClip(figures, span, machine));
  if (json) writeResult(json, `${toJson({ machine, variation, players, ...span, ...figures }, 2)}\n`);
  if (draw) await drawTrace(clip, trace, { until: span.until, players }, draw);
}

async function judgeFootage({ machine, variation, json }: Flags): Promise<void> {
  const committed = readTable(machine);
  const table = await runTable(planTable(machine, variation));
  console.log(`${reportTable(table)}\n\n${reportChanges(committed, table)}`);
  if (json) writeResult(json, tableToJson(table));
}

async function judgeBodies(flags: Flags): Promise<void> {
  const { file, cutOuts, json } = flags;
  const figures = await (cutOuts
    ? judgeCutOuts(flags)
    : file === undefined
      ? judgeMoves(flags)
      : listMoves(file, flags));
  if (json) writeResult(json, `${toJson(figures, 2)}\n`);
}

async function main(): Promise<void> {
  if (IS_HELPER) return serveRuns();
  const flags = readFlags(process.argv.slice(2));
  if (flags.help) console.log(HELP);
  else if (flags.moves || flags.cutOuts) await judgeBodies(flags);
  else await (flags.file === undefined ? judgeFootage(flags) : judgeFile(flags.file, flags));
}

main().catch((error) => {
  console.error(error instanceof PlainError ? error.message : error);
  process.exit(1);
});
