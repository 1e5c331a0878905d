import { hashText, packOf } from '../../../model/data/ids';
import { withoutHistory } from '../../../model/data/pack';
import type { World } from '../../../model/resolve/world';
import { packText } from '../../pack/write-pack';
import { PACK_COPY } from './paths';
import { packFolders } from './records';

/** Leaves out carriage returns, which git adds on Windows. */
export const fileHash = (text: string): number => hashText(text.replaceAll('\r', ''));

/**
 * Each pack's file, from which an import gets what .tres files cannot say, such as classes, rules and inheritance. Its
 * `$godot` lists the export's packs in load order, and has a hash of each record's file to show if that was changed.
 */
export function packCopies(world: World, records: { id: string; text: string }[]): [path: string, text: string][] {
  const [folders, own] = [packFolders(world), world.packs.slice(1)];
  const packs = own.map(({ header }) => header.id);
  return own.map((pack, at) => {
    const isListed = (id: string) => packOf(id) === pack.header.id || (at === 0 && packOf(id) === 'core');
    const hashes = Object.fromEntries(records.flatMap(({ id, text }) => (isListed(id) ? [[id, fileHash(text)]] : [])));
    const header = { ...withoutHistory(pack.header), $godot: { packs, hashes } };
    return [`${folders.get(pack.header.id)}/${PACK_COPY}`, packText({ ...pack, header })];
  });
}
