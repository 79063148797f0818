/** What importing a page gives: a `source` that holds all of it. */
export interface LocalPage {
  html: string;
  baseUrl: string;
}

/** Near the top of a built page. It tells a view that the page answers for all of its origin. */
export const LOCAL_PAGE_MARK = '<!--porthole:page-->';
