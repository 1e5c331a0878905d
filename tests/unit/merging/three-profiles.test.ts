import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from '../cases';
import { armoury, Profile, weapon } from './kit';

// Each weapon and hit carries a label in its description, which no merge looks at. By these the test keeps its own
// account of who has seen which edit, and so of which edit must win.

const hit = (label, $id) => ({ $class: 'core:Damage', $id, description: label, amount: 0 });
const START = armoury({
  axe: weapon('Axe', 0, { description: 'axe', hits: [hit('axe 1', 'damage'), hit('axe 2', 'damage_2')] }),
  bow: weapon('Bow', 0, { description: 'bow', hits: [hit('bow 1', 'damage')] }),
  club: weapon('Club', 0, { description: 'club', hits: [] })
});

const damageId = (pack) => Object.keys(pack.classes.get('Weapon').fields)[0];
const freeId = (stem, taken) => [stem, ...taken.map((_, n) => `${stem}_${n + 2}`)].find((id) => !taken.includes(id));

/** Every value, under a label that no rename or move changes. */
function valuesOf(pack) {
  const values = new Map([['Weapon/field', pack.classes.get('Weapon').fields[damageId(pack)].name]]);
  for (const [, raw] of pack.instances) {
    values.set(`${raw.description}/name`, raw.name).set(`${raw.description}/damage`, raw[damageId(pack)]);
    for (const { description, amount } of raw.hits) values.set(`${raw.description}/${description}`, amount);
  }
  return values;
}

/** The labels of the values that a conflict decides. */
function placesOf({ instances }, { about, section, key, path: [field, item] }) {
  if (about !== 'value') return [];
  if (section === 'classes') return ['Weapon/field'];
  const { description, hits } = instances[key];
  const parts = [
    ...(!field || field === 'name' ? ['name'] : []),
    ...(field === 'name' || field === 'hits' ? [] : ['damage']),
    ...hits.filter(({ $id }) => !field || $id === item).map((hit) => hit.description)
  ];
  return parts.map((part) => `${description}/${part}`);
}

function edit(profile, kind, pick, serial) {
  const keys = Object.keys(profile.instances).sort();
  const key = keys[pick % keys.length];
  const { hits } = profile.instances[key];
  const field = damageId(profile.pack);
  const ids = hits.map(({ $id }) => $id);
  const gestures = {
    set: () => profile.set(key, { [field]: serial }),
    takeBack: () => profile.set(key, { [field]: 0 }),
    setHit: () =>
      profile.set(key, {
        hits: hits.map((each, at) => (at === serial % hits.length ? { ...each, amount: serial } : each))
      }),
    addHit: () => profile.set(key, { hits: [...hits, hit(`hit ${serial}`, freeId('damage', ids))] }),
    reorder: () => profile.set(key, { hits: hits.toReversed() }),
    add: () =>
      profile.set(freeId('new_weapon', keys), {
        $class: 'Weapon',
        name: 'New',
        [field]: 0,
        description: `new ${serial}`,
        hits: []
      }),
    rename: () => profile.rename(key, freeId(['axe', 'sword', 'new_weapon'][serial % 3], keys), `Name ${serial}`),
    renameField: () => profile.renameField(field, `might_${serial}`)
  };
  gestures[kind]();
}

const EDITS = ['set', 'takeBack', 'setHit', 'addHit', 'reorder', 'add', 'rename', 'renameField'];
const step = fc.record({
  who: fc.nat(2),
  kind: fc.constantFrom(...EDITS, 'export', 'export', 'export', 'merge', 'merge', 'merge', 'merge'),
  pick: fc.nat(50)
});

async function play(steps) {
  const profiles = await Promise.all([0, 1, 2].map(() => Profile.with(START)));
  const first = new Map([...valuesOf(profiles[0].pack)].map(([place, value]) => [place, { value }]));
  const accounts = profiles.map(() => ({ edits: new Map(first), seen: new Set(first.values()) }));
  const files = [];
  const note = ({ edits, seen }, place, edit) => (edits.set(place, edit), seen.add(edit));

  for (const [at, { who, kind, pick }] of steps.entries()) {
    const [profile, account] = [profiles[who], accounts[who]];
    if (kind === 'export') {
      files.push({ text: await profile.export(), edits: new Map(account.edits), seen: new Set(account.seen) });
    } else if (kind !== 'merge') {
      edit(profile, kind, pick, at + 1);
      for (const [place, value] of valuesOf(profile.pack))
        if (account.edits.get(place)?.value !== value) note(account, place, { value });
    } else if (files.length) {
      const file = files.at(-1 - (pick % Math.min(files.length, 4)));
      const conflicts = await profile.import(file.text, ({ about, ours, theirs }) =>
        about === 'identity'
          ? ours.description === theirs.description
            ? 'one'
            : 'both'
          : ours === undefined || (theirs !== undefined && pick % 2)
            ? 'theirs'
            : 'ours'
      );
      const values = valuesOf(profile.pack);
      const asked = conflicts.flatMap((conflict) => placesOf(profile, conflict));
      expect(profile.last.refusal).toBeUndefined();
      expect(new Set(Object.values(profile.instances).map((raw) => raw.description)).size).toBe(
        profile.pack.instances.size
      );

      for (const place of new Set([...account.edits.keys(), ...file.edits.keys()])) {
        const [mine, other, value] = [account.edits.get(place), file.edits.get(place), values.get(place)];
        const standing = [
          ...(mine && (mine === other || !file.seen.has(mine)) ? [mine] : []),
          ...(other && !account.seen.has(other) ? [other] : [])
        ];
        // To set a value and take it back again is no edit, for someone who saw neither.
        const owed = standing.filter((edit) => edit.value !== (first.get(place)?.value ?? 0) || standing.length === 1);
        expect([mine?.value, other?.value], place).toContain(value);
        expect(value, place).toBeDefined();
        if (!asked.includes(place)) for (const edit of owed) expect(value, place).toBe(edit.value);
        note(account, place, standing.find((edit) => edit.value === value) ?? { value });
      }
      for (const edit of file.seen) account.seen.add(edit);
    }
  }
}

test('among three profiles, each edit survives a merge or is shown as a conflict', () =>
  fc.assert(fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 45 }), play), cases(15, 15)));
