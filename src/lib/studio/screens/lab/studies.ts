import type { Component } from 'svelte';
import type { Cursor } from '$lib/model/editing/cursor';

/** `cursor` is on the scenario. */
type ScenarioScreen = Component<{ cursor: Cursor }>;

export type Study = {
  /** The start of its address: `sweep` opens at `#/sweep`. */
  route: string;
  tab: string;
  /** The question that it answers. */
  heading: string;
  /** Its entry in the search box. The first study needs none, since "Lab" opens it. */
  command?: { label: string; icon: string };
} &
  // The address of a study of one scenario ends with that scenario's id.
  (
    | { about: 'scenario'; load: () => Promise<{ default: ScenarioScreen }> }
    | { about: 'project'; load: () => Promise<{ default: Component }> }
  );

/** The Lab's screens, in the order of their tabs. Routes, tabs and search commands all come from here. */
export const STUDIES: Study[] = [
  {
    route: 'lab',
    tab: 'Simulate',
    heading: 'How does this fight usually go?',
    about: 'scenario',
    load: () => import('./simulate/SimulateScreen.svelte')
  },
  {
    route: 'checkup',
    tab: 'Check my game',
    heading: 'What is out of balance in my game?',
    command: { label: 'Check my game', icon: 'histogram' },
    about: 'project',
    load: () => import('./checkup/CheckupScreen.svelte')
  },
  {
    route: 'matchups',
    tab: 'Matchups',
    heading: 'Who beats whom?',
    command: { label: 'Matchups', icon: 'crossed-swords' },
    about: 'scenario',
    load: () => import('./matchups/MatchupsScreen.svelte')
  },
  {
    route: 'levels',
    tab: 'Levels',
    heading: 'How does it go at each level?',
    command: { label: 'Levels', icon: 'chart' },
    about: 'scenario',
    load: () => import('./levels/LevelsScreen.svelte')
  },
  {
    route: 'combos',
    tab: 'Combos',
    heading: 'Which spells are strongest together?',
    command: { label: 'Combos', icon: 'linked-rings' },
    about: 'scenario',
    load: () => import('./combos/CombosScreen.svelte')
  },
  {
    route: 'builds',
    tab: 'Builds',
    heading: 'Which cards, spells or gear are best?',
    command: { label: 'Best builds', icon: 'knapsack' },
    about: 'scenario',
    load: () => import('./builds/BuildsScreen.svelte')
  },
  {
    route: 'compare',
    tab: 'Compare',
    heading: 'Which spells stand out from the rest?',
    command: { label: 'Compare spells', icon: 'histogram' },
    about: 'project',
    load: () => import('./compare/CompareScreen.svelte')
  },
  {
    route: 'sweep',
    tab: 'Sweep and solve',
    heading: 'What should this number be?',
    command: { label: 'Sweep and solve', icon: 'chart' },
    about: 'scenario',
    load: () => import('./sweep/SweepScreen.svelte')
  },
  {
    route: 'tune',
    tab: 'Tune',
    heading: 'What is the least change that meets my goals?',
    command: { label: 'Tune several numbers', icon: 'chart' },
    about: 'project',
    load: () => import('./tune/TuneScreen.svelte')
  },
  {
    route: 'impact',
    tab: 'Before and after',
    heading: 'What did my changes do?',
    command: { label: 'Before and after', icon: 'histogram' },
    about: 'project',
    load: () => import('./impact/ImpactScreen.svelte')
  }
];

export const studyAt = (route: string): Study | undefined => STUDIES.find((study) => study.route === route);

/** Fetches a study's code. The branches differ in their types, which keeps each `about` with its screen's props. */
export const loadStudy = async (study: Study) =>
  study.about === 'scenario'
    ? { ...study, Screen: (await study.load()).default }
    : { ...study, Screen: (await study.load()).default };

export type LoadedStudy = Awaited<ReturnType<typeof loadStudy>>;
