import { isObject, own, type Json } from '../../model/data/json';
import type { World } from '../../model/resolve/world';
import { formatNumber } from '../../model/wording/words';
import type { Reading } from './roles/read-row';
import { feedOf } from './roles/spells/feeds';
import { CHANCES } from './roles/spells/read-rows';

const UNITS: Record<string, string> = { cooldown: ' s', castTime: ' s', range: ' m', duration: ' s', turns: ' turns' };

/** "10, 20, 30 by rank" for a formula of ranks, and each figure as `figure` words it. */
function figures(value: Json, figure: (text: string) => string): string {
  const ranks = /^nth\([^,]*, ([\d., ]*)\)$/.exec(String(value))?.[1];
  return ranks ? `${ranks.split(', ').map(figure).join(', ')} by rank` : figure(String(value));
}

const percent = (text: string) => `${formatNumber(Number(text) * 100)}%`;

/** What a cell becomes in its role. */
export function readingWords(world: World, { role, value = null }: Reading): string {
  if (value === null) return own({ range: 'no limit', hitChance: 'never misses' }, role) ?? 'none';
  if (value === true) return 'yes';
  if (Array.isArray(value)) return value.join(', ');
  const field = feedOf(world, role)?.field;
  if (field?.type === 'ref') return world.nameOf(String(value));
  if (CHANCES.includes(role) || (field?.min === 0 && field.max === 1)) return figures(value, percent);
  if (role === 'critMultiplier') return figures(value, (text) => `× ${text}`);
  if (!isObject(value)) return figures(value, (text) => text + (own(UNITS, role) ?? ''));
  if (role === 'area') return `${String(value.size)} m ${String(value.shape ?? 'circle')}`;
  if (role === 'target' || role === 'targets') {
    const { side, count = 1, random } = value;
    const many = side && count !== 1 ? { enemy: 'enemies', ally: 'allies' }[String(side)] : undefined;
    return [(count !== 1 || !side) && count, random && 'random', many ?? side].filter(Boolean).join(' ');
  }
  return Object.entries(value)
    .map(([key, each]) => figures(each, (text) => text + (own(UNITS, key) ?? (key && ` ${key}`))))
    .join(' + ');
}
