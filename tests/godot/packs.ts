import { pack } from '../unit/kit';

export const TEXT = 'Say "hi" \\n \\ \n[resource]\n\t</script> */ =1+1 ; # %s {x} \u0001 é 火 🔥';

const link = (at) => [`link${at}`, { $class: 'Node', next: `link${(at + 1) % 60}`, count: at }];

/** Loops of references, and names and text that Godot could take for its own. */
export const oddPack = ({ bonus = 3, ...changes } = {}) =>
  pack(
    {
      enums: { Mood: { values: [{ id: 'calm' }, { id: 'Calm' }] } },
      classes: {
        Shiny: { abstract: true, fields: { shine: { type: 'number' } } },
        Node: {
          name: TEXT,
          description: TEXT,
          fields: {
            next: { type: 'ref', of: 'Node', description: TEXT },
            friends: { type: 'ref', of: 'Shiny', list: true },
            byMood: { type: 'ref', of: 'Node', keys: 'Mood' },
            count: { type: 'integer' },
            twice: { type: 'number', computed: 'count * 2' },
            tiny: { type: 'number' },
            mood: { type: 'enum', of: 'Mood' },
            raw: { type: 'json' },
            ...Object.fromEntries(
              ['class', 'script', 'number', 'Color', '_init', 'func', 'x²', '火', 'changed', 'class_'].map((id) => [
                id,
                { type: 'text' }
              ])
            )
          }
        },
        node: { extends: 'Node', includes: ['Shiny'] },
        Leaf: {
          extends: 'Node',
          fields: {
            tiny: { type: 'integer' },
            func: { type: 'boolean' },
            next: { type: 'ref', of: 'Leaf' },
            ranks: { type: 'integer', list: true, keys: 'Mood' },
            isBig: { type: 'boolean', computed: 'tiny > 1' }
          }
        },
        Curse: { extends: 'core:Spell', fields: { bonus: { type: 'number' } } }
      },
      instances: {
        imp: { $class: 'core:Unit', spells: ['call'] },
        call: { $class: 'core:Spell', effects: [{ $class: 'core:Summon', unit: 'imp' }] },
        hex: {
          $class: 'Curse',
          bonus,
          cooldown: 7,
          description: 'Ready after {cooldown} s.',
          effects: [{ $class: 'core:Damage', $id: 'hit', amount: 'bonus * caster.max.health / 2' }],
          ...changes
        },
        con: {
          $class: 'node',
          name: TEXT,
          ...{ next: 'con', friends: ['Con', 'con'], byMood: { calm: 'con', Calm: '火' }, mood: 'Calm' },
          ...{ class: 'a', script: 'b', number: 'c', Color: 'd', _init: 'e', 'x²': 'f', 火: 'g', class_: 'h' },
          ...{ count: 0, tiny: 0.0000012345678901234567, raw: { list: [1.5, null, TEXT] } }
        },
        Con: { $class: 'node', name: 'Other', friends: ['con'] },
        火: { $class: 'Node', count: 4 },
        leaf: { $class: 'Leaf', tiny: 2, func: true, next: 'leaf', ranks: { calm: [1, 2] } },
        slope: {
          $class: 'core:Curve',
          points: [
            { x: 0, y: 0 },
            { x: 4, y: 10 }
          ]
        },
        ...Object.fromEntries(Array.from({ length: 60 }, (_, at) => link(at)))
      }
    },
    'odd'
  );
