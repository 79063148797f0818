import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { parse } from 'parse5';
import { admitNonce } from './cspNonce';

const tag = (policy) => `<meta http-equiv="Content-Security-Policy" content="${policy}">`;

/** The first tag's directives, as a browser reads them: of two with one name, the first counts. */
function directivesIn(html) {
  const [meta] = (parse(html) as any).childNodes.at(-1).childNodes[0].childNodes;
  const policy = meta.attrs.find(({ name }) => name === 'content').value;
  const words = policy.split(';').map((directive) => directive.trim().split(/\s+/));
  const entries = words.map(([name, ...sources]) => [name.toLowerCase(), sources]);
  return Object.fromEntries(entries.reverse());
}

const NAMES = ['default-src', 'script-src', 'SCRIPT-SRC', 'script-src-elem', 'img-src'];
const SOURCES = ["'none'", "'self'", "'unsafe-inline'", "'nonce-own'", "'sha256-AA=='", 'https:'];
const policies = fc
  .array(fc.tuple(fc.constantFrom(...NAMES), fc.subarray(SOURCES)), { minLength: 1, maxLength: 3 })
  .map((directives) => directives.map((it) => it.flat().join(' ')).join(' ;\r\n'));

test("a page's policy comes to allow our scripts, and nothing else that it did not", () => {
  const forScripts = (it) => it['script-src-elem'] ?? it['script-src'] ?? it['default-src'];
  const property = fc.property(policies, (policy) => {
    const before = directivesIn(tag(policy));
    const after = directivesIn(admitNonce(tag(policy), 'ours'));
    const sources = forScripts(before);
    const runsInline = sources?.includes("'unsafe-inline'") && !/nonce|sha/.test(sources.join());
    if (!sources || runsInline) return void expect(after).toEqual(before);
    const widened = [...sources.filter((source) => source !== "'none'"), "'nonce-ours'"];
    expect(after).toEqual({ ...before, 'script-src-elem': widened });
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  `<META CONTENT="default-src 'none'" HTTP-EQUIV=content-security-policy>`,
  `<meta\r\n http-equiv = 'Content-Security-Policy'\r\n content = 'default-src &#39;none&apos;' />`,
])('the tag is found in %j', (html) => {
  expect(directivesIn(admitNonce(html, 'ours'))['script-src-elem']).toEqual(["'nonce-ours'"]);
});

test.each([
  ['in the body', `<body>${tag("default-src 'none'")}`],
  ['that is not a policy', `<meta name="description" content="default-src 'none'">`],
  ['that never ends', '<meta a="'.repeat(200_000)],
])('a tag %s is left as it is', (_name, html) => {
  expect(admitNonce(html, 'ours') === html).toBe(true);
});
