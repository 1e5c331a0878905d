import type { Ending, ShownModifier, Step, Trace, TraceEvent } from '$lib/engine/trace/types';
import type { Choice } from '$lib/model/core/types';
import { formatChance, formatNumber, joinWords, plural } from '$lib/model/wording/words';

/** Plain words, a link to a record, or a figure that stands out. */
export type Phrase = (string | { record: string } | { figure: string })[];

/** To the millisecond, for where the order of events matters. */
export const exactSeconds = (milliseconds: number): string => `${formatNumber(milliseconds / 1000)} s`;

/** To a tenth, unless that would round it away. */
const tenths = (value: number): string => formatNumber(Math.round(value * 10) / 10 || value);

export const seconds = (milliseconds: number): string => `${tenths(milliseconds / 1000)} s`;

export const metres = (distance: number): string => `${tenths(distance)} m`;

/** Always with its tenth, so that a running figure keeps its width. */
export const clock = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;

/** A span of the fight's own time. In rounds, a part of one counts as a whole: nothing is cast in between. */
export const span = ({ roundLength }: Trace, milliseconds: number): string =>
  roundLength ? plural(Math.ceil(milliseconds / roundLength), 'round') : seconds(milliseconds);

export const turnsLeft = (turns: number): string => (turns > 0 ? `${plural(turns, 'turn')} left` : 'ends this turn');

export const signed = (value: number): string => `${value < 0 ? '−' : '+'}${formatNumber(Math.abs(value))}`;

/** What a modifier does, with all its stacks: "+4", "−20%", "×2". */
export function modifierText({ op, value, stacks }: Omit<ShownModifier, 'source'>): string {
  if (op === 'add') return signed(value * stacks);
  if (op === 'increase') return `${signed(100 * value * stacks)}%`;
  return op === 'multiply' ? `×${formatNumber(value ** stacks)}` : `set to ${formatNumber(value)}`;
}

export const PILE_NAMES: Record<Choice<'Pile'>, string> = {
  draw: 'draw pile',
  hand: 'hand',
  discard: 'discard pile',
  exhausted: 'exhaust pile'
};

/** What a unit is kept from when an event is cancelled. */
const PREVENTED: Partial<Record<Choice<'Event'>, string>> = {
  damaged: 'being damaged',
  dealt_damage: 'dealing damage',
  healed: 'being healed',
  gained: 'gaining a status',
  cast: 'landing its cast',
  fell: 'falling'
};

/** Cards that all go the same way as the one in this event. */
export function narrateCards(
  { units }: Trace,
  { unit, from, into }: TraceEvent & { kind: 'card' },
  cards: string[]
): Phrase {
  const who = units[unit].name;
  const list = [...new Set(cards)].flatMap((record, index, all): Phrase => {
    const count = cards.filter((card) => card === record).length;
    return [index ? (index < all.length - 1 ? ', ' : ' and ') : '', { record }, count > 1 ? ` ×${count}` : ''];
  });
  if (from === 'new') return [`${who} gets `, ...list, ` in its ${PILE_NAMES[into]}`];
  if (from === 'draw' && into === 'hand') return [`${who} draws `, ...list];
  const origin = from === 'hand' || from === 'play' ? '' : ` from its ${PILE_NAMES[from]}`;
  if (into === 'discard' || into === 'exhausted')
    return [`${who} ${into === 'discard' ? 'discards' : 'exhausts'} `, ...list, origin];
  return [`${who} moves `, ...list, `${origin} to its ${PILE_NAMES[into]}`];
}

const ENDINGS: Record<Ending, string | undefined> = {
  expired: ' runs out on ',
  removed: ' is removed from ',
  consumed: ' is used up on ',
  spent: ' breaks on ',
  used: ' is used up on ',
  lost: undefined
};

const CHECK_RESULTS = {
  success: 'success',
  failure: 'failure',
  crit: 'critical success',
  fumble: 'fumble',
  cancelled: 'made to fail'
};

const figure = (value: number) => ({ figure: formatNumber(value) });

