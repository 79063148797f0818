export { Ersatz, Ersatz as default } from './ersatz/Ersatz';
export type { BackendState, DOMHandlers, SupportedProps, SupportedPropsKeys } from './ersatz/types';
export {
  waitForDocument,
  waitForErsatz,
  waitForWindow,
  type WaitForErsatzOptions,
} from './ersatz/waitFor';
export { waitForPage, type TestPage, type WaitForPageOptions } from './hosts/TestPage';
