import { dirname } from 'node:path';
import type { Bundler } from '../build/Bundler';
import type { Snippet } from '../build/pageSources';

/** CSS with all that it refers to. Whatever its name, a file that is linked as a sheet is one. */
export async function bundleSheet(bundler: Bundler, sheet: string | Snippet): Promise<string> {
  const snippet =
    typeof sheet === 'string'
      ? { text: bundler.job.text(sheet), file: sheet, folder: dirname(sheet) }
      : sheet;
  const request = { entry: 'snippet:sheet.css', snippets: { 'sheet.css': snippet } };
  return (await bundler.bundle(request)).css;
}
