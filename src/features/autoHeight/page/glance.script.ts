import type { WebjsContext } from '../../../protocol/featureContext';
import type { Measurement } from '../types';
import { viewportTag } from './viewportTag';

/**
 * Measures a page that needs nothing rewritten, before the rest of Porthole has started. It reports
 * once, with no height if there is any doubt. A new document is slow to give out each kind of
 * object for the first time, so this asks for few.
 */
export default function glance({
  postMessageToShell,
}: Pick<WebjsContext, 'postMessageToShell'>): void {
  // At once, or the page would first be laid out at another scale.
  const tag = document.head.appendChild(viewportTag());
  document.addEventListener('DOMContentLoaded', () => {
    if (document.querySelectorAll('meta[name=viewport i]').length > 1) tag.remove();
    const { compatMode, documentElement: root } = document;
    const { height } = root.getBoundingClientRect();
    const isAll = Math.abs((document.scrollingElement ?? root).scrollHeight - height) < 1;
    const fillsViewport = compatMode === 'BackCompat' && height <= innerHeight + 1;
    // A scale can take a frame to settle, and a desktop's scrollbar is about to go.
    const isSettled = window.visualViewport?.scale === 1 && root.clientWidth === innerWidth;
    const isSure = isAll && !fillsViewport && isSettled && innerWidth > 0;
    postMessageToShell<Partial<Measurement>>(isSure ? { height: Math.ceil(height - 0.02) } : {});
  });
}
