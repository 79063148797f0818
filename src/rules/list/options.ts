import { canonicalDomain, isWithin } from '../domains';
import type { ContentRuleTrigger, LoadType, ResourceType } from '../types';

/** What a filter with no type applies to: all but the page itself, and popups. */
export const SUBRESOURCES: readonly ResourceType[] = [
  'child-document',
  'image',
  'style-sheet',
  'script',
  'font',
  'svg-document',
  'media',
  'fetch',
  'websocket',
  'ping',
  'other',
];

const TYPES = new Map(
  Object.entries<ResourceType[]>({
    script: ['script'],
    image: ['image'],
    'stylesheet css': ['style-sheet'],
    font: ['font'],
    media: ['media'],
    'xmlhttprequest xhr': ['fetch'],
    'subdocument frame': ['child-document'],
    'document doc': ['top-document'],
    websocket: ['websocket'],
    'ping beacon': ['ping'],
    other: ['other'],
    popup: ['popup'],
    all: [...SUBRESOURCES, 'top-document', 'popup'],
    // A WebView has no plug-ins.
    'object object-subrequest': [],
  }).flatMap(([names, types]) => names.split(' ').map((name) => [name, types] as const)),
);
const FLAGS = new Map(
  Object.entries({
    'match-case': 'match-case',
    important: 'important',
    badfilter: 'badfilter',
    elemhide: 'elemhide',
    ehide: 'elemhide',
    generichide: 'generichide',
    ghide: 'generichide',
  }),
);

export interface Options {
  /** Absent if the filter names none. */
  types?: ResourceType[];
  loadType?: LoadType[];
  where: Pick<ContentRuleTrigger, 'ifDomain' | 'unlessDomain'>;
  flags: Set<string>;
}

/** It throws the reason for an option that it does not know, as to drop one would widen the rule. */
export function parseOptions(text: string): Options {
  const options: Options = { where: {}, flags: new Set() };
  let wanted: ResourceType[] | undefined;
  const unwanted: ResourceType[] = [];
  for (const option of text.split(',').map((it) => it.trim())) {
    const [, not, name = '', value] = /^(~?)([^=]*)(?:=(.*))?$/.exec(option.toLowerCase()) ?? [];
    const types = value === undefined && TYPES.get(name);
    const flag = value === undefined && !not && FLAGS.get(name);
    if (types && not) unwanted.push(...types, ...(name === 'ping' ? (['other'] as const) : []));
    else if (types) wanted = [...(wanted ?? []), ...types];
    else if (flag) options.flags.add(flag);
    else if (value === undefined && /^(third-party|3p|first-party|1p)$/.test(name)) {
      options.loadType = [/^(third|3)/.test(name) === !not ? 'third-party' : 'first-party'];
    } else if (value && !not && (name === 'domain' || name === 'from'))
      options.where = parseDomains(value.split('|'));
    else throw new Error(`the option "${not}${name}" is not supported`);
  }
  if (!wanted && unwanted.length === 0) return options;
  options.types = [...new Set(wanted ?? SUBRESOURCES)].filter((type) => !unwanted.includes(type));
  if (options.types.length === 0)
    throw new Error('it is for no type of request that a WebView makes');
  return options;
}

/** Those with `~` are exceptions. One that cannot be read is left out only if that narrows the rule. */
export function parseDomains(names: readonly string[]): Options['where'] {
  const [wanted, unwanted] = [[], []] as [string[], string[]];
  let unread: string | undefined;
  for (const name of names.map((it) => it.trim())) {
    const domain = canonicalDomain(name.replace(/^~/, ''));
    if (domain) (name.startsWith('~') ? unwanted : wanted).push(domain);
    else if (name.startsWith('~')) throw new Error(`"${name}" is not a domain`);
    else unread = name;
  }
  if (wanted.length === 0 && unread !== undefined) throw new Error(`"${unread}" is not a domain`);
  const starred = (list: string[]): string[] => list.map((domain) => `*${domain}`);
  if (wanted.length === 0) return { unlessDomain: starred(unwanted) };
  const whole = wanted.filter((domain) => !unwanted.some((other) => isWithin(other, domain)));
  if (whole.length > 0) return { ifDomain: starred(whole) };
  throw new Error('WebKit cannot leave out a part of a domain');
}
