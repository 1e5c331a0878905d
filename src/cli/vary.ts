import { nearest } from '../lib/formula/suggest';
import { parametersOf, type Parameter } from '../lib/lab/scenario/parameters';
import { rangeFault, type Range } from '../lib/lab/tune/ranges';
import { bareId } from '../lib/model/data/ids';
import { Entity, valueAt } from '../lib/model/resolve/entity';
import { joinWords } from '../lib/model/wording/words';
import { Failure } from './command';
import type { Packs } from './packs';

const NUMBER = String.raw`-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`;
const FORM = new RegExp(String.raw`^(([^/=]+)/(.+))=(${NUMBER})\.\.(${NUMBER})$`);

const stepsTo = ({ path, field, mapKey, growth }: Parameter) =>
  [...path, field, mapKey, growth].filter((step) => step !== undefined);

/** A list's item may go by its place or its `$id`, and a map's key may be bare. */
function isAt(record: Entity, parameter: Parameter, given: string[]): boolean {
  const steps = stepsTo(parameter);
  const fits = (step: string | number, index: number) => {
    const item = typeof step === 'number' ? valueAt(record, steps.slice(0, index + 1)) : undefined;
    return [String(step), item instanceof Entity ? item.key : bareId(String(step))].includes(given[index]);
  };
  return steps.length === given.length && steps.every(fits);
}

function recordIn({ world, documents }: Packs, id: string): Entity {
  const ids = id.includes(':') ? [id] : documents.map((pack) => `${pack.id}:${id}`);
  const found = ids.flatMap((each) => world.instance(each) ?? []);
  if (found.length === 1) return found[0];
  const names = found.map((each) => each.id);
  throw new Failure(
    found.length ? `"${id}" could be ${joinWords(names, 'or')}. Say which.` : `There is no record "${id}".`
  );
}

/** Reads one `--vary ID/PATH=LOW..HIGH`. `key` is its `ID/PATH`. */
export function readRange(packs: Packs, text: string): Range & { key: string } {
  const match = FORM.exec(text);
  if (!match) throw new Failure(`--vary must be ID/PATH=LOW..HIGH, such as fireball/cooldown=2..8, not "${text}".`);
  const [, key, id, path, low, high] = match;
  const record = recordIn(packs, id);
  const parameters = parametersOf(packs.world, record);
  const paths = (some: Parameter[]) => some.map((each) => stepsTo(each).join('/'));
  const found = parameters.filter((each) => isAt(record, each, path.split('/')));
  if (found.length > 1) throw new Failure(`"${path}" could be ${joinWords(paths(found), 'or')}. Say which.`);
  if (!found.length) {
    const near = nearest(path, paths(parameters));
    const hint = near ? `Did you mean "${near}"?` : `It has ${joinWords(paths(parameters)) || 'none'}.`;
    throw new Failure(`${record.id} has no number at "${path}". ${hint}`);
  }
  const range = { key, parameter: found[0], low: Number(low), high: Number(high) };
  const fault = rangeFault(range);
  if (fault) throw new Failure(`--vary ${text}: ${fault}`);
  return range;
}
