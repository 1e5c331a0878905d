import { FUNCTIONS } from '$lib/formula/functions';
import { FIGHT_FUNCTIONS, type FightFunctionId } from '$lib/model/scope/fight-functions';

/** What the examples name, as the open project writes it. A project may have no status, spell, item or curve. */
export interface Names {
  stat: string;
  status?: string;
  spell?: string;
  item?: string;
  curve?: string;
}

interface Entry {
  usage: string;
  help: string;
  /** With a gap for each of the project's names: `caster.{stat}`. */
  example: string;
}

const GAP = /\{(\w+)\}/g;

/** An example in the project's names, or else the kind of record that the project lacks for it. */
export function exampleFor({ example }: Entry, names: Names): { formula: string } | { lacks: string } {
  const nameOf = (kind: string) => names[kind as keyof Names];
  const lacks = [...example.matchAll(GAP)].map(([, kind]) => kind).find((kind) => !nameOf(kind));
  return lacks ? { lacks } : { formula: example.replace(GAP, (_, kind: string) => nameOf(kind) ?? '') };
}

const entry = (usage: string, help: string, example: string): Entry => ({ usage, help, example });

const functions = (examples: Record<string, string>): Entry[] =>
  Object.entries(examples).flatMap(([name, example]) => {
    const known = FUNCTIONS.get(name);
    return known ? entry(known.usage, known.help, example) : [];
  });

const fightFunctions = (examples: Partial<Record<FightFunctionId, string>>): Entry[] =>
  Object.entries(examples).map(([id, example]) => {
    const { usage, help } = FIGHT_FUNCTIONS[id as FightFunctionId];
    return entry(usage, help, example);
  });

export const FORMULA_TOPICS: Record<string, Entry[]> = {
  Dice: [
    entry('3d6', 'Adds up three six-sided dice.', '3d6 + 2'),
    entry('4d6kh3', 'Keeps the highest three. With kl, the lowest. Without a number, it keeps one.', '2d20kh'),
    entry('4d6dl1', 'Drops the lowest one. With dh, the highest.', '4d6dl1'),
    entry('d6!', 'Explodes: a die that shows its highest face is rolled again, and added to.', '2d6!'),
    entry('2d6r2', 'Rolls each die that shows 2 or less again, once.', '2d6r2 + 3'),
    entry('d%', 'A number from 1 to 100.', 'd% <= 35'),
    entry('4dF', 'Fate dice: each is -1, 0 or 1.', '4dF + 2'),
    entry('(a)d(b)', 'Works out the count or the sides first.', '(caster.health / 10)d6'),
    ...functions({ random: 'random(10, 20)' })
  ],
  Arithmetic: [
    entry('+ - * /', 'As in a spreadsheet, with brackets to say what comes first.', '(10 + caster.{stat}) * 1.5'),
    entry('^', 'Raises to a power.', 'caster.{stat} ^ 2'),
    entry('%', 'What is left over after dividing. It is not a percentage: write 50% as 0.5.', 'target.health % 7')
  ],
  'The caster and the target': [
    entry(
      'caster.stat',
      'Any stat of the caster or the target, by its name in small letters.',
      '10 + 2 * caster.{stat}'
    ),
    entry(
      'target.pool',
      'For a resource, how much is left. Put max before it for its maximum.',
      'target.max.health - target.health'
    ),
    entry('@id', 'Names a record, such as a status, a spell or a tag.', 'has(target, @{status})'),
    ...fightFunctions({
      has: 'has(target, @{status})',
      stacks: '5 * stacks(target, @{status})',
      remaining: 'remaining(target, @{status})',
      shield: 'shield(caster) / 2',
      carries: 'carries(caster, @{item})',
      cooldownLeft: 'cooldownLeft(caster, @{spell})',
      streak: 'streak(caster, @{spell}) < 2',
      timesCast: 'timesCast(caster, @{spell}) == 0',
      cards: "cards(caster, 'draw', @{spell})",
      walked: 'walked(caster)',
      distanceTo: 'distanceTo(target)'
    })
  ],
  Conditions: [
    entry(
      '== != < <= > >=',
      'Compares: is, is not, is below, is at most, is above, is at least.',
      'caster.health >= 25'
    ),
    entry('and, or, not', 'Joins conditions, or turns one round.', 'target.health < 50 and not shield(target) > 0'),
    ...functions({ if: 'if(target.health < 50, 20, 10)', isSet: 'isSet(caster.inventory)' })
  ],
  'Rounding and limits': functions({
    floor: 'floor(caster.health / 4)',
    ceil: 'ceil(caster.health / 4)',
    round: 'round(target.health / 3)',
    min: 'min(caster.health, 25)',
    max: 'max(1, caster.health - target.health)',
    clamp: 'clamp(target.health, 0, 30)',
    abs: 'abs(caster.health - target.health)'
  }),
  Lists: functions({
    count: 'count(caster.inventory)',
    sum: 'sum(caster.inventory, it.count)',
    any: 'any(caster.inventory, it.count > 10)',
    all: 'all(caster.inventory, it.count > 10)'
  }),
  Curves: [
    entry('curve(@id, x)', 'The value of one of your curves at x.', 'curve(@{curve}, caster.{stat})'),
    ...functions({
      nth: 'nth(2, 10, 25, 60)',
      sqrt: 'sqrt(caster.{stat})',
      log: 'log(caster.{stat})',
      exp: 'exp(caster.{stat} / 10)',
      sin: 'sin(caster.{stat})',
      cos: 'cos(caster.{stat})'
    })
  ]
};

/** Names that exist only in some fields' formulas, so the sample fight cannot show them. */
export const PLACE_NAMES: [name: string, meaning: string][] = [
  ['time', 'The seconds since the fight began.'],
  ['round', 'In a game of turns, the number of this round, from 1.'],
  ['distance', 'The metres between the caster and the target.'],
  ['dealt', 'What the hit before this one took: heal the caster for dealt / 2.'],
  ['crit', 'Whether the hit before this effect, or the one that set off this trigger, was critical.'],
  ['enemies, allies', 'The caster’s, as lists: count(enemies, it.health < 10). The caster is one of the allies.'],
  ['it', 'In an aim or a For each, the unit being looked at: it.health / it.max.health.'],
  ['jump', 'In a chained spell, how many jumps it has made: 0 on the first target.'],
  ['stacks', 'In a status, how many stacks it has.'],
  ['magnitude', 'In a status, the number that it was applied with.'],
  ['applier', 'In a status or its triggers, the unit that applied it.'],
  ['amount', 'In a trigger, the size of the hit or the heal that set it off, or the stacks gained.'],
  [
    'self',
    'In a status, a stat, an item, growth or a deck, the unit that has it. In rounds, the one whose turn it is.'
  ],
  ['A field', 'In a rule or a computed field, any field of the record by its name: price * 2.']
];
