import { isObject } from '../../model/data/json';
import { OtherKindError } from '../files/file-error';
import { asPackDocument } from '../pack/pack-file';
import type { Reader } from './reader';

export const reader: Reader = {
  read({ json }) {
    if (isObject(json) && !('format' in json || 'id' in json || 'instances' in json))
      throw new OtherKindError('It is not a Spellwright pack: it has no "format".');
    return { kind: 'pack', imported: { document: asPackDocument(json), notes: [] } };
  }
};
