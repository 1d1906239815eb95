import { FileError } from "./sheet";

const SAMPLE_BYTES = 2000;
/** Most binary formats have a zero this near their start. */
const SIGNATURE_BYTES = 32;

const notATable = (file: string): Error =>
  new FileError(`${file} is neither a .csv nor an .xlsx file. Save it from Excel as one of those.`);

/** Text in Latin letters has a zero in every other byte. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > sample.length / 4) return "utf-16le";
  return zerosAt(0) > sample.length / 4 ? "utf-16be" : undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decoderFor(encoding: string, control: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new FileError(`${control} "${encoding}" is not known. Use a name such as windows-1250 or shift_jis.`);
  }
}

const lineAt = (text: string, index: number): number => text.slice(0, index).split("\n").length;

/** Text in a code page is seldom valid UTF-8 by chance, so where most of it is, the rest is damage. */
function refuseBrokenUtf8(bytes: Uint8Array, file: string, control: string): void {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  const others = text.replace(/\p{ASCII}+/gu, "");
  const valid = others.replaceAll("\ufffd", "").length;
  if (!text.startsWith("\ufeff") && 2 * valid < others.length) return;
  throw new FileError(
    `${file} line ${lineAt(text, text.indexOf("\ufffd"))} has a character that is not UTF-8, as the rest is. Retype it, or name the file's code page with ${control}.`,
  );
}

/** Unicode where the bytes show it; otherwise `codePage` or, with a warning, Western European Windows. `control` names where the user sets it. */
export function decodeText(
  bytes: Uint8Array,
  file: string,
  codePage: string | undefined,
  control: string,
): { text: string; warning?: string } {
  const known = utf16Order(bytes) ?? (isUtf8(bytes) ? "utf-8" : codePage);
  if (!known?.startsWith("utf-16") && bytes.subarray(0, SIGNATURE_BYTES).includes(0)) throw notATable(file);
  if (!known) refuseBrokenUtf8(bytes, file, control);
  const decoder = decoderFor(known ?? "windows-1252", control);
  let text: string;
  try {
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1, and loses € and ”.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new FileError(`${file} is damaged: it is not valid ${decoder.encoding} text. Save it again as CSV UTF-8.`);
  }
  const nul = text.indexOf("\0");
  if (nul >= 0)
    throw new FileError(`${file} is damaged: line ${lineAt(text, nul)} has a NUL character. Save it again as CSV.`);
  if (/^\s*(%PDF|<)/.test(text)) throw notATable(file);
  if (known) return { text };
  return {
    text,
    warning: `${file} is not Unicode, and is read as windows-1252. For another code page, use ${control}.`,
  };
}
