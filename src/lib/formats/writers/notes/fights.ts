import { EPSILON } from '../../../formula/rounding';
import type { Impact, ScenarioImpact, Shift } from '../../../lab/impact/impact';
import { marginOf, percent } from '../../../lab/measures/estimates';
import { withUnit } from '../../../model/description/describe';
import { MEASURES } from '../../../model/scope/measures';
import { formatNumber, joinWords, plural } from '../../../model/wording/words';
import type { NoteSection } from './document';

/**
 * Three standard errors, as a multiple of the 95% margin. Notes compare dozens of figures, and at 95% one in twenty
 * would look changed by luck alone.
 */
const BEYOND_CHANCE = 3 / 1.96;

const isBeyondChance = ({ change }: Shift) =>
  !!change && Math.abs(change.mean) > Math.max(EPSILON, BEYOND_CHANCE * marginOf(change));

/** Between two teams, "the enemies of Heroes" are the other one. */
function figureName({ name, measure, team }: Shift, shifts: Shift[]): string {
  const others = shifts.filter((each) => each.measure === measure && each.team !== team);
  if (measure === 'enemyLoss' && others.length === 1) return `health lost by ${others[0].team}`;
  return name.charAt(0).toLowerCase() + name.slice(1);
}

function shiftWords(figure: string, { measure, before, after }: Shift): string {
  const { isShare, unit } = MEASURES[measure];
  const means = [before?.mean ?? 0, after?.mean ?? 0];
  const formats = isShare ? [percent] : [(mean: number) => formatNumber(Number(mean.toFixed(1))), formatNumber];
  const texts = formats.map((format) => means.map(format)).find(([was, now]) => was !== now);
  if (!texts) return `${figure} ${means[1] > means[0] ? 'rises' : 'falls'} very slightly`;
  return `${figure} ${texts.map((text) => withUnit(text, unit)).join(' → ')}`;
}

const linesOf = ({ shifts, stops }: ScenarioImpact): string[] => [
  ...shifts.filter(isBeyondChance).map((shift) => shiftWords(figureName(shift, shifts), shift)),
  ...shifts.flatMap(({ measure, team, before, after }) =>
    measure !== 'wins' || (before && after)
      ? []
      : `the team ${team} is ${after ? 'new' : 'gone'}, so it is not compared`
  ),
  ...Object.entries(stops).flatMap(([side, causes]) =>
    causes.map(({ runs, message }) => `${plural(runs, 'run')} stopped early ${side} the changes. ${message}`)
  )
];

export function fightSection({ scenarios, skipped }: Impact): NoteSection[] {
  if (!scenarios.length && !skipped.length) return [];
  const quiet = scenarios.filter((each) => !linesOf(each).length);
  const about = (start: string, isEdited: boolean) => {
    const names = quiet.filter((each) => each.isEdited === isEdited).map(({ name }) => name);
    return names.length ? [`${start} ${joinWords(names, 'or')}.`] : [];
  };
  return [
    {
      heading: 'Effect on the fights',
      items: [
        ...scenarios.map((each) => ({ name: each.name, lines: linesOf(each) })).filter(({ lines }) => lines.length),
        ...skipped.map(({ name, reason }) => ({ name, lines: [`not compared. ${reason}`] }))
      ],
      remarks: [
        ...about('No difference beyond chance was found in', true),
        ...about('No change reaches', false),
        ...scenarios
          .slice(0, 1)
          .map(({ runs }) => `Figures are averages of ${plural(runs, 'run')} of each version, played on the same luck.`)
      ]
    }
  ];
}
