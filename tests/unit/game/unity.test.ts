import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exportFiles } from '../../../src/lib/formats/export-file';
import { conformanceSuite } from '../../conformance/suite';
import { worldOf } from '../kit';
import { ARMOURY, AWKWARD, folderOf, STARTERS } from './kit';
import { canCompile, runCsharp } from './mono';

const UNITY = `namespace UnityEngine {
  public class MonoBehaviour { }
  public class TextAsset { public string text; }
  public static class GUILayout { public static void Label(string text) { System.Console.WriteLine(text); } }
  public static class Resources {
    public static T Load<T>(string path) where T : TextAsset, new() {
      return new T { text = System.IO.File.ReadAllText("Runtime/Resources/" + path + ".json") };
    }
  }
}`;

const PLAYER = `using System.Reflection;
using SpellwrightRuntime;
static class Player { static void Main() {
  var script = new ShowDamage();
  foreach (var name in new[] { "Start", "OnGUI" })
    typeof(ShowDamage).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Instance).Invoke(script, null);
  var content = Loader.LoadContent();
  System.Console.WriteLine(((Spellwright.Spell)Loader.LoadRecords().Instances["emberfall:fireball"]).Element);
  System.Console.WriteLine(((Entry)content.Record("emberfall:fireball").Get("element")).Name);
  System.Console.WriteLine(content.Record("armoury:sword").Name);
  try { content.Record("emberfall:fireball").Parts("effects")[0].Number("amount"); }
  catch (SpellwrightException error) { System.Console.WriteLine(error.Message); }
} }`;

const exported = await exportFiles('unity', {
  world: worldOf(ARMOURY, AWKWARD, ...STARTERS),
  id: 'armoury',
  stamped: []
});
const files = Object.fromEntries(exported.map(({ name, bytes }) => [name, new TextDecoder().decode(bytes)]));
const sources = Object.keys(files).filter((name) => name.endsWith('.cs'));

it('is a package that depends on Json.NET alone', () => {
  expect(Object.keys(JSON.parse(files['package.json']).dependencies)).toEqual(['com.unity.nuget.newtonsoft-json']);
});

it.runIf(canCompile)('runs the script in its guide', { timeout: 60_000 }, () => {
  const [, script] = /```csharp\n(.*?)```/s.exec(readFileSync('docs/unity.md', 'utf8'));
  const own = { 'ShowDamage.cs': script, 'Unity.cs': UNITY, 'Player.cs': PLAYER };
  const [shown, ...rest] = runCsharp(folderOf({ ...files, ...own }), [...sources, ...Object.keys(own)]);
  const damage = Number(/^Fireball deals (\d+)$/.exec(shown)[1]);
  expect(damage).toBeGreaterThanOrEqual(6 + 10);
  expect(damage).toBeLessThanOrEqual(36 + 10);
  expect(rest).toEqual([
    'emberfall:fire',
    'Fire',
    '2020-01-02T03:04:05Z',
    '"6d6 + caster.power" needs a game to be worked out.'
  ]);
});

it.runIf(canCompile)('passes the conformance suite', { timeout: 120_000 }, () => {
  const suite = conformanceSuite();
  const folder = folderOf({
    ...files,
    'suite.json': JSON.stringify(suite.map((game) => ({ ...game, data: JSON.stringify(game.data) }))),
    'Conformance.cs': readFileSync('tests/conformance/Conformance.cs', 'utf8')
  });
  const evaluator = sources.filter((name) => name.includes('/Formulas/') && !name.endsWith('Loader.cs'));
  const checks = suite.flatMap(({ cases }) => cases.flatMap(({ checks }) => checks));
  expect(runCsharp(folder, [...evaluator, 'Conformance.cs'])).toEqual([`${checks.length} checks`]);
});
