import { expect, test } from 'vitest';
import { TextBytes } from '$lib/formats/text-bytes';

test.each([0, 3000, 100_000])('text of any width survives the buffer’s growth, with %i pieces expected', (pieces) => {
  const texts = Array.from({ length: 3000 }, (_, n) => `${n} é火🔥`.repeat(n === 2000 ? 100_000 : 1 + (n % 40)));
  const out = new TextBytes(pieces);
  for (const text of texts) out.add(text);
  expect(Buffer.from(texts.join('')).equals(out.bytes)).toBe(true);
});
