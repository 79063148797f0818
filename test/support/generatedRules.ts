// Rules and requests over a small world, so that they often meet.
import * as fc from 'fast-check';

export const HOSTS = [
  'news.com',
  'www.news.com',
  'cdn.news.com',
  'ads.net',
  'x.ads.net',
  'a.github.io',
  'b.github.io',
  'shop.co.uk',
  'notnews.com',
];
export const PATHS = ['/ad.js', '/Ad/b1.png?u=news.com', '/a/b-22/c', '/track?id=123', '/abab'];
export const TYPES = [
  'image',
  'script',
  'style-sheet',
  'font',
  'fetch',
  'child-document',
  'websocket',
  'ping',
  'other',
  'media',
] as const;

const ATOMS = [
  'ad',
  'Ad',
  'a',
  'b',
  '/',
  '\\.',
  '.',
  '\\d',
  '\\w',
  '[a-c]',
  '[^/]',
  '[^A-Z]',
  'news',
  'com',
  '(ab)',
  '(ad|track)',
  '(/|-)',
  '(a(b)?)',
  '(?:\\?|$)',
  '-',
  '=',
];
const piece = fc.tuple(
  fc.constantFrom(...ATOMS),
  fc.constantFrom('', '', '', '', '?', '*', '+', '{2}', '{1,3}', '+?'),
);

export const patterns = fc
  .tuple(
    fc.constantFrom('', '', '', '^http://', '^[^:]+://([^/]*[.@])?', '(^|/)'),
    fc.array(piece, { minLength: 1, maxLength: 4 }),
    fc.constantFrom('', '', '', '$'),
  )
  .map(([start, pieces, end]) => start + pieces.flat().join('') + end);

const some = (items) =>
  fc.subarray([...items], { minLength: 1, maxLength: Math.min(3, items.length) });
const domains = some([
  'news.com',
  '*news.com',
  '*.ADS.net',
  'www.news.com',
  '*github.io',
  'a.github.io',
]);
const topUrls = some(['^http://www\\.', 'news|shop', '/TOP$']);
const conditions = fc.oneof(
  { weight: 4, arbitrary: fc.constant({}) },
  ...Object.entries({
    ifDomain: domains,
    unlessDomain: domains,
    ifTopUrl: topUrls,
    unlessTopUrl: topUrls,
  }).map(([key, lists]) => lists.map((list) => ({ [key]: list }))),
);
const sometimes = (values) => fc.option(values, { nil: undefined, freq: 2 });

const triggers = fc
  .tuple(
    fc.record({
      urlFilter: fc.oneof(
        patterns,
        patterns,
        fc.constantFrom('.*', 'ads\\.net', '^[^:]+://([^/]*[.@])?news\\.com[:/]'),
      ),
      urlFilterIsCaseSensitive: fc.boolean(),
      resourceType: sometimes(some([...TYPES, 'document', 'top-document', 'raw'])),
      loadType: sometimes(some(['first-party', 'third-party'])),
    }),
    conditions,
  )
  .map(([trigger, condition]) => ({ ...trigger, ...condition }));

const actions = fc.constantFrom(
  'block',
  'block',
  'block',
  'ignore-previous-rules',
  'block-cookies',
  'make-https',
  'css-display-none',
);

/** Some are not valid. Rule number n hides `#rn`. */
export const ruleLists = fc
  .array(fc.tuple(triggers, actions), { minLength: 6, maxLength: 14 })
  .map((rules) =>
    rules.map(([trigger, type], index): any =>
      type === 'css-display-none'
        ? {
            trigger: { ...trigger, resourceType: ['top-document'] },
            action: { type, selector: `#r${index}` },
          }
        : { trigger, action: { type } },
    ),
  );
