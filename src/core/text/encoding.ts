export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
}

export const UTF8: Encoding = { name: 'utf-8', bom: false };

export type Decoded = { text: string; encoding: Encoding } | { fault: 'binary' | 'utf-32' };

// Bytes 0x80 to 0x9F. Some Node versions decode this code page as Latin-1, so TextDecoder cannot be used for it.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const utf8 = new TextDecoder();

/** Reads a file as people save it. The text has no byte-order mark. */
export function decode(bytes: Uint8Array): Decoded {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) return { fault: 'utf-32' };

  const marked = startsWith(0xff, 0xfe) ? 'utf-16le' : startsWith(0xfe, 0xff) ? 'utf-16be' : undefined;
  const hasZeros = bytes.includes(0);
  const wide = marked ?? (hasZeros ? unmarkedUtf16(bytes) : undefined);
  if (wide) {
    const text = new TextDecoder(wide).decode(bytes);
    return text.includes('\0\0') ? { fault: 'binary' } : { text, encoding: { name: wide, bom: marked !== undefined } };
  }
  if (hasZeros && isBinary(bytes)) return { fault: 'binary' };

  const text = utf8.decode(bytes);
  const bom = startsWith(0xef, 0xbb, 0xbf);
  if (bom || !text.includes('\ufffd') || isMostlyUtf8(text, bytes)) return { text, encoding: { name: 'utf-8', bom } };
  let legacy = '';
  for (const byte of bytes) legacy += WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  return { text: legacy, encoding: { name: 'windows-1252', bom: false } };
}

/** A stray NUL does not make a text binary; many control bytes do. */
function isBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 8192);
  return sample.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length > sample.length / 20;
}

/** A file that was cut inside a character, or that holds a real U+FFFD, is still UTF-8. */
function isMostlyUtf8(text: string, bytes: Uint8Array): boolean {
  const broken = text.split('\ufffd').length - 1;
  const sound = text.replace(/[\0-\x7f\ufffd]+/g, '').length;
  return sound >= broken || new TextEncoder().encode(text).length === bytes.length;
}

function unmarkedUtf16(bytes: Uint8Array): Encoding['name'] | undefined {
  const sample = bytes.subarray(0, 512);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / (sample.length / 2);
  if (zerosAt(1) > 0.6 && zerosAt(0) < 0.1) return 'utf-16le';
  if (zerosAt(0) > 0.6 && zerosAt(1) < 0.1) return 'utf-16be';
  return undefined;
}

/** The inverse of `decode`. Undefined when the encoding lacks one of the text's characters. */
export function encode(text: string, { name, bom }: Encoding): Uint8Array | undefined {
  const marked = bom ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(marked);
  if (name === 'windows-1252') {
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) {
      const special = WINDOWS_1252.indexOf(text[index]!);
      const unit = text.charCodeAt(index);
      if (special < 0 && (unit > 0xff || (unit >= 0x80 && unit < 0xa0))) return undefined;
      bytes[index] = special < 0 ? unit : 0x80 + special;
    }
    return bytes;
  }
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++)
    view.setUint16(index * 2, marked.charCodeAt(index), name === 'utf-16le');
  return new Uint8Array(view.buffer);
}
