import { projectOf } from '../../../model/change/project';
import { packOf } from '../../../model/data/ids';
import { asText, own, type JsonObject } from '../../../model/data/json';
import { packToDocument, recordsOf, type Pack, type PackDocument } from '../../../model/data/pack';
import { filledText } from '../../../model/description/finished';
import { placeholdersIn } from '../../../model/description/placeholders';
import { restorePlaceholders } from '../../../model/description/restore-placeholders';
import { Cursor } from '../../../model/editing/cursor';
import { Draft, Refusal, tryOut } from '../../../model/editing/draft';
import { setValue } from '../../../model/editing/values';
import { Writer } from '../../../model/editing/writer';
import { World } from '../../../model/resolve/world';
import { joinWords } from '../../../model/wording/words';
import type { Imported, ImportNote } from '../../files/imported';
import { exportedRecords } from '../../writers/godot/records';
import { ResourceFile, type Exported } from '../../writers/godot/resource';
import { RecordFiles, type ExportedFile } from './record-files';
import { parseRecord, RecordValues, wasRewritten } from './record-values';
import { isAlike, writeChanges } from './write-changes';

const textIn = (exported: Exported, id: string) => new ResourceFile(exported, id).text();

/** Works out what was changed in an export's .tres files, by exporting its packs again, and makes the same edits. */
class Edits {
  readonly draft: Draft;
  readonly notes: ImportNote[] = [];
  private readonly exported: Exported;
  private readonly values: RecordValues;
  private readonly files: RecordFiles;
  private readonly readValues = new Map<string, JsonObject>();

  constructor(
    private readonly world: World,
    files: ExportedFile[]
  ) {
    this.draft = new Draft(world);
    this.exported = exportedRecords(world);
    this.files = new RecordFiles(world, this.exported.files, files);
    this.values = new RecordValues(this.exported.layout, (path) => this.files.recordAt(path));
  }

  make(): void {
    for (const { file } of this.files.leftOver) this.note('Left out', file, 'It is left over from an earlier export.');
    const changed = [...this.files.ids].flatMap(([file, id]) => {
      if (file.isAsExported && file.id === id) return [];
      const now = this.attempt(file, () => this.read(file, id));
      return now ? [{ file, id, now }] : [];
    });
    // Variants go first, since an edit of a base would change the values that theirs are compared with.
    const depth = (id: string) => [...(this.draft.current.instance(id)?.stack() ?? [])].length;
    const depths = new Map(changed.map(({ id }) => [id, depth(id)]));
    for (const { file, id, now } of changed.toSorted((a, b) => Number(depths.get(b.id)) - Number(depths.get(a.id))))
      this.attempt(file, () => this.write(file, id, now));
    for (const { file, id, now } of changed) {
      const text = asText(now.description);
      if (text && wasRewritten(file.resource)) this.attempt(file, () => this.keepLive(file, id, text));
    }
    if (this.draft.current !== this.world) this.noteFollowers();
  }

  /** A file's values. Its record is added if it is new, so that others can refer to it. */
  private read(file: ExportedFile, id: string): JsonObject {
    const now = this.values.of(file.resource);
    const original = this.world.instance(file.id);
    if (original && original.cls.id !== now.$class) throw new Refusal('Its script was changed to another class.');
    if (id === file.id) return now;
    const writer = new Writer(this.draft, packOf(id));
    this.draft.set('instances', id, original ? writer.object(original) : { $class: writer.id(String(now.$class)) });
    return now;
  }

  private write(file: ExportedFile, id: string, now: JsonObject): void {
    const was = file.id === undefined ? {} : this.values.of(parseRecord(textIn(this.exported, file.id)));
    const cursor = Cursor.at(this.draft.current, { section: 'instances', id });
    if (cursor) writeChanges(this.draft, cursor, was, now);
    this.readValues.set(id, now);
  }

  /** Puts the placeholders back in a description that was rewritten, whether it has the old values or the new. */
  private keepLive(file: ExportedFile, id: string, text: string): void {
    const slot = Cursor.at(this.draft.current, { section: 'instances', id })?.slot('description');
    const original = this.world.instance(file.id);
    if (!slot || !original) return;
    const source = original.text('description') ?? '';
    const restored = restorePlaceholders(source, text, (placeholder) => [
      filledText(this.world, original, placeholder),
      filledText(slot.cursor.world, slot.cursor.entity, placeholder)
    ]);
    setValue(this.draft, slot, restored);
    if (source.trim() && placeholdersIn(source).every((name) => restored.includes(`{${name}}`))) return;
    const message = `Its description is now “${restored}”. Numbers written there stay as they are, in its variants too.`;
    this.note('Fixed text', this.draft.current.nameOf(id), message);
  }

  /** In Godot each file has values of its own. Here a variant follows its base. */
  private noteFollowers(): void {
    const edited = exportedRecords(this.draft.current);
    for (const id of this.exported.files.keys()) {
      const texts = [textIn(this.exported, id), textIn(edited, id)];
      if (texts[0] === texts[1]) continue;
      const [was, current] = texts.map((text) => this.values.of(parseRecord(text)));
      const read = this.readValues.get(id) ?? was;
      const followed = [...(this.world.instance(id)?.cls.fields.values() ?? [])].flatMap(({ id, name }) =>
        isAlike(own(was, id), own(read, id)) && !isAlike(own(was, id), own(current, id)) ? name : []
      );
      if (followed.length)
        this.note(
          'Changed with its base',
          this.draft.current.nameOf(id),
          `It inherits the new ${joinWords(followed)}.`
        );
    }
  }

  private attempt<T>({ file }: ExportedFile, work: () => T): T | undefined {
    const result = tryOut(this.world, work);
    return result instanceof Refusal ? void this.note('Left out', file, result.message) : result;
  }

  private note(heading: string, subject: string, message: string): void {
    this.notes.push({ heading, subject, message });
  }
}

/** The packs of an export, with what was changed in its files. A record whose file is missing stays as it is. */
export function withEdits(packs: PackDocument[], files: ExportedFile[]): Imported[] {
  const isUntouched =
    files.every((file) => file.isAsExported) && new Set(files.map(({ id }) => id)).size === files.length;
  if (isUntouched) return packs.map((pack) => ({ document: pack, exported: pack, notes: [] }));
  const project = projectOf('', packs);
  // The last pack may be a mod or a translation, with which a change to a built-in record would be turned off.
  const home = (packs.find((pack) => recordsOf(pack, 'instances').length) ?? packs[0]).id;
  const edits = new Edits(new World({ ...project, settings: { ...project.settings, home } }), files);
  edits.make();
  return packs.map((pack, at) => ({
    document: packToDocument(edits.draft.current.project.packs.get(pack.id) as Pack),
    exported: pack,
    notes: at ? [] : edits.notes
  }));
}
