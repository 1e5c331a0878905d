import { OtherKindError } from '../../files/file-error';
import type { InputFile } from '../input-file';

/** A game's folder may hold translations of its own, which name nothing in a project. */
export function checkOwnKeys(file: InputFile): void {
  if (!/["'](instances|classes|enums)\//.test(file.text))
    throw new OtherKindError('It holds translations, but not of texts that Spellwright exported.');
}
