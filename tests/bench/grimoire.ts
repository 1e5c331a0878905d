export const damage = (amount) => ({ $class: 'core:Damage', amount });

/** A mage's spells with dice. Of every three, one burns and one oils for fire. `more` gives each its further fields. */
export function diceSpells(count, more?) {
  const spell = (n) => ({
    $class: 'core:Spell',
    element: n % 2 ? 'fire' : undefined,
    castTime: 1 + (n % 3) / 2,
    ...more?.(n),
    effects: [
      damage(`${1 + (n % 5)}d6 + ${n}`),
      ...(n % 3 < 2 ? [{ $class: 'core:ApplyStatus', status: n % 3 ? 'oiled' : 'burning' }] : [])
    ]
  });
  return Object.fromEntries(Array.from({ length: count }, (_, n) => [`spell_${n}`, spell(n)]));
}

/** A pack in which a mage with these spells meets an ogre. `mage` and `ogre` add to the two actors. */
export function grimoire({ spells, ogreHealth, mage = {}, ogre = {}, records = {} }) {
  const actors = [
    { $id: 'mage', unit: 'mage', team: 'a', ...mage },
    { $id: 'ogre', unit: 'ogre', team: 'b', ...ogre }
  ];
  const instances = {
    ...spells,
    ...records,
    fire: { $class: 'core:Element' },
    oiled: { $class: 'core:Status', duration: 5 },
    burning: { $class: 'core:Status', duration: 4, period: 1, onTick: [damage('1d4')] },
    ignite: { $class: 'core:Reaction', element: 'fire', status: 'oiled', multiplier: 2 },
    mage: { $class: 'core:Unit', spells: Object.keys(spells) },
    ogre: { $class: 'core:Unit', stats: { 'core:health': ogreHealth } },
    yard: { $class: 'core:Scenario', actors }
  };
  return { format: 1, id: 'grimoire', name: 'Grimoire', version: '1.0.0', instances };
}
