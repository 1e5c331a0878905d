import { describe, expect, it } from 'vitest';
import type { Json, JsonObject } from '../../../src/lib/model/data/json';
import { problemsOf } from '../kit';
import { holding, places, withField } from './kit';

describe('a value', () => {
  it.each<[JsonObject, Json, string, string]>([
    [{ type: 'number' }, 'big', 'type t:a/size', 'Size must be a number, not "big".'],
    [{ type: 'integer', min: 2 }, 1.5, 'type t:a/size', 'Size must be a whole number, not 1.5.'],
    [{ type: 'text' }, 3, 'type t:a/size', 'Size must be text, not 3.'],
    [{ type: 'boolean' }, 'yes', 'type t:a/size', 'Size must be yes or no'],
    [{ type: 'color' }, '#12', 'type t:a/size', 'a colour such as'],
    [{ type: 'enum', of: 'Rarity' }, 'epic', 'type t:a/size', 'Size must be "common" or "rare", not "epic".'],
    [{ type: 'number', list: true }, 3, 'type t:a/size', 'must be a list'],
    [{ type: 'number', list: true }, [1, null], 'type t:a/size/1', 'not nothing'],
    [{ type: 'number', keys: 'Rarity' }, { epic: 1 }, 'type t:a/size/epic', 'which must be "common" or "rare"'],
    [{ type: 'object', of: 'Gem' }, { $class: 'Gear' }, 'type t:a/size', 'must hold a Gem, not a Gear'],
    [{ type: 'text', default: 'a' }, { $add: 1 }, 'type t:a/size', 'cannot be adjusted'],
    [{ type: 'number', required: true }, { $add: 1 }, 'type t:a/size', 'no value to adjust'],
    [{ type: 'number', required: true, default: 1 }, null, 'required t:a/size', 'Size needs a value.'],
    [{ type: 'number', min: 1 }, 0, 'range t:a/size', 'at least 1, not 0'],
    [{ type: 'formula', max: 1 }, 2, 'range t:a/size', 'at most 1, not 2'],
    [{ type: 'number', max: 5, default: 4 }, { $add: 2 }, 'range t:a/size', 'at most 5, not 6'],
    [{ type: 'text', list: true, minItems: 1 }, [], 'range t:a/size', 'at least 1 item.'],
    [{ type: 'text', list: true, maxItems: 1 }, ['a', 'b'], 'range t:a/size', 'at most 1 item.'],
    [{ type: 'ref', of: 'Gem' }, 'opal', 'reference t:a/size', '"opal", which does not exist'],
    [{ type: 'ref', of: 'Gear' }, 'ruby', 'reference t:a/size', 'must be a Gear, but Ruby is a Gem'],
    [{ type: 'number', keys: 'Gem' }, { opal: 1 }, 'reference t:a/size/t:opal', 'does not exist'],
    [{ type: 'object', of: 'Gem', list: true }, { $edit: { x: {} } }, 'reference t:a/size', 'no longer in the list'],
    [{ type: 'object', of: 'Gem', list: true }, [{ $id: 'x' }, { $id: 'x' }], 'unique t:a/size/1', 'have the id "x"'],
    [{ type: 'object', of: 'core:Effect' }, {}, 'abstract t:a/size', 'Effect is only a template'],
    [{ type: 'formula' }, '1 +', 'formula t:a/size', 'ends too soon'],
    [{ type: 'formula' }, '1 / 0', 'warning formula t:a/size', 'divides by zero. (In "1 / 0".)'],
    [{ type: 'formula' }, 'size + 1', 'cycle t:a/size', 'Size depends on itself'],
    [{ type: 'number', computed: '1' }, 2, 'warning unknown-field t:a/size', 'is computed']
  ])('for %j, %j is "%s"', (field, size, place, message) => {
    expect(places(holding(field, size))).toEqual([place]);
    expect(problemsOf(holding(field, size))[0].message).toContain(message);
  });

  it('may lie on its limits', () =>
    expect(places(holding({ type: 'number', list: true, min: 1, max: 2, minItems: 2, maxItems: 2 }, [1, 2]))).toEqual(
      []
    ));

  it.each<[JsonObject, Json, Json]>([
    [{ type: 'number', max: 5 }, 9, 5],
    [{ type: 'enum', of: 'Rarity' }, 'rar', 'rare'],
    [{ type: 'formula' }, '2 * flor(1.5)', '2 * floor(1.5)']
  ])('for %j, %j comes with the fix %j', (field, size, fixed) =>
    expect(problemsOf(holding(field, size))[0].fix?.value).toBe(fixed)
  );

  it('that is unique is reported in each holder after the first', () => {
    const instances = {
      a: { $class: 'Gear', size: 'ruby' },
      b: { $class: 'Gear', size: 't:ruby' },
      c: { $base: 'a' },
      d: { $class: 'Gear' }
    };
    expect(places(withField({ type: 'ref', of: 'Gem', unique: true }, instances))).toEqual([
      'unique t:b/size',
      'unique t:c/size'
    ]);
  });
});
