export { WebView, WebView as default, type WebViewProps } from './WebView';
export type { FileDownload, WebViewMessageEvent, WebViewNavigation } from 'react-native-webview';

export { useBridge, useConnected } from './shell/bridge/useBridge';
export type { Bridge, BridgeOptions } from './shell/bridge/Bridge';
export { PortholeError, type PortholeErrorCode } from './protocol/errors';
export type { Remote } from './protocol/remote';
export { withSchema } from './protocol/withSchema';

export { Feature } from './shell/features/Feature';
export { FeatureBuilder } from './shell/features/FeatureBuilder';
export {
  makeWebshell,
  type ExtractWebshellFromFeatClass,
  type WebshellComponent,
} from './shell/features/makeWebshell';
export {
  useWebshell,
  type MinimalWebViewProps,
  type UseWebshellParams,
  type WebshellProps,
} from './shell/features/useWebshell';
export type {
  ExtractFeatureFromClass,
  ExtractPropsFromFeature,
  ExtractPropsFromSpecs,
  ExtractWebHandlerSpecFromDef,
  ExtractWebHandlerSpecsFromFeature,
  FeatureBuilderConfig,
  FeatureClass,
  FeatureDefinition,
  PropDefinition,
  PropsSpecs,
  WebHandle,
  WebHandlerDefinition,
  WebHandlersSpecs,
  WebshellInvariantProps,
} from './shell/features/types';
export type {
  DOMCollectionRequest,
  DOMElementClassNameRequest,
  DOMElementIdRequest,
  DOMElementQueryRequest,
  DOMElementRequest,
  DOMElementTagNameRequest,
  DOMUtils,
  WebjsContext,
} from './protocol/featureContext';
