import { groupBy } from '../../../model/change/change';
import { bareId, packOf } from '../../../model/data/ids';
import type { World } from '../../../model/resolve/world';
import { instanceIds } from '../../../model/scope/plain';
import { languagesOf } from '../../../model/translation/stored';
import { runtimeData } from '../../runtime/runtime-data';
import { gameRows, type GameRow } from '../../strings/rows';
import { Layout } from './layout';
import { loadedBefore } from './load-order';
import { dropMisfits } from './misfits';
import { FileNames } from './names';
import type { Exported } from './resource';
import { noteTexts } from './texts';

/** A folder for each pack, so that a record in one never moves the file of another, which scenes may refer to. */
export function packFolders(world: World): Map<string, string> {
  const folders = new FileNames();
  return new Map(world.packs.map(({ header: { id } }) => [id, `records/${folders.claim(id)}`]));
}

function recordFiles(world: World): Map<string, string> {
  const folders = packFolders(world);
  return new Map(
    [...groupBy(instanceIds(world), packOf)].flatMap(([pack, members]) => {
      const names = new FileNames();
      return members.map((id) => [id, `${folders.get(pack)}/${names.claim(bareId(id))}.tres`]);
    })
  );
}

/** All that the records' files are written from. */
export function exportedRecords(world: World): Exported {
  const data = runtimeData(world);
  const rows = languagesOf(world).length ? gameRows(world) : new Map<string, GameRow>();
  for (const [id, values] of Object.entries(data.records)) {
    noteTexts(world, id, values, rows);
    dropMisfits(data, values);
  }
  return { data, layout: new Layout(world.schema), files: recordFiles(world), before: loadedBefore(data) };
}