/** An event as a line of the log. Nothing for those that only the field and the timeline show. */
export function narrate(trace: Trace, event: TraceEvent): Phrase | undefined {
  const { units } = trace;
  const who = 'unit' in event ? units[event.unit].name : '';
  const whom = 'target' in event ? units[event.target].name : '';
  const source = { record: 'source' in event ? event.source : '' };
  switch (event.kind) {
    case 'cast': {
      const costs = event.costs.flatMap(([record, cost], index): Phrase => [
        index ? ' and ' : ' for ',
        `${formatNumber(cost)} `,
        { record }
      ]);
      return [`${who} casts `, source, event.unit === event.target ? '' : ` on ${whom}`, ...costs];
    }
    case 'skip':
      return [`${who} cannot cast `, source, `: ${event.reason}`];
    case 'damage': {
      const shielded = event.steps.reduce((sum, step) => sum + (step.kind === 'shield' ? step.taken : 0), 0);
      return [
        `${whom} takes `,
        figure(event.dealt),
        event.crit ? ' (critical)' : '',
        ' from ',
        source,
        ...(event.reaction ? [', with ', { record: event.reaction }] : []),
        shielded ? ` (${formatNumber(shielded)} absorbed)` : ''
      ];
    }
    case 'heal':
      return [`${whom} gains `, figure(event.gained), ' ', { record: event.pool }, ' from ', source];
    case 'status': {
      const limits = [
        ...(event.turns === undefined ? [] : [event.turns > 0 ? plural(event.turns, 'turn') : 'this turn']),
        ...(event.until < Infinity ? [span(trace, event.until - event.time)] : [])
      ];
      return [
        `${whom} gets `,
        source,
        event.stacks > 1 ? ` ×${event.stacks}` : '',
        limits.length ? ` for ${limits.join(' or ')}` : ''
      ];
    }
    case 'ended': {
      const verb = ENDINGS[event.why];
      return event.stacks
        ? [source, ` drops to ${plural(event.stacks, 'stack')} on ${whom}`]
        : verb
          ? [source, verb, whom]
          : undefined;
    }
    case 'immune':
      return [`${whom} is immune to `, source];
    case 'trigger':
      return [source, ` triggers on ${who}`];
    case 'interrupt':
      return [`${who}’s `, source, ' is interrupted', ...(event.by ? [' by ', { record: event.by }] : [])];
    case 'move':
      return [
        `${whom} is ${event.distance < 0 ? 'pulled' : 'pushed'} ${metres(Math.abs(event.distance))}`,
        ...(event.stoppedBy ? [', and stopped by ', { record: event.stoppedBy }] : [])
      ];
    case 'stopped':
      return [`${who}’s `, source, ' is stopped by ', { record: event.tile }];
    case 'tiles':
      return [
        { record: event.element },
        ` turns ${plural(event.cells.length, 'tile')} of `,
        { record: event.from },
        ' to ',
        event.to ? { record: event.to } : 'bare ground'
      ];
    case 'drop': {
      const what: Phrase = event.rolled
        ? [{ figure: joinWords(event.rolled) || 'nothing' }, ' from ', source]
        : [figure(event.count), ' ', source];
      return ['from' in event ? { record: event.from } : who, ' drops ', ...what];
    }
    case 'summon':
      return [`${who} summons ${whom}`];
    case 'leave':
      return [`${who} leaves`];
    case 'fall':
      return [{ figure: `${whom} falls` }];
    case 'land':
      return event.missed
        ? [
            source,
            ` finds ${whom} ${trace.snapshots.findLast(({ time }) => time <= event.time)?.units[event.target]?.reserve ? 'off the field' : 'already fallen'}`
          ]
        : undefined;
    case 'round':
      return [{ figure: `Round ${event.round}` }];
    case 'turn':
      return [`${who}’s turn`];
    case 'turnEnd':
      return [`${who}’s turn ends`];
    case 'card':
      // That is where a played card usually goes.
      return event.from === 'play' && event.into === 'discard' ? undefined : narrateCards(trace, event, [event.source]);
    case 'shuffle':
      return [`${who} shuffles ${plural(event.count, 'card')} back into its draw pile`];
    case 'enter':
      return [{ figure: `${who} enters` }, ` in place of ${units[event.replaces].name}`];
    case 'revive':
      return [{ figure: `${whom} is revived` }, ' by ', source];
    case 'adjust':
      return [
        `${whom} ${event.change < 0 ? 'loses' : 'gains'} `,
        figure(Math.abs(event.change)),
        ' ',
        { record: event.pool },
        ' from ',
        source
      ];
    case 'check': {
      if (event.chance !== undefined) {
        const odds = [formatChance(event.chance), event.name.toLowerCase(), 'chance'].filter(Boolean).join(' ');
        return [`${who} tries `, source, ` on ${whom} (${odds}): ${CHECK_RESULTS[event.result]}`];
      }
      const favour = event.rolls.length > 1 && event.steps.find((step) => step.kind === 'favour');
      return [
        `${who} rolls `,
        figure(event.roll + event.bonus),
        ` against ${formatNumber(event.against)} for `,
        source,
        event.name && ` (${event.name})`,
        favour ? `, with ${favour.mode}` : '',
        `: ${CHECK_RESULTS[event.result]}`
      ];
    }
    case 'channel':
      return [`${who} channels `, source];
    case 'zone': {
      const lasts = event.until < Infinity ? ` for ${span(trace, event.until - event.time)}` : '';
      return event.follows ? [source, ` surrounds ${whom}${lasts}`] : [`${who} places `, source, ` at ${whom}${lasts}`];
    }
    case 'zoneEnded':
      return [`${who}’s `, source, ' ends'];
    case 'walk':
      return event.distance ? [`${who} walks ${metres(event.distance)} toward ${units[event.toward].name}`] : undefined;
    case 'cancel':
      return [source, ` keeps ${whom} from ${PREVENTED[event.event] ?? 'succeeding'}`];
    case 'launch':
    case 'jump':
    case 'area':
    case 'tick':
      return undefined;
  }
}

/** One step of a calculation, in words. */
export function narrateStep(step: Step, of: 'damage' | 'heal' | 'check'): Phrase {
  switch (step.kind) {
    case 'amount':
      return of === 'check' ? ['Bonus', step.formula && `: ${step.formula}`] : [step.formula || 'Amount'];
    case 'crit':
      return ['Critical hit'];
    case 'chart':
      return [{ record: step.source }, ' against ', { record: step.against }];
    case 'takes':
      return [{ record: step.source }, step.factor > 1 ? ' is weak to it' : ' resists it'];
    case 'reaction':
      return ['Reaction: ', { record: step.source }];
    case 'stat':
      return [{ record: step.source }];
    case 'modifiers':
      return ['Spell modifiers'];
    case 'favour':
      return [{ record: step.source }, ` gives ${step.mode}`];
    case 'change':
      return [{ record: step.source }];
    case 'round':
      return ['Rounded, as ', { record: step.source }, ' rounds'];
    case 'shield':
      return [{ record: step.source }, ` absorbs ${formatNumber(step.taken)}`];
    case 'pool':
      return [{ record: step.source }, of === 'heal' ? ' gains' : ' loses'];
  }
}
