import { originOf } from '../url/origin';
import { withoutHash } from '../url/withoutHash';
import { isHtml, uriOf, type Source, type UriSource } from './source';

/** Where a view has got to since it loaded its source. */
export interface Whereabouts {
  /** Unknown until the first load event. */
  readonly url?: string;
  /** Whether the document on show is the source's inline HTML. */
  readonly inline: boolean;
}

export function startOf(source: Source): Whereabouts {
  return { inline: isHtml(source) };
}

/** @param requested The last URL that the view asked leave to load. `pushState` never asks. */
export function moveTo(
  source: Source,
  from: Whereabouts,
  url: string,
  requested: string | undefined,
): Whereabouts {
  // The platforms' names for a document with no URL.
  if (!url || /^(about|data):/.test(url)) return startOf(source);
  if (!isHtml(source)) return { url, inline: false };

  const { baseUrl = '' } = source;
  if (isSamePage(url, baseUrl)) return { url, inline: true };
  if (isSamePage(url, from.url ?? '')) return { url, inline: from.inline };
  return { url, inline: from.inline && url !== requested && isSameOrigin(url, baseUrl) };
}

/** The source that brings a new native view to the same place. */
export function resumeAt(source: Source, { url, inline }: Whereabouts): Source {
  if (!url) return typeof source === 'object' && !isHtml(source) ? asGet(source) : source;
  if (isHtml(source)) return inline ? { ...source, baseUrl: url } : { uri: url };
  // Headers often hold a token, which is for the source's origin alone.
  const keepsHeaders = typeof source === 'object' && isSameOrigin(url, uriOf(source) ?? '');
  return keepsHeaders ? asGet({ ...source, uri: url }) : { uri: url };
}

/** A POST may be a payment, so it is never sent twice. */
function asGet({ uri, headers }: UriSource): UriSource {
  return headers ? { uri, headers } : { uri };
}

export function isSamePage(a: string, b: string): boolean {
  // Engines add a slash to a bare host.
  const page = (url: string): string => withoutHash(url).replace(/^(\w+:\/\/[^/]+)\/$/, '$1');
  return page(a) === page(b);
}

export function isSameOrigin(a: string, b: string): boolean {
  const origin = originOf(a);
  return origin !== null && origin === originOf(b);
}
