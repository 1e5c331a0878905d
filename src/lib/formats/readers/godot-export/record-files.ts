import { groupBy } from '../../../model/change/change';
import { idFromName } from '../../../model/data/ids';
import type { JsonObject } from '../../../model/data/json';
import type { World } from '../../../model/resolve/world';
import { fileStem, folderAndName } from '../../files/source-file';
import { packFolders } from '../../writers/godot/records';

export interface ExportedFile {
  file: string;
  /** The record that it was exported for. A copy of that file says the same, and a new resource has none. */
  id?: string;
  resource: JsonObject;
  isAsExported: boolean;
}

/** "emberfall/fireball.tres", wherever the addon lies. */
const placeOf = (path: string) => folderAndName(path.normalize());

/** A new record goes into the pack whose folder it is in, or else the home pack. */
function packFor(world: World, file: string): string {
  const [folder] = placeOf(file).split('/');
  const found = [...packFolders(world)].slice(1).find(([, path]) => path === `records/${folder}`);
  return found?.[0] ?? world.project.settings.home;
}

/** Says which record each file stands for, though files may have been moved, copied or added in Godot. */
export class RecordFiles {
  /** A copy or a new resource has a new id. */
  readonly ids = new Map<ExportedFile, string>();
  /** The files of records that the export no longer has. */
  readonly leftOver: ExportedFile[] = [];
  private readonly byPlace: Map<string, string>;

  /** `exported` has the path that each record was written to. */
  constructor(world: World, exported: ReadonlyMap<string, string>, files: ExportedFile[]) {
    this.byPlace = new Map([...exported].map(([id, path]) => [placeOf(path), id]));
    const taken = new Set(exported.keys());
    function newId(file: string): string {
      const pack = packFor(world, file);
      const id = `${pack}:${idFromName(fileStem(file), (key) => taken.has(`${pack}:${key}`))}`;
      taken.add(id);
      return id;
    }
    for (const [id, group] of groupBy(files, (file) => file.id)) {
      const original = group.find(({ file }) => this.byPlace.get(placeOf(file)) === id) ?? group[0];
      for (const each of group) {
        if (id !== undefined && !exported.has(id)) this.leftOver.push(each);
        else this.ids.set(each, id !== undefined && each === original ? id : newId(each.file));
      }
    }
    for (const [{ file }, id] of this.ids) this.byPlace.set(placeOf(file), id);
  }

  /** The record that a `res://` path stands for. A file that was not imported gives an id that shows as a problem. */
  recordAt(path: string): string {
    const known = this.byPlace.get(placeOf(path));
    if (known) return known;
    const namesakes = [...this.byPlace].filter(([place]) => fileStem(place) === fileStem(path));
    return namesakes.length === 1 ? namesakes[0][1] : fileStem(path);
  }
}
