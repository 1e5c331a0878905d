import { checkCount, FileError } from '../../files/file-error';
import { stampIn, type StringEntry } from '../../strings/strings-file';
import type { Reader } from '../reader';
import { visitXml, type Attributes } from '../workbook/xml';
import { checkOwnKeys } from './own-keys';

// Version 1.2 has trans-unit > source, target. Version 2 has unit > segment > source, target.

const UNITS = ['trans-unit', 'unit'];
const SEGMENTS = ['trans-unit', 'segment', 'ignorable'];

const damaged = (why: string) => new FileError(`It is damaged, or was cut short (${why}).`);

interface Unit {
  key: string;
  source: string;
  text: string;
  notes: string;
  state: string;
  /** A segment of it has no translation. */
  isPartial: boolean;
  /** In version 2, the text that each inline code stands for. */
  data: Map<string, string>;
}

/** What an inline element stands for. A translator's tool may have made one of a placeholder, or a `pc` of <b>…</b>. */
function inlineText(name: string, attributes: Attributes, { data }: Unit, side = 'Start'): string {
  if (name === 'cp') {
    const code = parseInt(attributes.hex ?? '', 16);
    return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '';
  }
  if (['x', 'bx', 'ex'].includes(name)) return attributes['equiv-text'] ?? '';
  const code = (key: string) => attributes[key + (name === 'pc' ? side : '')];
  return data.get(code('dataRef') ?? '') ?? code('disp') ?? code('equiv') ?? '';
}

export const reader: Reader = {
  read(file) {
    checkOwnKeys(file);
    const entries: StringEntry[] = [];
    let [language, dataId, depth, insideAt] = ['', '', 0, 0];
    const closings: string[] = [];
    let unit: Unit | undefined;
    let inside: 'source' | 'target' | undefined;
    let segment = { source: '', target: '' };

    function endUnit({ key, source, text, notes, state, isPartial }: Unit) {
      // Some tools fill an untranslated target with the source.
      const isCopy = text === source && /^(new|needs-translation|initial)$/.test(state);
      const needsReview = isPartial || /^needs-(review|adaptation|l10n)/.test(state);
      const entry = { key, language, source, text: isCopy ? '' : text, needsReview, stamp: stampIn(notes, language) };
      if (!language && entry.text.trim())
        throw new FileError('It does not say which language it is in. Set its target language.');
      if (language) checkCount('rows', entries.push(entry));
    }

    const visitor: Parameters<typeof visitXml>[1] = {
      open(name, attributes, parent = '') {
        depth++;
        if (name === 'xliff' || name === 'file')
          language = attributes.trgLang ?? attributes['target-language'] ?? language;
        else if (UNITS.includes(name)) {
          const names = [attributes.resname, attributes.name, attributes.id];
          const key = names.find((each) => each?.includes('/')) ?? names.find(Boolean) ?? '';
          unit = { key, source: '', text: '', notes: '', state: '', isPartial: false, data: new Map() };
        } else if (unit && inside) {
          segment[inside] += inlineText(name, attributes, unit);
          if (name === 'pc') closings.push(inlineText(name, attributes, unit, 'End'));
        } else if (name === 'data') dataId = attributes.id ?? '';
        else if (unit && SEGMENTS.includes(parent) && (name === 'source' || name === 'target')) {
          [inside, insideAt] = [name, depth];
          unit.state = attributes.state ?? unit.state;
        } else if (unit && name === 'segment') unit.state = attributes.state ?? unit.state;
      },
      text(text, parent) {
        if (inside) segment[inside] += text;
        else if (unit && parent === 'note') unit.notes += text;
        else if (unit && parent === 'data') unit.data.set(dataId, (unit.data.get(dataId) ?? '') + text);
      },
      close(name) {
        if (inside && name === 'pc') segment[inside] += closings.pop() ?? '';
        if (depth-- === insideAt) [inside, insideAt] = [undefined, 0];
        if (unit && SEGMENTS.includes(name)) {
          unit.source += segment.source;
          unit.text += segment.target || (name === 'ignorable' ? segment.source : '');
          unit.isPartial ||= name === 'segment' && !segment.target;
          segment = { source: '', target: '' };
        }
        if (!unit || !UNITS.includes(name)) return;
        endUnit(unit);
        unit = undefined;
      }
    };
    visitXml(new TextEncoder().encode(file.text), visitor, damaged);
    return { kind: 'strings', file: file.name, isFinished: false, entries };
  }
};
