import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import * as rules from '.';
import { HOSTS, PATHS, patterns } from '../../test/support/generatedRules';
import stored from './format1.json';

const {
  createMatcher,
  formatValidationErrors,
  presetToRules,
  rulesToJson,
  shouldBlockUrl,
  validateRules,
} = rules;
const blocking = (urlFilter, more = {}): any => ({
  trigger: { urlFilter, ...more },
  action: { type: 'block' },
});
const filtersOf = (urlFilter) =>
  JSON.parse(rulesToJson([blocking(urlFilter)])).map(({ trigger }) => trigger['url-filter']);

test.each([
  [
    'isValidDomain',
    ['example.com', '*.example.com', 'Bücher.DE', 'localhost', '10.0.0.1'],
    ['not valid!', '', 'https://a.com', 'a.com/b', 'a..com', 'a.com:80', '*', null],
  ],
  [
    'isValidRegex',
    ['.*', '^https?://([a-z0-9-]+\\.)*(ads|analytics|tracking)\\.'],
    ['(unclosed', '', '(?=a)', 5],
  ],
  [
    'isValidCssSelector',
    [
      '#sidebar > div',
      '.ad, [class*="ad-"]',
      'a:not(.b):has(> c)',
      'li:nth-child(2n + 1)::after',
      '.a\\:b',
      '[a="}"]',
    ],
    ['<div>', '', 'a {} b', 'a,', 'a > > b', '[a', ':not(', '@import', 'a/*', '#1'],
  ],
])('%s', (name, right, wrong) => {
  expect([right.filter((it) => !rules[name](it)), wrong.filter((it) => rules[name](it))]).toEqual([
    [],
    [],
  ]);
});

test.each([
  ['(ads|track)\\d{2,3}', ['ads[0-9][0-9]', 'track[0-9][0-9]']],
  ['^a(b|c)+\\w$', ['^a[bc]+[0-9A-Z_a-z]$']],
  ['(^|/)ad(/|$)', ['^ad/', '^ad$', '/ad/', '/ad$']],
  ['.*', ['.*']],
])('%s is lowered to %j', (urlFilter, expected) => expect(filtersOf(urlFilter)).toEqual(expected));

test('domains are lowered, and no rules are still a list', () => {
  const [{ trigger }] = JSON.parse(
    rulesToJson([blocking('a', { ifDomain: ['*.Example.COM', 'bücher.de'] })]),
  );
  expect(trigger['if-domain']).toEqual(['*example.com', 'xn--bcher-kva.de']);
  expect(JSON.parse(rulesToJson([]))).toHaveLength(1);
});

test.each([
  [blocking('(ab|cd)+'), 'trigger.urlFilter: repeats a choice'],
  [blocking('(ab|cd){20}'), 'trigger.urlFilter: would take over 256 rules'],
  [blocking('(a{2000}){2000}'), 'trigger.urlFilter: would be over 2048'],
  [blocking('a.{40}b'), 'trigger.urlFilter: would take WebKit too many states'],
  [blocking(`${'('.repeat(2000)}${')'.repeat(2000)}`), 'trigger.urlFilter: '],
  [blocking('\\bad'), 'trigger.urlFilter: has \\b'],
  [blocking('é'), 'trigger.urlFilter: has "é"'],
  [
    blocking('a', { ifDomain: ['a.com'], unlessDomain: ['b.com'] }),
    'trigger.unlessDomain: cannot stand with ifDomain',
  ],
  [blocking('a', { ifDomain: [] }), 'trigger.ifDomain: is empty'],
  [blocking('a', { resourceType: ['image', 'img'] }), 'trigger.resourceType[1]: must be one of'],
  [blocking('a', { 'if-domain': ['a.com'] }), 'trigger.if-domain: is not one of'],
  [
    { trigger: { urlFilter: 'a' }, action: { type: 'css-display-none' } },
    'action.selector: must be',
  ],
])('a fault has its path and its reason (%#)', (rule, start) => {
  const { valid, errors } = validateRules([blocking('a'), rule]);
  expect([valid, formatValidationErrors(errors).slice(0, start.length + 9)]).toEqual([
    false,
    `rules[1].${start}`,
  ]);
  expect(() => rulesToJson([rule])).toThrow(start);
});

