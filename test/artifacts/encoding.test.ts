import { expect, test } from 'vitest';
import { decode, encode } from '../../src/core/text/encoding';

const TEXT = 'Café “menu” costs 5 €\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', utf16(`\ufeff${TEXT}`)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['Windows-1252', Buffer.from('Caf\xe9 \x93menu\x94 costs 5 \x80\r\n', 'latin1')],
])('%s is read, and written back to the same bytes', (_, bytes) => {
  const { text, encoding } = decode(bytes);
  expect(text).toBe(TEXT);
  expect(Buffer.from(encode(text, encoding))).toEqual(bytes);
});

test('UTF-8 that is cut inside a character is still UTF-8', () => {
  expect(decode(Buffer.from('naïve €').subarray(0, -1))).toMatchObject({
    text: 'naïve \ufffd',
    encoding: { name: 'utf-8' },
  });
});

test('a character that the code page lacks is refused', () => {
  expect(encode('→', { name: 'windows-1252', bom: false })).toBeUndefined();
});

test('binary and UTF-32 are told apart from text', () => {
  expect(decode(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]))).toEqual({ fault: 'binary' });
  expect(decode(Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]))).toEqual({ fault: 'utf-32' });
});

test('a stray NUL leaves a text a text', () => {
  expect(decode(Buffer.from(`${TEXT}\0`)).text).toBe(`${TEXT}\0`);
});
