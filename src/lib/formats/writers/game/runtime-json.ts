import type { World } from '../../../model/resolve/world';
import { textFile } from '../../files/source-file';
import { runtimeData } from '../../runtime/runtime-data';
import type { Writer } from '../writer';

export const tableLines = (table: object): string =>
  Object.entries(table)
    .map(([id, value]) => `\n    ${JSON.stringify(id)}: ${JSON.stringify(value)}`)
    .join(',');

/** A line for each class and record, which keeps the file small and a change to it easy to find. */
export function runtimeJson(world: World): string {
  const { format, ...tables } = runtimeData(world);
  const parts = Object.entries(tables).map(([name, table]) => `  "${name}": {${tableLines(table)}\n  }`);
  return `{\n  "format": ${format},\n${parts.join(',\n')}\n}\n`;
}

export const write: Writer = ({ world, id }) => [textFile(`${id}.runtime.json`, runtimeJson(world))];
