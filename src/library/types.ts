// The library's public types. They import nothing, so that the published declarations stand alone.

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A pack file's text or bytes, or its parsed JSON. */
export type PackSource = string | Uint8Array | object;

/** An instance with inheritance, patches and computed fields applied. Unset fields are absent. */
export interface Instance {
  readonly $class: string;
  readonly [field: string]: Json | undefined;
}

export interface Problem {
  severity: 'error' | 'warning';
  code: string;
  /** A qualified id, or for a pack's own problems its id. */
  record: string;
  /** A JSON Pointer into the resolved record. */
  path: string;
  message: string;
}

/** Why a fight was cut short: effects that went on without end, or a formula that failed. */
export interface Stop {
  kind: 'loop' | 'formula';
  message: string;
}

/** `time` is in seconds. `actor` and `target` are keys of `FightResult.actors`, and `source` is an instance's id. */
export type FightEvent = { time: number } & (
  | { kind: 'cast'; actor: string; source: string; target: string }
  | { kind: 'miss'; actor: string; source: string; target: string }
  | { kind: 'summon'; actor: string; source: string; target: string }
  | { kind: 'damage'; actor: string; source: string; target: string; amount: number; crit: boolean; element?: string }
  | { kind: 'heal'; actor: string; source: string; target: string; amount: number; pool: string }
  | { kind: 'status'; actor: string; source: string; target: string; stacks: number }
  | { kind: 'ended'; source: string; target: string }
  | { kind: 'fall'; target: string }
  /** `from` is an actor or a tile. For a generator, `generate` with each of `seeds` gives what dropped. */
  | { kind: 'drop'; from: string; source: string; count: number; seeds: number[] }
  | { kind: 'stopped'; actor: string; source: string; tile: string; x: number; y: number }
  /** Cells are numbered row by row from 0. Without `to`, they become bare ground. */
  | { kind: 'tiles'; from: string; to?: string; cells: number[] }
);

export interface FightResult {
  seconds: number;
  /** Each actor, and whoever was summoned, at the end. */
  actors: Record<string, { fallen: boolean; stats: Record<string, number> }>;
  events: FightEvent[];
  /** If the fight was too long to record whole, the second at which `events` ends. */
  recordedUntil?: number;
  stop?: Stop;
}

/** What `spellwright simulate --json` prints. */
export interface Simulation {
  runs: number;
  seed: number;
  /** How many runs were cut short. */
  truncated: number;
  stops: (Stop & { runs: number })[];
  /** Shares of the runs. In a draw no team stands, and in a timeout several do. */
  teams: Record<string, { wins: number; losses: number }>;
  draws: number;
  timeouts: number;
  /** `fallen` is a share of the runs, and `casts` the mean number of each spell started. */
  actors: Record<
    string,
    {
      fallen: number;
      casts: Record<string, number>;
      stats: Record<string, { mean: number; sd: number; min: number; max: number }>;
    }
  >;
}

/** One roll of a generator. */
export interface Roll<T = Instance> {
  /** Null if the roll gave nothing. */
  result: T | null;
  /** The instance that it is a variant of. */
  base?: string;
  power?: number;
  /** The names of the branches taken. */
  path: string[];
}

/** A chance, and the rolls that give a 50% and a 95% chance of at least one. Those are null if it never comes. */
export interface Odds {
  chance: number;
  rollsFor50: number | null;
  rollsFor95: number | null;
}

export interface ChoiceChances {
  name: string;
  branches: (Odds & { name: string; choices: ChoiceChances[] })[];
}

/** What `spellwright generate --chances --json` prints. */
export interface Chances {
  /** Whether every way was counted. If not, the figures are estimated from `tries` tries. */
  exact: boolean;
  tries: number;
  /** The share of tries that pass. */
  passing: number;
  choices: ChoiceChances[];
  /** By name, likeliest first. The name of nothing is null. */
  results: (Odds & { name: string | null })[];
  /** The constraints that tries fail, commonest first. */
  rejections: { message: string; example?: string; share: number; section: string; record: string; path: string }[];
}

/** Loaded packs. An id may be bare if only one pack has it. Instances are frozen, and shared between calls. */
export interface Content<T = Instance> {
  get(id: string): T | undefined;
  /** By qualified id, with those of the classes that extend or include it. */
  ofClass<Kind extends T = T>(classId: string): Map<string, Kind>;
  /** By qualified id, with those that have it through their class or through a tag under it. */
  withTag(tagId: string): Map<string, T>;
  /** Errors first. */
  problems(): Problem[];
  /** Plays one of the runs that `simulate` makes with this seed. `seed` is 1 and `run` is 0, the first, unless given. */
  fight(scenarioId: string, options?: { seed?: number; run?: number }): FightResult;
  /** `runs` is 1000 and `seed` is 1 unless given. */
  simulate(scenarioId: string, options?: { runs?: number; seed?: number }): Simulation;
  /** A seed's first `count` rolls. Both are 1 unless given, and inputs have their defaults. */
  generate(
    generatorId: string,
    options?: { seed?: number; count?: number; inputs?: Record<string, number> }
  ): Roll<T>[];
  chances(generatorId: string, options?: { inputs?: Record<string, number> }): Chances;
  /** For working out formulas with the game's own units. */
  runtime(): Runtime;
}

/** What a game tells a formula. A formula that needs something which the game does not give throws an error. */
export interface Game<Unit> {
  /** Who plays a role: "caster", "target", "applier" or "it". */
  unit(role: string): Unit | undefined;
  /** A stat, by its qualified id. For a pool such as health, what is left of it. */
  stat(unit: Unit, stat: string): number | undefined;
  maximum?(unit: Unit, stat: string): number | undefined;
  /** "distance", "crit" (1 or 0), "stacks" and the like, or a variable of a Let effect. */
  value?(name: string): number | undefined;
  /** The caster's "enemies" or "allies". */
  units?(side: string): Unit[];
  /** A function of a unit: `has(target, @soaked)` asks `(target, "has", ["pack:soaked"])`, and takes 1 for yes. */
  ask?(unit: Unit, question: string, values: string[]): number | undefined;
  /** The id of the record that a unit was made from, for formulas that read its fields. */
  record?(unit: Unit): string | undefined;
}

/** A record, a part of one, or what a generator made. */
export interface RuntimeRecord {
  /** Only a record has one. */
  readonly id?: string;
  readonly name: string;
  readonly classId: string;
  /** Whether it is of this class, or of one that extends or includes it. */
  is(classId: string): boolean;
  /** Whether a field stores a value. */
  has(field: string): boolean;
  hasTag(tagId: string): boolean;
  /** A field's value, with formulas worked out and references followed. A map is a `Map`. */
  get<Unit>(field: string, game?: Game<Unit>): unknown;
  number<Unit>(field: string, game?: Game<Unit>): number;
  parts(field: string): RuntimeRecord[];
  /** A curve's value. */
  curve(x: number): number;
}

export interface Runtime {
  /** By qualified id. */
  record(id: string): RuntimeRecord;
  /** Makes the dice that follow repeatable. Until then they are random. */
  seed(seed: number): void;
  /** With a `seed`, the studio's roll number `index`, counted from 0. Undefined if it gives nothing. */
  generate(
    generatorId: string,
    options?: { seed?: number; index?: number; inputs?: Record<string, number> }
  ): RuntimeRecord | undefined;
}
