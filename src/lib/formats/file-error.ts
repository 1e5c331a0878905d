/** A file that cannot be used. The message names the cause, and reads on from the file's name. */
export class FileError extends Error {}

export const FILE_LIMITS = { bytes: 200 * 2 ** 20, nesting: 256, unpackedBytes: 200 * 2 ** 20, cells: 20_000_000 };
