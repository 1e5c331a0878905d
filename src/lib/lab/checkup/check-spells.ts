import { formatNumber, plural } from '../../model/wording/words';
import { castsOf, castsRemedy } from './check-casts';
import {
  easiestRemedy,
  meanEvidence,
  roughPercent,
  shareEvidence,
  teamRemedy,
  whereText,
  type Checking,
  type Evidence
} from './finding';
import { ban, heroesOf, optionsOf, playOf, type SurveyedFight, type SurveyedUnit } from './survey';
import type { Trial } from './trial-task';
import { boundsIn, difference, meanIn, type Outcome, type Trials } from './trials';

/** Changes in win rate. */
const [DECISIVE, HARMFUL] = [0.15, 0.1];
/** A change in lead, as a share of all the health in a fight, that shows a spell's strength where the fight is won either way. */
const ROUT = 0.15;
/** A spell is overpowered if its side wins this often. In a closer fight it is only relied on. */
const SURE = 0.9;
/** How many times more an overpowered spell is missed than any other of its unit's. */
const STANDS_OUT = 2;
/** A change in lead that is as good as none. */
const NOTHING = 0.005;
/** The share of a team's damage that comes only from two spells together. */
const SYNERGY = 0.1;

const banning = (fights: SurveyedFight[], unit: SurveyedUnit, spell: string): Trial =>
  difference(
    fights.map((fight) => playOf(fight)),
    fights.map((fight) => playOf(fight, ban(fight, unit, spell)))
  );

const withAndWithout = (name: string, { arms }: Trial, outcome: Outcome): Evidence[] =>
  ['with', 'without'].map((word, arm) => shareEvidence(`Wins ${word} ${name}`, outcome.arms[arm], arms[arm][0]));

const ratesOf = ({ arms }: Outcome) => arms.map((arm) => roughPercent(meanIn(arm, 'wins')));

/** Builds' first look at how much each spell and card adds to the win rate and the lead. */
async function worthOf(trials: Trials, fights: SurveyedFight[], unit: SurveyedUnit) {
  const seats = fights.map((fight) => {
    const [actor, ...twins] = heroesOf(fight).flatMap((hero) => (hero.unit === unit.id ? hero.id : []));
    return { scenario: fight.id, actor, twins, base: fight.base };
  });
  const adds = new Map<string, { wins: number; lead: number }>();
  for (const [kind, build] of [
    ['spells', unit.spells],
    ['deck', unit.deck]
  ] as const) {
    if (!build.length) continue;
    for (const { id, change, leadShare } of await trials.worth({ kind, seats }, build))
      adds.set(id, { wins: -change.mean, lead: -leadShare });
  }
  return adds;
}

/** Bans each spell and card that a hero casts, to find those that decide its fights alone, and those that do it no good. */
export async function checkSpells(checking: Checking): Promise<void> {
  const { survey, trials, written, report } = checking;
  for (const unit of survey.units) {
    const fights = [...written.keys()].filter((fight) => heroesOf(fight).some((hero) => hero.unit === unit.id));
    const batches = fights.flatMap((fight) => written.get(fight) ?? []);
    const casts = castsOf(unit, batches);
    const spells = optionsOf(unit).filter((spell) => casts.get(spell));
    if (!spells.length || optionsOf(unit).length < 2) continue;
    const adds = await worthOf(trials, fights, unit);
    const looked = (index: number, key: 'wins' | 'lead') => adds.get(spells[index])?.[key] ?? 0;
    const [first, ...rest] = [...spells.keys()].sort((a, b) => looked(b, 'lead') - looked(a, 'lead'));

    const mayDecide = looked(first, 'wins') > DECISIVE / 2 || looked(first, 'lead') > ROUT / 2;
    // A unit's only attack, or the one that it falls back on, is missed most, but is not overpowered for that.
    const isFallback = survey.basicAttacks.includes(spells[first]);
    const [look] = mayDecide && !isFallback ? await trials.look([banning(fights, unit, spells[first])]) : [];
    if (look && meanIn(look.arms[1], 'dealt', unit.id) > 0) {
      const [spell, trial] = [spells[first], banning(fights, unit, spells[first])];
      const outcome = await trials.judge(trial);
      const isSure = !!outcome && meanIn(outcome.arms[0], 'wins') >= SURE;
      let isAhead =
        !!outcome &&
        (boundsIn(outcome.sum, 'wins').low > DECISIVE || (isSure && boundsIn(outcome.sum, 'lead').low > ROUT));
      let next = 0;
      for (const rival of rest.slice(0, 2)) {
        if (!isAhead) break;
        const arms = [...trial.arms, banning(fights, unit, spells[rival]).arms[1]];
        const against = await trials.judge({ arms, weights: [1 - STANDS_OUT, -1, STANDS_OUT] });
        isAhead = !!against && boundsIn(against.sum, 'lead').low > 0;
        if (against) next = Math.max(next, meanIn(against.arms[0], 'wins') - meanIn(against.arms[2], 'wins'));
      }
      if (outcome && isAhead) {
        const [name, gain, [now, without]] = [survey.spellNames[spell], meanIn(outcome.sum, 'wins'), ratesOf(outcome)];
        const lead = meanIn(outcome.sum, 'lead');
        const ahead =
          gain < DECISIVE
            ? ` With it, the side ends further ahead by ${roughPercent(lead)} of all the health in the fight.`
            : '';
        report({
          kind: isSure ? 'overpowered' : 'reliedOn',
          records: [spell, unit.id],
          text: `${name} counts for far more than anything else that ${unit.name} has: ${whereText(fights)}, its side wins ${now} with it and ${without} without.${ahead}`,
          weight: isSure ? 2 * Math.max(gain - next, lead) : 0.1 + Math.max(0, gain - next) / 2,
          evidence: withAndWithout(name, trial, outcome),
          pin: isSure ? easiestRemedy(checking, fights, Math.max(gain, DECISIVE)) : undefined
        });
      }
    }

    for (const [index, spell] of spells.entries()) {
      // Any card below a deck's average is better left out, so a card must do real harm to count.
      const mayBeIdle = unit.spells.includes(spell) && (casts.get(spell) ?? 0) >= fights.length / 2;
      if (looked(index, 'wins') > -HARMFUL / 2 && !(mayBeIdle && looked(index, 'lead') < 2 * NOTHING)) continue;
      const trial = banning(fights, unit, spell);
      const outcome = await trials.judge(trial);
      if (!outcome) continue;
      const wins = boundsIn(outcome.sum, 'wins');
      const harms = wins.high < -HARMFUL;
      const isIdle = mayBeIdle && wins.low <= 0 && boundsIn(outcome.sum, 'lead', 0.25).high < NOTHING;
      if (!harms && !isIdle) continue;
      const [name, [now, without]] = [survey.spellNames[spell], ratesOf(outcome)];
      const pin = castsRemedy(survey, fights[0], unit, spell, batches[0]);
      report({
        kind: harms ? 'harmful' : 'useless',
        records: [spell, unit.id],
        text: `${unit.name} ${harms ? 'is better off' : 'does just as well'} without ${name}: ${whereText(fights)}, its side wins ${now} with it and ${without} without.`,
        weight: 0.15 + Math.max(0, -wins.mean) / (unit.spells.includes(spell) ? 1 : 3),
        evidence: withAndWithout(name, trial, outcome),
        pin: pin?.mean ? { ...pin, max: Number((pin.mean / 2).toPrecision(2)) } : undefined
      });
    }
  }
}

