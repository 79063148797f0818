export { PortholeError } from '../protocol/errors';
export type { LocalPage } from '../protocol/localPage';
export { bundlePage, type BundlePageOptions } from './bundlePage';
export type { PageOptions } from './options';
export { withPorthole } from './withPorthole';
