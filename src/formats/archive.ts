import { unzipSync, zipSync } from 'fflate';
import { checkLimit } from './limits';
import type { InputFile } from './input-error';

export const isZip = ({ bytes }: InputFile) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;

/** With a fixed date, so that the same files give the same bytes. */
export const zip = (files: Record<string, Uint8Array>) => zipSync(files, { mtime: new Date(2000, 0, 1) });

/** What has been unpacked so far, for archives inside archives. */
export interface Unpacked {
  bytes: number;
  entries: number;
}

/** A zip's files, within the limits. Throws a plain error if it is damaged. */
export function unzip(
  { name, bytes }: InputFile,
  sum: Unpacked = { bytes: 0, entries: 0 },
): Record<string, Uint8Array> {
  unzipSync(bytes, {
    filter({ originalSize }) {
      checkLimit(name, 'unzippedMegabytes', (sum.bytes += originalSize) / 1e6);
      checkLimit(name, 'zipEntries', ++sum.entries);
      return false;
    },
  });
  const entries = unzipSync(bytes, { filter: (entry) => !entry.name.endsWith('/') });
  // The library checks no checksum, and a flipped bit would be a wrong level.
  const listed = listedChecksums(bytes);
  for (const [path, content] of Object.entries(entries))
    if (!listed.has(crc32(content))) throw new Error(`CRC: ${path}`);
  return entries;
}

function listedChecksums(bytes: Uint8Array): Set<number> {
  const DIRECTORY_ENTRY = 0x02014b50;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const found = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1))
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) found.add(view.getInt32(at + 16, true));
  return found;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}
