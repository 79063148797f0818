import type { DOMCollectionRequest, DOMUtils } from '../protocol/featureContext';

function getDOMSelectionAll(request: DOMCollectionRequest): ArrayLike<HTMLElement> {
  if (typeof request === 'string') return document.querySelectorAll<HTMLElement>(request);
  if ('query' in request) return getDOMSelectionAll(request.query);
  if ('className' in request) {
    return document.getElementsByClassName(request.className) as HTMLCollectionOf<HTMLElement>;
  }
  if ('tagName' in request) {
    return document.getElementsByTagName(request.tagName) as HTMLCollectionOf<HTMLElement>;
  }
  throw new TypeError('Select by a string, { query }, { className }, { tagName } or one { id }.');
}

export const domUtils: DOMUtils = {
  getDOMSelectionAll,
  getDOMSelection: (request) =>
    typeof request === 'object' && 'id' in request
      ? document.getElementById(request.id)
      : (getDOMSelectionAll(request)[0] ?? null),
  numericFromPxString: (text) => parseFloat(text) || 0,
};
