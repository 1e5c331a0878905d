import type { Json } from '../data/json';
import { SECTIONS, type Pack } from '../data/pack';
import type { Page } from '../data/table';
import { comparable } from './parts';

// Exported packs hold these hashes, so the arithmetic must never change.

const SEEDS = [0x811c9dc5, 0x9e3779b9];

function scramble(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

function ofText(text: string, hash: number): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return scramble(hash);
}

/** An object's members are added up, so the order of its keys does not count. */
function ofJson(value: Json, seed: number): number {
  if (typeof value === 'string') return ofText(value, seed + 1);
  if (typeof value !== 'object' || value === null) return ofText(String(value), seed + 2);
  if (Array.isArray(value)) return value.reduce((hash: number, item) => ofJson(item, hash), scramble(seed + 3));
  let sum = seed + 4;
  for (const key of Object.keys(value)) sum = (sum + ofJson(value[key], ofText(key, seed))) | 0;
  return scramble(sum);
}

const pageSums = new WeakMap<Page, number[]>();

function ofPage(page: Page): number[] {
  let sums = pageSums.get(page);
  if (!sums) {
    const records = [...page];
    sums = SEEDS.map((seed) => records.reduce((sum, [key, raw]) => (sum + ofJson(raw, ofText(key, seed))) | 0, 0));
    pageSums.set(page, sums);
  }
  return sums;
}

/** Sixteen hex digits for a pack's content and the versions that it grew from. Its own history is left out. */
export function fingerprint(pack: Pack, parents: string[] = []): string {
  const header = comparable(pack, { section: 'pack', key: '' }) ?? {};
  const fieldOrders = [...pack.classes].map(([key, { fields }]) => [key, Object.keys(fields ?? {})]);
  const sections = SECTIONS.filter((section) => section !== '$translations' || pack.$translations.pages.size);
  const lanes = SEEDS.map((seed, lane) => {
    const sums = sections.map((section) =>
      [...pack[section].pages.values()].reduce((sum, page) => (sum + ofPage(page)[lane]) | 0, 0)
    );
    return ofJson([header, sums, Object.fromEntries(fieldOrders), parents.toSorted()], seed);
  });
  return lanes.map((hash) => (hash >>> 0).toString(16).padStart(8, '0')).join('');
}

export const sameContent = (a: Pack, b: Pack): boolean => fingerprint(a) === fingerprint(b);
