import { end } from './heightCases';
import { featuresRun, inPage, mount } from './index';

export const HERO = `<div class="hero"></div>${end(100)}`;
export const CSS = { headers: { 'Content-Type': 'text/css' } };
export async function fitted(html, props = {}) {
  const view = await mount({ source: { html }, autoHeight: true, ...props });
  await featuresRun(1);
  return view;
}
export const resize = (height) => inPage(`void (end.style.height = '${height}px')`);
