import { insertAtTop, transientScript } from '../shell/view/html';
import type { HtmlSource } from '../shell/view/source';

const ADOPT = transientScript('frameElement.__portholeAdopt&&frameElement.__portholeAdopt()');

/** Inline HTML that has its base URL, and its WebView's globals, before its first script. */
export function srcDocOf({ html, baseUrl }: HtmlSource, runsScripts: boolean): string {
  const href = baseUrl?.replace(/[&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return insertAtTop(html, (href ? `<base href="${href}">` : '') + (runsScripts ? ADOPT : ''));
}
