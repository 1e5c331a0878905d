/** A file in memory, as it was read or is to be written. */
export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

export const textFile = (name: string, text: string): SourceFile => ({ name, bytes: new TextEncoder().encode(text) });

/** "spells" for "data/spells.csv". */
export const fileStem = (file: string): string => file.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[^.]*$/, '');

/** "data/spells.csv" for "game/data/spells.csv". */
export const folderAndName = (file: string): string => file.split(/[\\/]/).slice(-2).join('/');
