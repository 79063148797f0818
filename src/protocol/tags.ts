/**
 * A value that JSON lacks crosses as an array that starts with a tag: `["~Date", 0]`.
 * Plain JSON crosses as itself. A Map or Set takes one level, as Hermes limits JSON's depth.
 */
export function isTag(first: unknown): first is string {
  return typeof first === 'string' && first[0] === '~';
}

/** The classes that cross as their bytes, by name. */
export const BINARY = /^(ArrayBuffer|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
