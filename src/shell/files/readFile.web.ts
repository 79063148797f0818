import { download } from './download';
import type { FontFile } from './types';

/** A web bundler turns a required font into its URL, and no font is linked. */
export async function readFont(source: number | string): Promise<FontFile> {
  if (typeof source === 'string') return download(source);
  throw new Error('the bundler gave a number for it. Have it give the URL of a font file');
}
