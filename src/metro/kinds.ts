import { isHtmlFile } from './build/fileTypes';

/** What an import gives: a page from an `entry` or a `site`, a script from `text` or a `feature`, or compiled `filters`. */
export type Kind = 'entry' | 'site' | 'text' | 'feature' | 'filters';

export function kindOf(file: string): Kind | undefined {
  if (/\.webjs$/i.test(file)) return 'text';
  if (/\.filters(\.txt)?$/i.test(file)) return 'filters';
  // A package's HTML is an asset to it, and its `.page.js` means something else.
  if (/(^|[\\/])node_modules[\\/]/.test(file)) return undefined;
  if (/\.webjs\.tsx?$/i.test(file)) return 'feature';
  if (/\.page\.[jt]sx?$/i.test(file)) return 'entry';
  return isHtmlFile(file) ? 'site' : undefined;
}
