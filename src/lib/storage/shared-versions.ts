import type { Pack } from '../model/pack';
import { projectFromText, projectToText } from '../model/page-text';
import type { Settings } from '../model/project';
import type { Database, VersionRow } from './database';

/** For each pack. The latest that came from outside is kept besides. */
const KEPT = 8;

/** The versions of a project's packs that someone else may have, kept to merge against. */
export class SharedVersions {
  constructor(
    private readonly db: Database,
    private readonly project: string
  ) {}

  /** Returns its number. One that is `received` counts only while the settings list it, so that undo forgets it. */
  add(pack: Pack, how: VersionRow['how']): Promise<number> {
    const { id } = pack.header;
    const text = projectToText({ settings: { name: '', order: [id], home: id }, packs: new Map([[id, pack]]) });
    const { versions } = this.db;
    return this.db.transaction('rw', versions, async () => {
      const number = await versions.add({ project: this.project, pack: id, how, text });
      const numbers = await this.of(id).primaryKeys();
      const sent = await versions.where({ project: this.project, pack: id, how: 'sent' }).primaryKeys();
      const outside = numbers.findLast((each) => !sent.includes(each));
      await versions.bulkDelete(numbers.slice(0, -KEPT).filter((each) => each !== outside));
      return number;
    });
  }

  /** The safest to merge against comes first: those from outside, newest first, then those sent, oldest first. */
  async list(pack: string, { received = [] }: Settings): Promise<Pack[]> {
    const rows = await this.of(pack).toArray();
    const outside = rows.filter(
      ({ number = -1, how }) => how === 'first' || (how === 'received' && received.includes(number))
    );
    return [...outside.reverse(), ...rows.filter(({ how }) => how === 'sent')].flatMap(({ text }) => [
      ...projectFromText(text).packs.values()
    ]);
  }

  private of(pack: string) {
    return this.db.versions.where('[project+pack]').equals([this.project, pack]);
  }
}
