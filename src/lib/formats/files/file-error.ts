/** A file that cannot be used. The message names the cause, and reads on from the file's name. */
export class FileError extends Error {}

/** A sound file of a kind that is not imported. Found in a folder, it is passed over with a warning. */
export class OtherKindError extends FileError {}

/** Size alone does not bound memory: "{}," is three bytes in a file, and hundreds once it is an object of a class. */
export const FILE_LIMITS = {
  bytes: 100 * 2 ** 20,
  nesting: 256,
  values: 5_000_000,
  objects: 600_000,
  records: 250_000,
  rows: 250_000,
  columns: 2000,
  cells: 3_000_000,
  sheets: 10_000,
  'cells in a workbook': 10_000_000,
  characters: 100_000_000,
  'keys and values in YAML': 350_000,
  'characters in a quoted cell': 4_000_000
};

export function checkCount(kind: Exclude<keyof typeof FILE_LIMITS, 'bytes' | 'nesting'>, count: number): void {
  if (count > FILE_LIMITS[kind])
    throw new FileError(`It has more than the limit of ${FILE_LIMITS[kind].toLocaleString('en')} ${kind}.`);
}

export function checkNesting(depth: number): void {
  if (depth > FILE_LIMITS.nesting)
    throw new FileError(`It nests deeper than the limit of ${FILE_LIMITS.nesting} levels.`);
}
