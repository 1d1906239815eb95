import { unzipSync } from "fflate";
import { once } from "../../core/base/once";
import { FileError, LIMITS, MEGABYTE } from "../sheet";

/** The text of each XML part, by its path in lower case. */
export type Parts = ReadonlyMap<string, string>;

const MAX_PARTS = 10_000;
const IS_XML = /\.(xml|rels)$/i;
const DIRECTORY_ENTRY = { signature: 0x02014b50, checksumAt: 16, length: 46 };

const crcTable = once(() =>
  Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
    return byte;
  }),
);

function crc32(bytes: Uint8Array): number {
  const table = crcTable();
  let crc = -1;
  for (const byte of bytes) crc = (crc >>> 8) ^ (table[(crc ^ byte) & 0xff] as number);
  return ~crc;
}

/** The checksums in the archive's directory, which stands at its end. fflate neither checks nor gives them. */
function statedChecksums(bytes: Uint8Array, count: number): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const checksums: number[] = [];
  for (let at = bytes.length - DIRECTORY_ENTRY.length; at >= 0 && checksums.length < count; at--) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY.signature)
      checksums.push(view.getInt32(at + DIRECTORY_ENTRY.checksumAt, true));
  }
  return checksums;
}

function decode(bytes: Uint8Array): string {
  const utf16 = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0] ?? 0];
  return new TextDecoder(utf16 ?? "utf-8").decode(bytes);
}

/** A workbook's XML parts, unpacked within their stated sizes and held against their checksums. */
export function unpack(bytes: Uint8Array, file: string): Parts {
  let [count, size] = [0, 0];
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (++count > MAX_PARTS) throw new Error("The archive has too many parts");
      if (!IS_XML.test(name)) return false;
      if ((size += originalSize) <= LIMITS.unpackedBytes) return true;
      throw new FileError(
        `${file} unpacks to over ${LIMITS.unpackedBytes / MEGABYTE} MB. Save the list alone in a new workbook, or as .csv.`,
      );
    },
  });
  const checksums = new Set(statedChecksums(bytes, count));
  return new Map(
    Object.entries(parts).map(([name, part]) => {
      if (!checksums.has(crc32(part))) throw new Error(`${name} fails its checksum`);
      return [name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), decode(part)];
    }),
  );
}