test('no value makes a validator throw', async () => {
  const values = fc.oneof(
    fc.anything(),
    fc.record({
      trigger: fc.record({ urlFilter: fc.string(), ifDomain: fc.anything() }),
      action: fc.anything(),
    }),
  );
  const property = fc.property(values, (value: any) => {
    for (const { valid, errors } of [
      validateRules(value),
      rules.validateRule(value),
      rules.validatePreset(value),
    ])
      expect(valid).toBe(errors.length === 0);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('a pattern matches as JavaScript would match it', async () => {
  const urls = HOSTS.flatMap((host) => PATHS.map((path) => `http://${host}${path}`));
  const property = fc.property(
    patterns.filter(rules.isValidRegex),
    fc.boolean(),
    (urlFilter, isCased) => {
      const matcher = createMatcher([blocking(urlFilter, { urlFilterIsCaseSensitive: isCased })]);
      const regex = new RegExp(urlFilter, isCased ? '' : 'i');
      expect(urls.filter((url) => matcher.match({ url }).block)).toEqual(
        urls.filter((url) => regex.test(url)),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

test('a pattern that would backtrack for ever is answered', () => {
  const matcher = createMatcher([blocking('(a+)+(a*)*b.*a.*a.*c$')]);
  expect(matcher.match({ url: `https://x.com/${'a'.repeat(200_000)}` }).block).toBe(false);
});

describe('a preset', () => {
  const preset = {
    allowedDomains: ['example.com', 'cdn.net'],
    blockedDomains: ['ads.example.com'],
    blockThirdParty: true,
  };

  test.each([
    ['HTTPS://WWW.Example.com', false],
    ['https://a.cdn.net:8443/a', false],
    ['https://x.ads.example.com./', true],
    ['https://user@ads.example.com/', true],
    ['https://example.com.evil.org/', true],
    ['https://example.com:1@evil.org/', true],
    ['https://evil.org/?https://example.com/', true],
    ['https://notexample.com/', true],
    ['data:text/plain,a', false],
  ])('blocks %s: %s', (url, expected) =>
    expect(shouldBlockUrl(url, 'https://example.com/', preset)).toBe(expected),
  );

  test('knows sites by the public suffix list, and upgrades port 80 alone', () => {
    const { match } = createMatcher(presetToRules({ blockThirdParty: true, upgradeToHttps: true }));
    const blocks = (url, topUrl) => match({ url, topUrl }).block;
    expect([
      blocks('https://cdn.a.co.uk/', 'https://www.a.co.uk/'),
      blocks('https://b.co.uk/', 'https://a.co.uk/'),
      blocks('https://a.com/', 'about:blank'),
    ]).toEqual([false, true, true]);
    expect(['http://a.com/', 'http://a.com:8080/'].map((url) => match({ url }).makeHttps)).toEqual([
      true,
      false,
    ]);
    expect(rules.urlMatchesDomain('wss://x.A.com:1/', '*.a.com')).toBe(true);
  });
});

test('a list that was compiled in format 1 still opens', () => {
  const matcher = createMatcher(stored);
  const blocks = (url, topUrl = 'https://news.com/') =>
    matcher.match({ url, topUrl, resourceType: 'script' }).block;
  expect([
    blocks('https://x.ads.net/a'),
    blocks('https://ads.net/ok/a'),
    blocks('https://a.com/b12.js'),
    blocks('https://a.com/b12.js', 'https://b.com/'),
  ]).toEqual([true, false, true, false]);
  expect(matcher.selectorsFor('https://www.news.com/')).toEqual(['.ad']);
});
