import { workbookTables } from '../sheets/workbook/write';
import type { Writer } from './writer';
import { writeWorkbook } from './xlsx';

export const write: Writer = async ({ world, id }) => [
  { name: `${id}.xlsx`, bytes: await writeWorkbook(workbookTables(world, id)) }
];
