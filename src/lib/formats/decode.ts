import { FILE_LIMITS, FileError } from './file-error';

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 still shows in the empty half of its first character.
  if (first !== 0 && second === 0) return 'utf-16le';
  return first === 0 && second > 0 ? 'utf-16be' : undefined;
}

export function checkSize(bytes: number): void {
  if (bytes > FILE_LIMITS.bytes)
    throw new FileError(`It is larger than the limit of ${FILE_LIMITS.bytes / 2 ** 20} MB.`);
}

export function decodeText(bytes: Uint8Array): string {
  checkSize(bytes.length);
  try {
    return new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new FileError('It is not text in UTF-8 or UTF-16.');
  }
}
