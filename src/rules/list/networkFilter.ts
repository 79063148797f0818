import { canonicalDomain } from '../domains';
import { escapeLiteral, HOST_START } from '../pattern/terms';
import { domainFilter } from '../presets';
import type { ContentRule, ContentRuleTrigger } from '../types';
import { parseOptions, SUBRESOURCES, type Options } from './options';

/** Where a rule goes in the list. An exception cancels all that is in an earlier section. */
export const SECTIONS = [
  'genericHiding',
  'genericHidingOff',
  'hiding',
  'hidingOff',
  'block',
  'allow',
  'important',
  'allowPage',
] as const;
export type Section = (typeof SECTIONS)[number];

const SEPARATOR = '[^a-z0-9_.%-]';
const CASED_SEPARATOR = '[^a-zA-Z0-9_.%-]';

export function hostRule(domain: string): ContentRule {
  return {
    trigger: { urlFilter: `${HOST_START}${escapeLiteral(domain)}[:/]` },
    action: { type: 'block' },
  };
}

/** Converts a line of Adblock Plus syntax. It throws the reason if it cannot. */
export function networkFilter(line: string): [Section, ContentRule][] {
  const isException = line.startsWith('@@');
  const filter = isException ? line.slice(2) : line;
  const dollar = /^\/.*\/$/.test(filter) ? -1 : filter.search(/\$\s*~?[\w-]+\s*($|[,=])/);
  const pattern = dollar < 0 ? filter : filter.slice(0, dollar);
  const options: Options =
    dollar < 0 ? { where: {}, flags: new Set() } : parseOptions(filter.slice(dollar + 1));
  const { types, loadType, where, flags } = options;
  if (/\s/.test(pattern)) throw new Error('a URL has no spaces');
  if (dollar < 0 && /^[|*^]*$/.test(pattern)) throw new Error('it would match every request');

  const isCased = flags.has('match-case');
  const host = canonicalDomain(/^\|\|([^*^/|]+)\^$/.exec(pattern)?.[1]);
  const urlFilter = host
    ? isException
      ? domainFilter(host)
      : hostRule(host).trigger.urlFilter
    : regexOf(pattern, isCased);
  const trigger: ContentRuleTrigger = {
    urlFilter,
    ...(isCased && { urlFilterIsCaseSensitive: true }),
    ...(loadType && { loadType }),
    ...where,
  };
  const hidingOff = flags.has('elemhide')
    ? 'hidingOff'
    : flags.has('generichide') && 'genericHidingOff';
  if (!isException) {
    if (hidingOff) throw new Error('only an exception can turn hiding off');
    // As other blockers do, a bare host is refused as a page too.
    const resourceType = types ?? (host ? undefined : SUBRESOURCES);
    const rule: ContentRule = {
      trigger: { ...trigger, ...(resourceType && { resourceType }) },
      action: { type: 'block' },
    };
    return [[flags.has('important') ? 'important' : 'block', rule]];
  }

  const action = { type: 'ignore-previous-rules' } as const;
  const rules: [Section, ContentRule][] = [];
  if (hidingOff)
    rules.push([hidingOff, { trigger: { ...trigger, resourceType: ['document'] }, action }]);
  const resourceType = (types ?? (hidingOff ? [] : SUBRESOURCES)).filter(
    (type) => type !== 'top-document',
  );
  if (resourceType.length > 0)
    rules.push(['allow', { trigger: { ...trigger, resourceType }, action }]);
  if (types?.includes('top-document')) {
    // It turns the list off for the whole page.
    const isPlain = !where.ifDomain && !where.unlessDomain;
    const page = isPlain
      ? { urlFilter: '.*', ifTopUrl: [urlFilter] }
      : { ...trigger, resourceType: ['top-document'] as const };
    rules.push(['allowPage', { trigger: page, action }]);
  }
  return rules;
}

function regexOf(pattern: string, isCased: boolean): string {
  if (/^\/.+\/$/.test(pattern)) return pattern.slice(1, -1);
  const [, start, body = '', end] = /^(\|{0,2})(.*?)(\|?)$/.exec(pattern) ?? [];
  const separator = isCased ? CASED_SEPARATOR : SEPARATOR;
  const ascii =
    start === '||'
      ? body.replace(/^[^*^/:?]*[^\0-~][^*^/:?]*/, (name) => canonicalDomain(name) ?? name)
      : body;
  const text = escapeLiteral(ascii.replace(/[^\0-~]+/g, encodeURIComponent))
    .replace(/(\\\*)+/g, '.*')
    // A separator may also be the end of the URL.
    .replace(/\\\^$/, end ? `(${separator})?` : `(${separator}.*)?$$`)
    .replace(/\\\^/g, separator);
  return (start === '||' ? HOST_START : start ? '^' : '') + text + (end ? '$' : '') || '.*';
}