/** Finds two heroes' spells that deal more together than the sum of what each adds alone. Win rates do not add up like that. */
export async function checkCombinations({ survey, trials, written, report }: Checking): Promise<void> {
  const found = new Set<string>();
  for (const [fight, batch] of written) {
    const units = survey.units.filter(({ id }) => heroesOf(fight).some(({ unit }) => unit === id));
    const pace = meanIn(batch, 'pace');
    if (units.length < 2 || !pace) continue;
    const cast = units.flatMap((unit) =>
      [...castsOf(unit, [batch])].flatMap(([spell, count]) => (count ? { unit, spell } : []))
    );
    const looks = await trials.look(cast.map(({ unit, spell }) => banning([fight], unit, spell)));
    const missed = cast.filter((_, index) => meanIn(looks[index].sum, 'pace') > (SYNERGY / 2) * pace);
    const pairs = missed.flatMap((a, index) =>
      missed.slice(index + 1).flatMap((b) => (a.unit === b.unit ? [] : [[a, b]]))
    );
    // A ban makes the fight longer, and heroes who then run out of mana would pass for a combination.
    const span = Math.ceil(meanIn(batch, 'span'));
    const asked = pairs.map((pair): Trial => {
      const [a, b] = pair.map(({ unit, spell }) => ban(fight, unit, spell));
      return {
        arms: [[], b, a, [...a, ...b]].map((bans) => [{ ...playOf(fight, bans), span }]),
        weights: [1, -1, -1, 1]
      };
    });
    for (const [index, look] of (await trials.look(asked)).entries()) {
      const records = pairs[index].map(({ spell }) => spell);
      if (found.has(records.join()) || meanIn(look.sum, 'pace') < SYNERGY * pace) continue;
      const outcome = await trials.judge(asked[index]);
      const extra = outcome && boundsIn(outcome.sum, 'pace', pace);
      if (!outcome || !extra || extra.low <= SYNERGY * pace) continue;
      found.add(records.join());
      const [a, b] = pairs[index].map(({ unit, spell }) => `${unit.name}’s ${survey.spellNames[spell]}`);
      const per = fight.inRounds ? 'round' : 'second';
      const labels = ['both', ...records.map((id) => `only ${survey.spellNames[id]}`), 'neither'];
      report({
        kind: 'combination',
        records,
        text: `${a} and ${b} are far stronger together: in ${fight.name}, they add ${formatNumber(Number(extra.mean.toPrecision(2)))} damage a ${per} more than they do apart, which is ${roughPercent(Math.min(1, extra.mean / pace))} of their side’s.`,
        weight: Math.min(1, extra.mean / pace),
        evidence: labels.map((label, arm) =>
          meanEvidence(
            `Damage a ${per} with ${label}, over ${plural(span, per)}`,
            outcome.arms[arm],
            asked[index].arms[arm][0],
            'pace'
          )
        ),
        pin: teamRemedy(fight, fight.inRounds ? 'damagePerRound' : 'damagePerSecond', pace, {
          max: pace - extra.mean / 2
        })
      });
    }
  }
}
