import { isUtf8 } from 'node:buffer';
import { buildError, lineAt } from './errors';

/** The encoding that a file's first bytes prove, if any. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Markup and code start with ASCII, half of whose bytes are zero in UTF-16.
  if (first && second === 0) return 'utf-16le';
  return first === 0 && second ? 'utf-16be' : undefined;
}

/** The encoding that a `charset` names. One that can be read as ASCII is not UTF-16. */
export function declaredEncoding(label: string, file: string): string {
  try {
    return new TextDecoder(label.trim()).encoding.replace(/^utf-16.*/, 'utf-8');
  } catch {
    throw buildError({ file }, `Its charset, "${label}", is unknown. Save it as UTF-8.`);
  }
}

/** A script or a style sheet. If it is not UTF-8 and does not say so, it is as its page is. */
export function decodeSource(bytes: Buffer, file: string, inherited = 'utf-8'): string {
  const [, label] = /^@charset\s+["']([^"']+)["']/i.exec(bytes.toString('latin1', 0, 64)) ?? [];
  const encoding =
    markedEncoding(bytes) ??
    (label ? declaredEncoding(label, file) : isUtf8(bytes) ? 'utf-8' : inherited);
  return decode(bytes, encoding, file).replace(/^@charset\s+\S+?;/i, '');
}

export function decode(bytes: Buffer, encoding: string, file: string): string {
  if (encoding === 'utf-8' && isUtf8(bytes)) return bytes.toString().replace(/^\ufeff+/, '');
  // Unless it streams, Node 22 reads windows-1252 as Latin-1, which has no € or curly quotes.
  const read = (decoder: InstanceType<typeof TextDecoder>): string =>
    decoder.decode(bytes, { stream: true }) + decoder.decode();
  try {
    return read(new TextDecoder(encoding, { fatal: true }));
  } catch {
    const text = read(new TextDecoder(encoding));
    throw buildError(
      { file, line: lineAt(text, text.indexOf('\ufffd')) },
      `This is not ${encoding}. Save the file as UTF-8, or name its encoding in the page's ` +
        '<meta charset>.',
    );
  }
}
