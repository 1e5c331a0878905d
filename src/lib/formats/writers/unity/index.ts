import { nameOfPack } from '../../../model/change/project';
import { textFile } from '../../files/source-file';
import { csharp } from '../game/csharp';
import { resolvedJson } from '../game/resolved-json';
import { runtimeJson } from '../game/runtime-json';
import type { Writer } from '../writer';

const SOURCES = import.meta.glob<string>('./runtime/*.cs', { query: '?raw', import: 'default', eager: true });

const jsonFile = (name: string, json: object) => textFile(name, `${JSON.stringify(json, null, 2)}\n`);

/** A package for Unity's Packages folder. */
export const write: Writer = ({ world, id }) => [
  jsonFile('package.json', {
    name: 'com.spellwright.content',
    version: '1.0.0',
    displayName: `${nameOfPack(world.project, id)} (Spellwright)`,
    description: 'Exported from Spellwright. The next export overwrites these files.',
    unity: '2021.3',
    dependencies: { 'com.unity.nuget.newtonsoft-json': '3.2.1' }
  }),
  jsonFile('Runtime/Spellwright.asmdef', { name: 'Spellwright' }),
  textFile('Runtime/Types.cs', csharp(world)),
  ...Object.entries(SOURCES).map(([path, text]) => textFile(path.replace('./runtime/', 'Runtime/Formulas/'), text)),
  textFile('Runtime/Resources/Spellwright/records.json', resolvedJson(world, true)),
  textFile('Runtime/Resources/Spellwright/runtime.json', runtimeJson(world))
];
