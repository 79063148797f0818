import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { policyOf } from './policies';

const PIECES = [
  ...['camera', 'forms', 'allow-forms', 'sameOrigin', 'top', 'Navigation', '-'],
  ...["'self'", 'none', '*', 'https://a.com', 'https://*.b.com:8443', '/'],
  ...[' ', '\t', '\n', '\u00a0', '\u2028', ';', ',', '"', "'", '=', '\0', '%3B'],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((it) => it.join(''));

/** The names in each attribute, as a browser splits them. */
function namesIn(webPolicies) {
  const { sandbox, allow } = policyOf({ webPolicies }, true);
  return {
    sandbox: sandbox!.split(/[\t\n\f\r ]+/),
    allow: allow.split(/[;,]/).map((policy) => policy.trim().split(/[\t\n\f\r ]/)[0]),
  };
}

test('a policy is refused, or adds its own name and no other', () => {
  const usual = namesIn({});
  const outcomes = { refused: 0, taken: 0 };
  const name = fc.oneof(text, fc.constantFrom('camera', 'forms'));
  const property = fc.property(name, fc.oneof(text, fc.boolean()), (key, value) => {
    let names;
    try {
      names = namesIn({ [key]: value });
    } catch (error) {
      outcomes.refused++;
      return void expect(error).toMatchObject({ code: 'INVALID_OPTION' });
    }
    outcomes.taken++;
    const own = key.replace(/[A-Z]/g, '-$&').toLowerCase();
    expect(names.allow).toEqual([...usual.allow, own]);
    expect([usual.sandbox, [...usual.sandbox, `allow-${own}`]]).toContainEqual(names.sandbox);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(Math.min(outcomes.refused, outcomes.taken)).toBeGreaterThan(500);
});

test.each([
  [' SELF\thttps://a.com\n', "camera 'self' https://a.com"],
  ['none', "camera 'none'"],
  ['http://[::1]:80 data:', 'camera http://[::1]:80 data:'],
])('the list %j is written as %j', (camera, written) => {
  expect(policyOf({ webPolicies: { camera } }, true).allow.split('; ').at(-1)).toBe(written);
});

test.each(['', 'a.com', "'none' https://a.com", 'https://a.com/path', 1, null, ['*']])(
  'the value %j is an error that names its policy',
  (camera: any) => {
    expect(() => policyOf({ webPolicies: { camera } }, true)).toThrow('webPolicies["camera"]');
  },
);
