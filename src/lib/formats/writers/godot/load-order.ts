import { isObject, type Json, type JsonObject } from '../../../model/data/json';
import type { RuntimeData, RuntimeField } from '../../runtime/data';

/** Godot loads a file's references before it, by recursion, so a long chain of them would overflow its stack. */
const LONGEST_CHAIN = 24;

export function leavesOf(value: Json, { keys, list }: RuntimeField): Json[] {
  const entries = keys && isObject(value) ? Object.values(value) : [value];
  return list ? entries.flat() : entries;
}

function referencesIn(data: RuntimeData, values: JsonObject): string[] {
  return Object.entries(data.classes[String(values.$class)].fields).flatMap(([id, field]) => {
    const leaves = Object.hasOwn(values, id) ? leavesOf(values[id], field) : [];
    if (field.type === 'ref') return leaves.map(String);
    return field.type === 'object' ? leaves.filter(isObject).flatMap((part) => referencesIn(data, part)) : [];
  });
}

/**
 * For each record, those that its file may name as external resources. Godot cannot load a loop of them, so the
 * reference that would close one is left out, and followed when it is read.
 */
export function loadedBefore(data: RuntimeData): Map<string, Set<string>> {
  const before = new Map<string, Set<string>>();
  const chains = new Map<string, number>();
  function visit(id: string, depth: number): void {
    if (before.has(id) || !Object.hasOwn(data.records, id) || depth > LONGEST_CHAIN) return;
    const direct = new Set<string>();
    before.set(id, direct);
    let longest = 0;
    for (const target of new Set(referencesIn(data, data.records[id]))) {
      visit(target, depth + 1);
      const chain = chains.get(target) ?? Infinity;
      if (chain >= LONGEST_CHAIN) continue;
      direct.add(target);
      longest = Math.max(longest, chain + 1);
    }
    chains.set(id, longest);
  }
  for (const id of Object.keys(data.records)) visit(id, 0);
  return before;
}
