import type { Pack } from '../model/pack';
import { projectFromText, projectToText } from '../model/page-text';
import type { Project, Settings } from '../model/project';
import type { Database, OwedVersion, VersionRow } from './database';

/** For each pack. The latest that came from outside is kept besides. */
const KEPT = 8;

/** The versions of a project's packs that someone else may have, kept to merge against. */
export class SharedVersions {
  private readonly owed = new Map<Pack, OwedVersion>();

  constructor(
    private readonly db: Database,
    private readonly project: string
  ) {}

  /** Returns its number. One that is `received` counts only while the settings list it, so that undo forgets it. */
  async add(pack: Pack, how: VersionRow['how']): Promise<number> {
    await this.settle();
    return this.db.transaction('rw', this.db.projects, this.db.versions, () => this.put(pack, { how }));
  }

  /** As `add`, for packs that are about to be saved as they are: an import need not wait for a second copy. */
  owe(packs: Pack[], how: VersionRow['how']): number[] {
    return packs.map((pack, index) => {
      // This runs ahead of the numbers that the database hands out.
      const number = Date.now() * 1000 + index;
      this.owed.set(pack, { pack: pack.header.id, how, number });
      return number;
    });
  }

  /** What to note in the commit of this project, so that a crash before `settle` loses nothing. */
  owedBy({ packs }: Project): OwedVersion[] {
    return [...this.owed].flatMap(([pack, version]) => (packs.get(version.pack) === pack ? version : []));
  }

  /** Takes over what `owedBy` said in an earlier visit. */
  resume({ packs }: Project, owed: OwedVersion[] = []): void {
    for (const version of owed) {
      const pack = packs.get(version.pack);
      if (pack) this.owed.set(pack, version);
    }
  }

  /** Writes what is owed. Without it a later merge asks about more differences and loses nothing, so it never fails. */
  async settle(): Promise<void> {
    const owed = [...this.owed];
    if (!owed.length) return;
    const { db } = this;
    const isOpen = ({ number }: OwedVersion) => !owed.some(([, paid]) => paid.number === number);
    await db
      .transaction('rw', db.projects, db.versions, async () => {
        if (!(await db.projects.update(this.project, (row) => void (row.owed = row.owed?.filter(isOpen))))) return;
        for (const [pack, version] of owed) await this.put(pack, version);
      })
      .then(
        () => owed.forEach(([pack]) => this.owed.delete(pack)),
        () => undefined
      );
  }

  /** The safest to merge against comes first: those from outside, newest first, then those sent, oldest first. */
  async list(pack: string, { received = [] }: Settings): Promise<Pack[]> {
    await this.settle();
    const rows = await this.of(pack).toArray();
    const outside = rows.filter(
      ({ number = -1, how }) => how === 'first' || (how === 'received' && received.includes(number))
    );
    return [...outside.reverse(), ...rows.filter(({ how }) => how === 'sent')].flatMap(({ text }) => [
      ...projectFromText(text).packs.values()
    ]);
  }

  private async put(pack: Pack, facts: Pick<VersionRow, 'how' | 'number'>): Promise<number> {
    const { id } = pack.header;
    const text = projectToText({ settings: { name: '', order: [id], home: id }, packs: new Map([[id, pack]]) });
    const { versions } = this.db;
    const number = await versions.put({ ...facts, project: this.project, pack: id, text });
    const numbers = await this.of(id).primaryKeys();
    const those = (how: VersionRow['how']) => versions.where({ project: this.project, pack: id, how }).primaryKeys();
    const [sent, first] = [await those('sent'), await those('first')];
    const received = (await this.db.projects.get(this.project))?.settings.received ?? [];
    const outside = numbers.findLast((each) => !sent.includes(each));
    // Imports that were undone, or cut off by a crash, must not push out the one that stands.
    const standing = numbers.findLast((each) => received.includes(each) || first.includes(each));
    await versions.bulkDelete(numbers.slice(0, -KEPT).filter((each) => each !== outside && each !== standing));
    return number;
  }

  private of(pack: string) {
    return this.db.versions.where('[project+pack]').equals([this.project, pack]);
  }
}
