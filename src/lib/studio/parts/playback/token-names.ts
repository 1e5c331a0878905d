import type { Point } from '$lib/engine/trace/types';
import { shorten } from '$lib/model/wording/words';

/** These scripts' characters are twice as wide. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** As it is written under a token. */
export const shortName = (name: string): string => shorten(name, WIDE.test(name) ? 8 : 16);

/** A token, at its centre in pixels. */
export interface PlacedToken extends Point {
  name: string;
  standing: boolean;
}

type Box = [left: number, top: number, right: number, bottom: number];

const overlap = (a: Box, b: Box) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Its disc and its bars. */
const bodyOf = ({ x, y }: Point): Box => [x - 17, y - 28, x + 17, y + 15];

function nameBoxOf({ x, y, name }: PlacedToken): Box {
  const half = shortName(name).length * (WIDE.test(name) ? 5.5 : 2.7);
  return [x - half, y + 22, x + half, y + 31];
}

/** The tokens whose names have room, clear of other names and of standing units. The fallen give way. */
export function withRoomForNames<T extends PlacedToken>(tokens: T[]): Set<T> {
  const [standing, fallen] = [true, false].map((is) => tokens.filter((token) => token.standing === is));
  const taken = standing.map(bodyOf);
  return new Set(
    [...standing, ...fallen].filter((token) => {
      const box = nameBoxOf(token);
      return !taken.some((other) => overlap(box, other)) && taken.push(box);
    })
  );
}
