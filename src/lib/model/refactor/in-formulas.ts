import { UnknownName } from '../../formula/suggest';
import { attempt, type Span } from '../../formula/syntax';
import { splice, tokenize } from '../../formula/tokens';
import { isBuiltIn } from '../field';
import { bareId, qualify } from '../ids';
import type { Use } from '../record-scope';
import type { World } from '../world';
import type { Mention, Spot } from './mentions';

export type Compile = (text: string, onUse: (use: Use, span: Span) => void) => unknown;

type Found = Span & { mention: Mention; bare?: boolean };

const MAX_UNKNOWN_NAMES = 16;

/** The field that a name in a designer's effect means, if just one class that could surround it has such a field. */
function surroundingField(world: World, name: string): Mention | undefined {
  const hosts = ['core:Spell', 'core:Status', 'core:Effect'].flatMap((id) => world.schema.fitting(id));
  const [field, other] = new Set(hosts.flatMap((cls) => cls.fields.get(name) ?? []).filter((each) => !isBuiltIn(each)));
  return field && !other ? { kind: 'field', owner: field.owner, id: name } : undefined;
}

function mentionsIn(spot: Spot, text: string, compile: Compile): Found[] {
  const found = new Map<number, Found>();
  const onUse = (use: Use, { from, to }: Span) => {
    if (use.kind === 'field') found.set(from, { from, to, mention: { kind: 'field', owner: use.field.owner, id: use.field.id } });
    else if (use.kind === 'enumValue') found.set(from, { from, to, mention: { kind: 'value', enum: use.enum, id: use.value } });
    else if (use.bare) found.set(from, { from, to, mention: { kind: 'instance', id: use.id }, bare: true });
  };
  // Compiling stops at an unknown name, so it is blanked out to reach what follows.
  for (let tries = 0, readable = text; tries < MAX_UNKNOWN_NAMES; tries++) {
    const error = attempt(() => compile(readable, onUse));
    if (!(error instanceof UnknownName) || !error.span) break;
    const { from, to } = error.span;
    const mention = error.what === 'name' && surroundingField(spot.world, text.slice(from, to));
    if (mention) found.set(from, { from, to, mention });
    readable = splice(readable, [{ from, to, text: '1'.padEnd(to - from) }]);
  }
  for (const { kind, from, to } of tokenize(text)) {
    if (kind === 'instance') found.set(from + 1, { from: from + 1, to, mention: { kind: 'instance', id: qualify(text.slice(from + 1, to), spot.writer.pack) } });
  }
  return [...found.values()];
}

/** A formula with its names replaced and the rest as typed. A name cannot be cleared, so such a formula is listed as kept. */
export function rewriteFormula(spot: Spot, text: string, compile: Compile): string {
  if (!spot.visitor.mention) return text;
  const replaced = mentionsIn(spot, text, compile).flatMap((found) => {
    const next = spot.ask(found.mention);
    return next === undefined ? [] : { ...found, next };
  });
  if (!replaced.length) return text;
  const edits = replaced.flatMap(({ from, to, mention, bare, next }) => {
    const written = next === null ? undefined : spot.spell(mention, next, text.slice(from, to));
    return written === undefined ? [] : { from, to, text: bare ? bareId(written) : written };
  });
  const result = splice(text, edits);
  if (edits.length < replaced.length) spot.touch('kept', result);
  else spot.touch('changed', result === text ? text : `${text} → ${result}`);
  return result;
}
