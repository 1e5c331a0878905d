import { readIconsWith } from '../formats/files/icon-set';
import type { SourceFile } from '../formats/files/source-file';
import type { FilePart } from '../formats/readers/reader';
import type { ExportFormat } from '../formats/writers';
import type { PatchNotes } from '../formats/writers/notes/document';
import type { ExportOptions } from '../formats/writers/writer';
import type { RollRequest } from '../generator/roller';
import type { Samples, ShownChances } from '../generator/samples';
import { buildContent, type Subject } from '../lab/builds/subject';
import type { Survey } from '../lab/checkup/survey';
import { comparisonContent } from '../lab/compare/compare';
import type { Played } from '../lab/content/blockers';
import { compileScenario, pairContent, scenarioContent, worldFrom, type Content } from '../lab/content/content';
import type { Participants, SingleCast } from '../lab/content/single-cast';
import type { Variation } from '../lab/content/variation';
import type { Impact } from '../lab/impact/impact';
import { versionOf, type Version } from '../lab/impact/version';
import { gearStats, type GearStats, type Outfit } from '../lab/preview/gear';
import { levelStats, type LevelStats } from '../lab/preview/levels';
import type { Outcome, OutcomeMeter } from '../lab/preview/outcome';
import { HandPlay, type PlayedFight, type Playing } from '../lab/preview/play';
import { preview, type Preview } from '../lab/preview/preview';
import type { Readiness } from '../lab/preview/readiness';
import type { Suggestion } from '../lab/preview/suggest';
import { scenariosToCheck, type ScenarioToCheck } from '../lab/scenario/expectations';
import type { ScenarioInput } from '../lab/scenario/scenario-task';
import { goalContent, tunedPacks } from '../lab/tune/goal-content';
import type { Goal } from '../lab/tune/goals';
import type { Change } from '../model/change/change';
import { projectFromText, type ProjectText } from '../model/change/page-text';
import type { PackHeader } from '../model/data/pack';
import type { Query } from '../model/data/view';
import { ownersOf, type Ownership } from '../model/inventory/holdings';
import type { AffectedPlace, Mention } from '../model/refactor/mentions';
import { unused, usesOf, type Named } from '../model/refactor/uses';
import { World } from '../model/resolve/world';
import { ruleResultsOf, type RuleResults } from '../model/scope/rule-results';
import { dotsOf, totalsOf, type Dot, type Totals } from '../model/sheet/figures';
import { NameIndex } from '../model/sheet/name-index';
import { runQuery, type Rows } from '../model/sheet/query';
import { searchRecords } from '../model/sheet/search';
import { isError, type Problem } from '../validation/problem';
import { Validator } from '../validation/validator';
import type { ReadFile, ReadPack } from './reading';

/** The longest list sent to the page: more than anyone reads, and few enough to send after each edit. */
const MAX_LISTED = 5000;
const SLICE_MS = 40;

export interface ProblemReport {
  problems: Problem[];
  errors: number;
  warnings: number;
}

/** The first items of a list that may be very long, and its full length. */
export interface Listing<T> {
  items: T[];
  total: number;
}

const listing = <T>(all: T[]): Played<Listing<T>> => ({
  errors: [],
  result: { items: all.slice(0, MAX_LISTED), total: all.length }
});

/**
 * The background worker: it holds a copy of the project, and answers the page's questions about it. Calls take effect
 * in the order made.
 */
export class Analyst {
  private readonly handPlay = new HandPlay();
  private validator!: Validator;
  private nameIndex!: NameIndex;
  private meter?: OutcomeMeter;
  private watched?: { packs: string; validator: Validator };

  open(project: ProjectText, iconsUrl?: string): void {
    if (iconsUrl) readIconsWith(async () => (await fetch(iconsUrl)).text());
    this.validator = new Validator(new World(projectFromText(project)));
    this.nameIndex = new NameIndex(this.validator.world);
  }

  apply(change: Change): void {
    this.validator.apply(change);
    this.nameIndex.follow(this.validator.world);
  }

  problems(): ProblemReport {
    const problems = this.validator.problems();
    const errors = problems.filter(isError).length;
    return { problems: problems.slice(0, MAX_LISTED), errors, warnings: problems.length - errors };
  }

  preview(singleCast: SingleCast, run: number): Played<Preview> {
    const { meter, ...played } = preview(this.validator, singleCast, run);
    this.meter = meter;
    return played;
  }

  /** More runs of the latest preview. They come in slices, so that an edit never waits long. */
  measure(): Outcome | undefined {
    return this.meter?.advance(SLICE_MS);
  }

  /** The project's, unless another version is being watched. */
  private validatorFor({ version }: Playing): Validator {
    if (!version) return this.validator;
    const { packs } = version;
    if (this.watched?.packs !== packs) this.watched = { packs, validator: new Validator(worldFrom(packs)) };
    return this.watched.validator;
  }

  play(playing: Playing): Played<PlayedFight> {
    return this.handPlay.play(this.validatorFor(playing), playing);
  }

  readiness(playing: Playing, actor: string, time: number): Readiness[] {
    return this.handPlay.readiness(this.validatorFor(playing).world, playing, actor, time);
  }

