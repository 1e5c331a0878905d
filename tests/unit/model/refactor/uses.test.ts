import { expect, it } from 'vitest';
import { unused, usesOf } from '$lib/model/refactor/uses';
import { problems, richWorld } from './kit';

const users = (id: string) => [...new Set(usesOf(richWorld(), { kind: 'instance', id }).map((use) => use.id))].sort();

it('starts from a project without problems', () => expect(problems(richWorld())).toEqual([]));
it('finds references, keys and tables', () => expect(users('t:fire')).toEqual(['t:ice', 't:pairs', 't:sword']));
it('finds a stat named bare', () => expect(users('t:power')).toEqual(['t:zap']));
it('finds a use in a patch', () => expect(users('mod:void')).toEqual(['mod:axe', 't:ice']));
it('lists what nothing names', () =>
  expect(
    unused(richWorld())
      .map(({ id }) => id)
      .sort()
  ).toEqual(['mod:axe', 't:Shield', 't:big_zap', 't:hall', 't:keen']));
