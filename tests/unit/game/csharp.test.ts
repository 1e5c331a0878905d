import { expect, it } from 'vitest';
import { csharp } from '../../../src/lib/formats/writers/game/csharp';
import { resolvedJson } from '../../../src/lib/formats/writers/game/resolved-json';
import { worldOf } from '../kit';
import { ARMOURY, AWKWARD, folderOf, STARTERS } from './kit';
import { canCompile, runCsharp } from './mono';

const READINGS = {
  'sword.Damage + " " + sword.Price + " " + sword.Weight': '6 60 1.5',
  'sword.Name': '2020-01-02T03:04:05Z',
  'sword.Rarity + " " + club.Rarity.HasValue + " " + sword.Cursed.HasValue': 'Common False False',
  'sword.Power.Text + " " + club.Power.Number': '2d6 3',
  'sword.Gems[1].PartId + " " + ((Ruby)sword.Gems[1]).Glow': 'eye #f00',
  'sword.Load.Weight + " " + sword.Load.GetType().Name': '4 Ruby',
  'sword.Odds[Rarity.VeryRare] + " " + sword.Grades[sword.Twin][0]': '0.25 VeryRare',
  'sword.Extra.ToString(Newtonsoft.Json.Formatting.None)': '{"$id":"x","any":[null,1]}',
  'full.Name + " " + full.Class + " " + full.ClassValue + " " + full.Proto': '7 class Class __proto__',
  'full.Word + " " + full.Counts[МодWeapon2.Constructor]': 'Class2 11',
  '((IHeavy)all["мод:weight"]).Weight': '1.5',
  '((Gem)all["мод:loose"]).Carats.HasValue': 'False',
  'all["мод:武器"] is 武器': 'True'
};

const world = worldOf(ARMOURY, AWKWARD, ...STARTERS);
const folder = folderOf({
  'Content.cs': csharp(world),
  'content.json': resolvedJson(world),
  'Game.cs': `using Spellwright;
    static class Game { static void Main() {
      var all = Resolved.Parse(System.IO.File.ReadAllText("content.json")).Instances;
      var sword = (Weapon)all["armoury:sword"];
      var club = (Gear)all["armoury:club"];
      var full = (МодWeapon)all["мод:full"];
      ${Object.keys(READINGS)
        .map((reading) => `System.Console.WriteLine(${reading});`)
        .join('\n')}
    } }`
});

it("keeps a designer's words inside their comment", () => {
  const lines = csharp(world).split(/[\n\r\u0085\u2028\u2029]/);
  const prose = lines.filter((line) => line.includes('broken'));
  expect(prose.length).toBeGreaterThan(0);
  for (const line of prose) expect(line).toMatch(/^ *\/\/\/ <summary>[^<>]*<\/summary>$/);
});

it.runIf(canCompile)('compiles without warnings, and reads the resolved JSON', () => {
  expect(runCsharp(folder, ['Game.cs', 'Content.cs'])).toEqual(Object.values(READINGS));
});
