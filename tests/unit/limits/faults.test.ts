import { expect, test } from 'vitest';
import { pack, problemsOf } from '../kit';

test('a list that is wrong throughout reports its first 20 items', () => {
  const classes = { A: { fields: { n: { type: 'number', list: true } } } };
  const problems = problemsOf(pack({ classes, instances: { a: { $class: 'A', n: Array(500).fill(true) } } }));
  expect(problems).toHaveLength(20);
});
