import type { PageWindow } from './evaluate';

/** In a `srcdoc` document, `#top` is relative to the app's URL, and would load the app again. */
export function keepHashLinksInside(page: PageWindow): void {
  function follow(event: MouseEvent): void {
    const link = event.composedPath().find((node) => node instanceof page.HTMLAnchorElement);
    const href = link?.getAttribute('href')?.trim();
    if (event.defaultPrevented || !href?.startsWith('#')) return;
    event.preventDefault();
    page.location.assign(`about:srcdoc${href}`);
  }
  // Added while the click is captured, it runs after all of the page's own listeners.
  const followLast = (): void => {
    page.removeEventListener('click', follow);
    page.addEventListener('click', follow);
  };
  page.addEventListener('click', followLast, true);
}
