// What tests of navigation add to the harness.
import { jest } from '@jest/globals';
import { Linking } from 'react-native';
import { inPage, orSilence, pageBecomes, requestsTo, serve, sleep } from '.';

export const page = (name, { body = '', ...options }: any = {}) =>
  serve(`<title>${name}</title><h1>${name}</h1>${body}`, options);

export const redirect = (Location, options = {}) =>
  serve('', { status: 302, headers: { Location }, ...options });

/** Waits for the page, and for the app to have heard of it. */
export async function shows(name) {
  await pageBecomes(
    'document.readyState + document.querySelector("h1").textContent',
    `complete${name}`,
  );
  await sleep(100);
}

/** Runs code as a user's press would. The page may be gone before it answers. */
export const press = (code) =>
  orSilence(inPage(`void (() => { ${code} })()`)).catch(() => undefined);

export const follow = (href, attributes = '') =>
  press(
    `document.body.insertAdjacentHTML('beforeend', '<a href="${href}" ${attributes}>A</a>'); document.body.lastChild.click()`,
  );

export const submit = (action, method = 'post') =>
  press(
    `document.body.appendChild(Object.assign(document.createElement('form'), { action: '${action}', method: '${method}' })).submit()`,
  );

/** One header of each request that a URL has had. */
export const received = async (url, header) =>
  (await requestsTo(url)).map(({ headers }) => headers[header] ?? null);

export const spyOnOs = () => jest.spyOn(Linking, 'openURL').mockReset().mockResolvedValue(true);
