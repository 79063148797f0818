import type { DOMRectSize } from '../measure/types';

export interface VisualViewportDimensions {
  scale: number;
  /** In CSS pixels. */
  visualViewport: DOMRectSize;
  /** Whether the figures are estimates, because the engine has no `visualViewport`. */
  isLegacy: boolean;
}
