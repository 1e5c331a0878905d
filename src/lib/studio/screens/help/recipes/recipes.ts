import { fuzzyFind } from '$lib/model/data/fuzzy';

/** A how-to page. In its texts, `backticks` mark a formula and *stars* a name on screen. */
export interface Recipe {
  title: string;
  icon: string;
  summary: string;
  /** What else a designer might search for. */
  keywords: string;
  steps: string[];
  variations: string[];
  /** What happens in the example's fight. */
  outcome: string;
}

export const RECIPES = {
  lifesteal: {
    title: 'Lifesteal',
    icon: 'vampire-dracula',
    summary: 'A hit that heals its caster for part of the damage.',
    keywords: 'life steal leech drain siphon vampire vampiric lifelink heal on hit',
    steps: [
      'Give a spell a *Damage* effect.',
      'Below it, add a *Heal* of `dealt / 2`. `dealt` is what the hit above really took, after any shield.',
      'Change who receives the Heal to the *caster*.'
    ],
    variations: [
      'For lifesteal on every hit, give the unit a status with a trigger: when the bearer *deals damage*, Heal the bearer for `amount / 2`.'
    ],
    outcome:
      'A vampire on 50 health drains a dummy three times for 10. Each heals it for 5, so it ends on 65, and the dummy on 70.'
  },
  armour: {
    title: 'Armour',
    icon: 'breastplate',
    summary: 'A stat that takes something off each blow.',
    keywords: 'armor defence defense damage reduction reduce mitigation resistance protection toughness',
    steps: [
      'Make a stat called Armour, and give each unit its own under *Stats*.',
      'A stat does nothing until a formula reads it. Write a spell’s *Damage* as `max(1, 10 - target.armour)`, so that at least 1 gets through.',
      'Leave it out of the spells that should ignore armour.'
    ],
    variations: [
      'For a share of the hit, write `10 * 100 / (100 + target.armour)`. 100 armour then halves it.',
      'To soften every hit without editing each spell, give the unit a status with a trigger: *Before* the bearer *is damaged*, a *Change* that adds `-self.armour`. Use this or the formula, as both together count armour twice.'
    ],
    outcome: 'A brute swings for 10 at a dummy, which loses 10, and then at a knight with 3 armour, who loses 7.'
  },
  stun: {
    title: 'A stun',
    icon: 'knocked-out-stars',
    summary: 'A status that stops its bearer from acting.',
    keywords: 'stunned daze freeze sleep paralyse paralyze silence disable crowd control skip lose turn',
    steps: [
      'Make a status. Under *More*, turn on *Blocks casting*.',
      'In real time, give it a *Duration*. In a game of turns, set *Lasts* to 1 turn: it then costs one turn, whoever is faster.',
      'Give a spell an *Apply status* effect that names it, and a *Cooldown* so that it cannot stun for ever.'
    ],
    variations: [
      'For a stun that may fail, give the Apply status effect a *Chance*.',
      'For a silence, use *Blocks spells tagged* in place of Blocks casting.',
      'To spare a boss, tag the status, and list that tag under the boss’s *Immune to*.'
    ],
    outcome: 'A bandit tries four jabs of 5 at a brawler. The stun costs it one, so the brawler loses 15 and not 20.'
  },
  'combo-points': {
    title: 'Combo points',
    icon: 'stiletto',
    summary: 'One spell builds points, and another spends them all.',
    keywords: 'builder spender finisher generator rage fury charge up counter resource rogue',
    steps: [
      'Make a stat called Combo points. Turn on *Resource*, and give it a *Base* of 5, the most that it holds. Under *More*, set *Starts at* to 0.',
      'Give the builder an *Adjust* effect that adds 1 to the caster’s points.',
      'Give the finisher a *Damage* of `5 + 10 * caster.combo_points`, and below it an *Adjust* that sets the caster’s points to 0.'
    ],
    variations: [
      'To hold the finisher back, set its *Castable when* to `caster.combo_points >= 3`.',
      'To spend a fixed number, list the points under the finisher’s *Costs* in place of its Adjust.'
    ],
    outcome:
      'A duellist stabs three times for 4, and has 3 points. The finisher deals 5 + 10 × 3 = 35, so the dummy loses 47 in all.'
  },
  taunt: {
    title: 'A taunt',
    icon: 'shouting',
    summary: 'A tank makes enemies attack it, and not its allies.',
    keywords: 'tank aggro threat provoke draw fire guard protect force target',
    steps: [
      'Make a status with a *Duration*. Under *More*, turn on *Taunts*.',
      'Make a spell whose *Target* is *The caster*, with an *Apply status* effect that names it. The status goes on the tank, and not on the enemy.',
      'Enemies now aim at the tank if it is in range. An area still hits everyone in it.'
    ],
    variations: [
      'For a unit that always taunts, clear the Duration, and list the status under the unit’s *Statuses*.',
      'To protect the tank meanwhile, give the status a modifier: *Damage taken multiplier* times 0.5.'
    ],
    outcome:
      'A bandit jabs the nearest enemy, a scout, for 5. The guardian taunts, and takes the second jab. The taunt runs out, and the third hits the scout again.'
  },
  summon: {
    title: 'A summon that scales',
    icon: 'wolf-howl',
    summary: 'A helper that is as strong as whoever calls it.',
    keywords: 'pet minion companion familiar totem spawn conjure scaling inherit stats',
    steps: [
      'Make the helper as a unit, with a spell that reads one of its stats: a *Damage* of `caster.power`.',
      'Give the summoner a spell with a *Summon* effect that names the unit.',
      'Open the effect’s options. Under *Stats*, set Health to `5 * caster.power` and Power to `caster.power / 2`. Here the caster is the summoner, as it is at that moment.'
    ],
    variations: ['For a helper that leaves, give the Summon a *Duration*.'],
    outcome:
      'A summoner with 8 power calls a hound with 40 health and 4 power. It bites three times, so the dummy loses 12.'
  }
} satisfies Record<string, Recipe>;

export type RecipeId = keyof typeof RECIPES;

export const RECIPE_IDS = Object.keys(RECIPES) as RecipeId[];

/** The words of a question, such as "how do I make a stun?", that say nothing of its subject. */
const FILLER = /\b(how|to|do|i|make|add|create|an?|the|recipes?|examples?)\b|[?-]/gi;

export function findRecipes(search: string): RecipeId[] {
  const texts = RECIPE_IDS.map((id) => `${RECIPES[id].title} ${RECIPES[id].keywords}`.toLowerCase());
  const subject = search.replace(FILLER, ' ');
  const words = subject.toLowerCase().split(/\s+/).filter(Boolean);
  const exact = RECIPE_IDS.filter((_, index) => words.every((word) => texts[index].includes(word)));
  return exact.length ? exact : fuzzyFind(texts, subject, texts.length).map((index) => RECIPE_IDS[index]);
}