  suggest(playing: Playing, actor: string, time: number): Suggestion | undefined {
    return this.handPlay.suggest(this.validatorFor(playing).world, playing, actor, time);
  }

  scenarioContent(scenario: string, actor?: string, variations?: Variation[]): Played<Content> {
    return scenarioContent(this.validator, scenario, actor, variations);
  }

  buildContent(subject: Subject, candidates: string[]): Played<Content> {
    return buildContent(this.validator, subject, candidates);
  }

  comparisonContent(participants: Participants): ReturnType<typeof comparisonContent> {
    return comparisonContent(this.validator, participants);
  }

  pairContent(participants: Participants, spells: string[]): Played<Content> {
    return pairContent(this.validator, participants, spells);
  }

  /** The records that a scenario is made from, in the order in which it first needs them. */
  reached(scenario: string): Played<string[]> {
    const { world } = this.validator;
    const entity = world.instanceOf('core:Scenario', scenario);
    return { errors: [], result: entity && [...compileScenario(world, entity).program.reached] };
  }

  goalContent(goals: Goal[]): ReturnType<typeof goalContent> {
    return goalContent(this.validator, goals);
  }

  tunedPacks(goal: Goal, overrides: ScenarioInput['overrides']): string | undefined {
    return tunedPacks(this.validator.world, goal, overrides);
  }

  version(): Played<Version> {
    return { errors: [], result: versionOf(this.validator) };
  }

  /** With today's ids, so that a scenario that was renamed is still compared. */
  async olderVersion(project: ProjectText): Promise<Version> {
    const { followRenames } = await import('../model/sharing/follow-renames');
    const older = followRenames(projectFromText(project), this.validator.world.project);
    return versionOf(new Validator(new World(older.project)));
  }

  scenariosToCheck(known: string[]): ScenarioToCheck[] {
    return scenariosToCheck(this.validator, known);
  }

  uses(target: Mention): Played<Listing<AffectedPlace>> {
    return listing(usesOf(this.validator.world, target));
  }

  gearStats(outfits: Outfit[]): Played<GearStats> {
    return gearStats(this.validator, outfits);
  }

  levelStats(unit: string, levelStat: string, top: number): Played<LevelStats> {
    return levelStats(this.validator, unit, levelStat, top);
  }

  owners(item: string): Played<Listing<Ownership>> {
    return listing(ownersOf(this.validator.world, item));
  }

  unused(): Played<Listing<Named>> {
    return listing(unused(this.validator.world));
  }

  verdicts(rule: string): Played<RuleResults> {
    return { errors: [], result: ruleResultsOf(this.validator.world, rule) };
  }

  rows(query: Query): Rows {
    return runQuery(this.nameIndex, query);
  }

  search(typed: string, most: number): string[] {
    return searchRecords(this.nameIndex, typed, most);
  }

  /** `ids` has one a line. */
  totals(cls: string, ids: string, columns: string[]): Played<Totals> {
    return { errors: [], result: totalsOf(this.validator.world, cls, ids.split('\n'), columns) };
  }

  dots(cls: string, ids: string, axes: [string, string]): Played<{ dots: Dot[]; total: number }> {
    return { errors: [], result: dotsOf(this.validator.world, cls, ids.split('\n'), axes) };
  }

  // Generators and the formats load on demand, so that the first preview does not wait for them.

  async survey(): Promise<Played<Survey>> {
    const { surveyOf } = await import('../lab/checkup/survey');
    return surveyOf(this.validator);
  }

  async samples(trial: RollRequest, seed: number): Promise<Played<Samples>> {
    return (await import('../generator/samples')).samplesOf(this.validator, trial, seed);
  }

  async chances(trial: RollRequest): Promise<ShownChances | 'working' | undefined> {
    return (await import('../generator/samples')).advanceChances(this.validator.world, trial);
  }

  async exportFile(
    id: string,
    format: ExportFormat,
    stamped?: PackHeader[],
    options?: ExportOptions
  ): Promise<SourceFile> {
    const { world } = this.validator;
    return (await import('../formats/export-file')).exportFile(world, id, format, stamped, options);
  }

  /** An export's files, and how many errors the content that they were made from has. */
  async exportFiles(
    id: string,
    format: ExportFormat,
    options: ExportOptions
  ): Promise<{ files: SourceFile[]; errors: number }> {
    const [{ world }, { errors }] = [this.validator, this.problems()];
    const { exportFiles } = await import('../formats/export-file');
    return { files: await exportFiles(format, { world, id, stamped: [], options }), errors };
  }

  async patchNotes(id: string, name: string, older: ProjectText, impact: Impact): Promise<PatchNotes> {
    const { patchNotes } = await import('../formats/writers/notes/notes');
    return patchNotes(this.validator, id, { name, project: projectFromText(older) }, impact);
  }

  async readFile(file: File, companions?: string[]): Promise<ReadFile> {
    return (await import('./reading')).readFile(file, companions);
  }

  async readParts(parts: FilePart[]): Promise<(ReadPack & { from: number[] })[]> {
    return (await import('./reading')).readParts(parts);
  }
}
