import { expect, it } from 'vitest';
import { give, hit, loss, make, status } from './kit';

const poisoned = (immune: string[]) =>
  loss({
    zap: [give('poison'), hit(1)],
    with: {
      harm: make('Tag'),
      venom: make('Tag', { parent: 'harm' }),
      adder: make('Tag', { parent: 'venom' }),
      poison: status({ tags: ['venom'], onApply: [hit(10)] })
    },
    actors: { ogre: { immune } }
  });

it('keeps out a status with the tag, but not the rest of the spell', () => expect(poisoned(['venom'])).toBe(1));
it('covers the tags under it', () => expect(poisoned(['harm'])).toBe(1));
it('does not cover the tags above it', () => expect(poisoned(['adder'])).toBe(11));
