import { basename, resolve } from 'node:path';
import { WRITERS, type ExportFormat } from '../lib/formats/writers';
import { FEWEST_RUNS } from '../lib/formats/writers/notes/document';
import { patchNotes } from '../lib/formats/writers/notes/notes';
import type { ExportOptions } from '../lib/formats/writers/writer';
import { impactOf } from '../lib/lab/impact/impact';
import { versionOf } from '../lib/lab/impact/version';
import { asText } from '../lib/model/data/json';
import { World } from '../lib/model/resolve/world';
import { followRenames } from '../lib/model/sharing/follow-renames';
import { languagesOf, originalLanguage } from '../lib/model/translation/stored';
import { joinWords } from '../lib/model/wording/words';
import { Validator } from '../lib/validation/validator';
import { Failure, required, TEXT, wholeNumber, type Options } from './command';
import { fightOptions } from './fights';
import { Packs } from './packs';
import { withWorkers } from './threads';

const FLAGS: Record<keyof ExportOptions, string[]> = {
  language: ['language'],
  notes: ['since', 'runs', 'seed', 'workers'],
  markup: ['as']
};

export const EXPORT_FLAGS = Object.fromEntries(
  Object.values(FLAGS).flatMap((flags) => flags.map((flag) => [flag, TEXT]))
);

function languageIn(world: World, typed: string | undefined): string | undefined {
  if (typed === undefined) return undefined;
  const codes = [originalLanguage(world), ...languagesOf(world)].map(({ code }) => code);
  const index = codes.findIndex((code) => code.toLowerCase() === typed.toLowerCase().replaceAll('_', '-'));
  if (index < 0) throw new Failure(`--language must be ${joinWords(codes, 'or')}, not "${typed}".`);
  return index ? codes[index] : undefined;
}

function markupIn({ as, out }: Options): ExportOptions['markup'] {
  if (as === undefined) return /\.html?$/i.test(String(out)) ? 'html' : 'markdown';
  if (as === 'html' || as === 'markdown') return as;
  throw new Failure(`--as must be markdown or html, not "${as}".`);
}

async function notesFor({ world, validator }: Packs, id: string, options: Options): Promise<ExportOptions['notes']> {
  const since = required(options, 'since');
  const { threads, seed } = fightOptions(options);
  const runs = wholeNumber(options, 'runs', 1000, FEWEST_RUNS);
  const older = new Packs([since]).world.project;
  if (![...older.packs.keys()].some((pack) => world.project.packs.has(pack)))
    throw new Failure(`${since}: It holds none of the packs given. --since takes an older version of them.`);
  const was = versionOf(new Validator(new World(followRenames(older, world.project).project)));
  const now = versionOf(validator);
  const impact = await withWorkers(now, threads, (workers) => impactOf(workers, was, now, { seed, runs }));
  return patchNotes(validator, id, { name: basename(resolve(since)), project: older }, impact);
}

/** What the flags ask of a writer. One that it does not take is refused. */
export async function exportOptions(
  to: ExportFormat,
  packs: Packs,
  id: string,
  options: Options
): Promise<ExportOptions> {
  const { takes = [] } = WRITERS[to];
  const allowed = takes.flatMap((option) => FLAGS[option]);
  const stray = Object.keys(EXPORT_FLAGS).find((flag) => options[flag] !== undefined && !allowed.includes(flag));
  const isForGame = stray === 'language' && WRITERS[to].covers === 'game' && to !== 'notes';
  const advice = isForGame ? ' A game gets every language at once, from the files of --to strings.' : '';
  if (stray) throw new Failure(`--to ${to} takes no --${stray}.${advice}`);
  return {
    language: languageIn(packs.world, asText(options.language)),
    markup: takes.includes('markup') ? markupIn(options) : undefined,
    notes: takes.includes('notes') ? await notesFor(packs, id, options) : undefined
  };
}
