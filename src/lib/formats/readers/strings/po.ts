import { checkCount, FileError } from '../../files/file-error';
import { stampIn } from '../../strings/strings-file';
import type { Reader } from '../reader';
import { checkOwnKeys } from './own-keys';

// gettext-parser needs Node's streams and buffers, which a browser's worker does not have.

interface Message {
  comments: string;
  isFuzzy: boolean;
  fields: Map<string, string>;
}

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[\d{1,2}\])?)\s*(?=")/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', a: '\x07', b: '\b', f: '\f', v: '\v' };

/** The text of a line's strings, or nothing if it holds anything else. */
function unquoted(line: string): string | undefined {
  let [text, isOpen, from] = ['', false, 0];
  for (const { 0: token, index } of line.matchAll(/"|\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|[^])/g)) {
    const between = line.slice(from, index);
    if (!isOpen && (between.trim() || token !== '"')) return undefined;
    if (isOpen) text += between;
    from = index + token.length;
    if (token === '"') isOpen = !isOpen;
    else if (/^\\([0-7]|x.)/.test(token))
      text += String.fromCharCode(token[1] === 'x' ? parseInt(token.slice(2), 16) : parseInt(token.slice(1), 8));
    else text += ESCAPES[token[1]] ?? token[1];
  }
  return isOpen || line.slice(from).trim() ? undefined : text;
}

function messagesIn(text: string): Message[] {
  const messages: Message[] = [];
  const fresh = (): Message => ({ comments: '', isFuzzy: false, fields: new Map() });
  let [message, field, number] = [fresh(), '', 0];
  const fault = (why: string) => new FileError(`On line ${number}, ${why}.`);
  function end() {
    if (!field.startsWith('msgstr')) throw fault('a message ends with no msgstr');
    checkCount('rows', messages.push(message));
    [message, field] = [fresh(), ''];
  }
  for (const [whole] of text.matchAll(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g)) {
    checkCount('values', ++number);
    const line = whole.trim();
    if (!line) continue;
    const [start = '', keyword = ''] = KEYWORD.exec(line) ?? [];
    if (field.startsWith('msgstr') && (line.startsWith('#') || keyword === 'msgctxt' || keyword === 'msgid')) end();
    // The flags before an obsolete message are its own.
    if (line.startsWith('#~')) [message.comments, message.isFuzzy] = ['', false];
    else if (line.startsWith('#,')) message.isFuzzy ||= /\bfuzzy\b/.test(line);
    else if (line.startsWith('#')) message.comments += line.includes('spellwright:') ? line : '';
    else {
      const piece = unquoted(line.slice(start.length));
      if (piece === undefined || !(keyword || field))
        throw fault('there is neither a comment nor a text in closed quotes');
      if (message.fields.has(keyword)) throw fault(`a message has a second ${keyword}`);
      field = keyword || field;
      message.fields.set(field, (message.fields.get(field) ?? '') + piece);
    }
  }
  if (field) end();
  return messages;
}

export const reader: Reader = {
  read(file) {
    checkOwnKeys(file);
    const messages = messagesIn(file.text);
    const isHeader = ({ fields }: Message) => fields.get('msgid') === '' && !fields.has('msgctxt');
    const header = messages.find(isHeader)?.fields.get('msgstr') ?? '';
    const named = /^[a-z]{2,3}([-_][A-Za-z\d]{2,4})*$/.test(file.stem) ? file.stem : '';
    const language = /^Language:(.*)$/m.exec(header)?.[1].trim() || named;
    const entries = messages
      .filter((message) => !isHeader(message))
      .map(({ fields, comments, isFuzzy }) => ({
        key: fields.get('msgctxt') ?? fields.get('msgid') ?? '',
        language,
        source: fields.get('msgid'),
        text: fields.get('msgstr') ?? fields.get('msgstr[0]') ?? '',
        needsReview: isFuzzy,
        stamp: stampIn(comments, language)
      }));
    if (!language && entries.some(({ text }) => text))
      throw new FileError(
        'It does not say which language it is in. Set Language in its header, or name it like fr.po.'
      );
    return { kind: 'strings', file: file.name, isFinished: false, entries: language ? entries : [] };
  }
};
