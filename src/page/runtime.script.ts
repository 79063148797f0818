import { FeatureRuntime } from './featureRuntime';
import { findLink } from './link';

declare global {
  interface Window {
    __portholeFeatures?: FeatureRuntime;
  }
}

// What the app injects. It can run any number of times, before or after the page's `connect`.
const link = findLink();
if (link) window.__portholeFeatures ??= new FeatureRuntime(link);
