import { Inflate, strFromU8 } from 'fflate';
import { decode } from './decode';
import { FILE_LIMITS, FileError } from './file-error';

/** Small enough that one step cannot unpack to much more than a limit. */
const STEP_BYTES = 4096;

export function checkUnpacked(size: number, limit = FILE_LIMITS.bytes): void {
  if (size > limit) throw new FileError(`It unpacks to more than the limit of ${limit / 2 ** 20} MB.`);
}

/** Inflates a little at a time, so that `take` can throw to stop it. */
export function inflateInSteps(bytes: Uint8Array, take: (chunk: Uint8Array, last: boolean) => void): void {
  const inflate = new Inflate(take);
  for (let at = 0; at < bytes.length; at += STEP_BYTES)
    inflate.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function checksum(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

interface Entry {
  name: string;
  method: number;
  crc: number;
  size: number;
  packed: Uint8Array;
}

const [END, END_64, ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
const [STORED, DEFLATED] = [0, 8];

/** macOS writes names in UTF-8 without saying so, with accents apart from their letters. Windows uses its code page. */
function nameOf(bytes: Uint8Array): string {
  try {
    return decode(bytes).text.normalize().replaceAll('\\', '/');
  } catch {
    return strFromU8(bytes, true);
  }
}

/** The directory of a zip file, with or without the Zip64 extensions. The offsets are those of PKWARE's format. */
function* entriesOf(bytes: Uint8Array): Generator<Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (end >= 0 && u32(end) !== END) end--;
  if (end < 0) throw new Error('its list of files is missing');
  const wide = end >= 20 && u32(end - 20) === END_64 ? u64(end - 12) : undefined;
  let [count, at] = wide === undefined ? [u16(end + 10), u32(end + 16)] : [u64(wide + 32), u64(wide + 48)];
  for (; count > 0; count--) {
    if (u32(at) !== ENTRY) throw new Error('its list of files cannot be read');
    const name = nameOf(bytes.subarray(at + 46, at + 46 + u16(at + 28)));
    let extra = at + 46 + u16(at + 28);
    const extrasEnd = extra + u16(at + 30);
    while (extra + 4 <= extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let next = extra - 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      u32(at + field) === 0xffffffff ? u64((next += 8)) : u32(at + field)
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    yield { name, method: u16(at + 10), crc: u32(at + 16), size, packed: bytes.subarray(start, start + packedSize) };
    at = extrasEnd + u16(at + 32);
  }
}

/**
 * The wanted files of a zip archive, by path. fflate's own reader trusts the sizes in the directory, and silently cuts
 * short a file that is larger. Throws a FileError past the limit, and any other error for damage.
 */
export function unpackZip(bytes: Uint8Array, isWanted: (path: string) => boolean): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let total = 0;
  for (const { name, method, crc, size, packed } of entriesOf(bytes)) {
    if (!isWanted(name)) continue;
    checkUnpacked(total + size);
    const file = new Uint8Array(size);
    let length = 0;
    const take = (chunk: Uint8Array) => {
      if (length + chunk.length <= size) file.set(chunk, length);
      checkUnpacked(total + (length += chunk.length));
    };
    if (method === DEFLATED) inflateInSteps(packed, take);
    else if (method === STORED) take(packed);
    if (length !== size || checksum(file) !== crc) throw new Error(`${name} does not match its checksum`);
    // Entries may share their bytes, so reading them counts even where little comes out.
    total += Math.max(size, packed.length);
    files.set(name, file);
  }
  return files;
}
