export { createWebScreens } from './createWebScreens';
export type { WebRoute, WebScreens, WebScreensConfig, WebScreensParamList } from './types';
