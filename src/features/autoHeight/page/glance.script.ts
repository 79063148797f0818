import { Teardown } from '../../../page/teardown';
import type { WebjsContext } from '../../../protocol/featureContext';
import { contentHeight } from '../../measure/page/contentHeight';
import type { Measurement } from '../types';
import { lendViewportTag } from './viewportTag';

/** Measures a page that needs nothing rewritten, before the rest of Porthole has started. */
export default function glance({
  postMessageToShell,
}: Pick<WebjsContext, 'postMessageToShell'>): void {
  document.addEventListener('DOMContentLoaded', () => {
    lendViewportTag(new Teardown())();
    const { compatMode, documentElement: root } = document;
    const height = contentHeight();
    const fillsViewport = compatMode === 'BackCompat' && height <= innerHeight + 1;
    // A scale can take a frame to settle, and a desktop's scrollbar is about to go.
    const isSettled = window.visualViewport?.scale === 1 && root.clientWidth === innerWidth;
    if (fillsViewport || !isSettled || innerWidth === 0 || height < 1) return;
    postMessageToShell<Measurement>({ height: Math.ceil(height - 0.02), looped: false });
  });
}
