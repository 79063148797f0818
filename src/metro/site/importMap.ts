import { buildError, type Place } from '../build/errors';

/** Gives the URL that a `<script type="importmap">` has for a specifier: remote, or from the page. */
export function readImportMap(
  json: string,
  place: Place,
): (specifier: string) => string | undefined {
  let entries: [string, unknown][];
  try {
    entries = Object.entries((JSON.parse(json) as { imports?: object }).imports ?? {});
  } catch (error) {
    throw buildError(place, `The import map cannot be read: ${(error as Error).message}`);
  }
  entries.sort(([a], [b]) => b.length - a.length);
  return (specifier) => {
    const covers = (name: string): boolean =>
      name.endsWith('/') ? specifier.startsWith(name) : specifier === name;
    const [name = '', url] = entries.find(([it]) => covers(it)) ?? [];
    return typeof url === 'string' ? url + specifier.slice(name.length) : undefined;
  };
}
