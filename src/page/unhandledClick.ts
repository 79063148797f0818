/**
 * Hears a plain click after all of the page's own listeners, unless one of them cancelled it.
 * Returns how to stop.
 */
export function onUnhandledClick(page: Window, listener: (event: MouseEvent) => void): () => void {
  function capture(click: MouseEvent): void {
    if (click.button || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey) return;
    const path = click.composedPath();
    // Added while the click is captured, it is last on whichever node the click stops at.
    const last = (event: Event): void => {
      const isEnd = event.cancelBubble || event.currentTarget === (click.bubbles ? page : path[0]);
      if (event === click && isEnd && !click.defaultPrevented) listener(click);
    };
    for (const node of path) node.addEventListener('click', last);
    setTimeout(() => path.forEach((node) => node.removeEventListener('click', last)));
  }
  page.addEventListener('click', capture, true);
  return () => page.removeEventListener('click', capture, true);
}
