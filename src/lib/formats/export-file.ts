import type { PackHeader } from '../model/data/pack';
import type { World } from '../model/resolve/world';
import type { SourceFile } from './files/source-file';
import { asOneFile } from './files/zip';
import { WRITERS, type ExportFormat } from './writers';
import type { ExportOptions, ExportRequest } from './writers/writer';

export async function exportFiles(format: ExportFormat, request: ExportRequest): Promise<SourceFile[]> {
  if (!request.world.project.packs.has(request.id)) throw new Error('That pack is no longer in the project.');
  return (await WRITERS[format].load()).write(request);
}

/** One file to download: a zip archive, if the format writes several. */
export const exportFile = async (
  world: World,
  id: string,
  format: ExportFormat,
  stamped: PackHeader[] = [],
  options?: ExportOptions
): Promise<SourceFile> => asOneFile(`${id}-${format}.zip`, await exportFiles(format, { world, id, stamped, options }));
