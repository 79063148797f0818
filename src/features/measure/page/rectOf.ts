import type { DOMRect } from '../types';

export function rectOf(element: Element): DOMRect {
  const { top, left, right, bottom, width, height } = element.getBoundingClientRect();
  return { top, left, right, bottom, width, height };
}
