// EasyList and EasyPrivacy as Debian ships them, and requests to try them on. The lists are by the
// EasyList authors, under their own licence, and are only ever read from there.
import { existsSync, readFileSync } from 'node:fs';

const FOLDER = '/usr/share/chromium/extensions/ublock-origin/assets/thirdparties/easylist';

/** CI must have them. Elsewhere their tests are left out if they are not there. */
export const hasEasyList = !!process.env.CI || existsSync(FOLDER);

export const easyListText = () =>
  ['easylist', 'easyprivacy']
    .map((name) => readFileSync(`${FOLDER}/${name}.txt`, 'utf8'))
    .join('\n');

export const isNetworkFilter = (line) => /^[^![\s]/.test(line) && !/^[^/|]*#[@?$]*#/.test(line);

/** Our name for each type, and Ghostery's. */
export const TYPES = {
  script: 'script',
  image: 'image',
  'style-sheet': 'stylesheet',
  fetch: 'xmlhttprequest',
  'child-document': 'sub_frame',
  font: 'font',
  media: 'media',
  ping: 'ping',
};

const WORDS =
  'news assets static media user video thumb article 2024 main app vendor style logo search cart api v2 track pixel banner event'.split(
    ' ',
  );
const ENDINGS = {
  script: '.js',
  image: '.png',
  'style-sheet': '.css',
  font: '.woff2',
  media: '.mp4',
};

/**
 * Generated requests, 20 to a page. Half are ordinary. The rest are made from a filter, with rules
 * that have paths and options as likely as the many bare hosts, and a third of those just miss it.
 */
export function requestsFor(text, count, seed = 1) {
  const random = (size) => (
    (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0),
    (seed >>> 8) % size
  );
  const pick = (list) => list[random(list.length)];
  const filters = text
    .split('\n')
    .filter((line) => isNetworkFilter(line) && !/^(@@)?\/.*\/(\$|$)/.test(line));
  const kinds = [
    filters.filter((it) => /^\|\|[^/*]*\^(\$third-party)?$/.test(it)),
    filters.filter((it) => !/^\|\|[^/*]*\^(\$third-party)?$/.test(it)),
  ];
  const site = () =>
    `${pick(['www.', '', 'm.'])}${pick(WORDS)}-${random(500)}.${pick(['com', 'org', 'co.uk', 'de'])}`;
  const path = (type) =>
    `/${pick(WORDS)}/${pick(WORDS)}-${random(1e6).toString(36)}${ENDINGS[type] ?? ''}${pick(['', `?v=${random(99)}`, `?id=${random(1e7)}&ref=${pick(WORDS)}`])}`;

  let page = site();
  return Array.from({ length: count }, (_, index) => {
    if (index % 20 === 0) page = site();
    const resourceType = pick(Object.keys(TYPES));
    let [url, top] = [`https://${random(2) ? page : `cdn.${site()}`}${path(resourceType)}`, page];
    if (random(2)) {
      const [pattern, options = ''] = pick(pick(kinds)).replace(/^@@/, '').split('$');
      const named = /domain=([a-z\d.-]+)(\||,|$)/.exec(options)?.[1];
      if (named && random(4)) top = named;
      let body = pattern
        .replace(/^\|+|\|$/g, '')
        .replace(/\*/g, 'x1')
        .replace(/\^/g, '/');
      if (random(3) === 0) body = body.replace(/[a-z](?=[^a-z]*$)/, 'q');
      const start = pattern.startsWith('||')
        ? `https://${pick(['', 'a.'])}`
        : pattern.startsWith('|')
          ? ''
          : `https://${site()}/a`;
      const made = start + body + (body.endsWith('/') ? path(resourceType).slice(1) : '');
      if (URL.canParse(made) && /^https?:/.test(made)) url = new URL(made).href;
    }
    return { url, topUrl: `https://${top}/`, resourceType } as any;
  });
}
