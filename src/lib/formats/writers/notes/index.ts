import { textFile } from '../../files/source-file';
import type { Writer } from '../writer';
import { notesText } from './document';

export const write: Writer = ({ id, options }) => {
  const { notes, markup = 'markdown' } = options ?? {};
  if (!notes) throw new Error('Patch notes need an older version to compare with.');
  return [textFile(`${id}-notes.${markup === 'html' ? 'html' : 'md'}`, notesText(notes, markup))];
};
