export { WebView, WebView as default, type WebViewProps } from './WebView';
export type { FileDownload, WebViewMessageEvent, WebViewNavigation } from 'react-native-webview';

export { useBridge, useConnected } from './shell/bridge/useBridge';
export type { Bridge, BridgeOptions } from './shell/bridge/Bridge';
export { PortholeError, type PortholeErrorCode } from './protocol/errors';
export type { LocalPage } from './protocol/localPage';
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

export type { AutoHeightOptions } from './features/autoHeight/options';
export type { WebPolicies } from './shell/view/webProps';
export type { Font } from './features/fonts/types';
export type { Download, DownloadProgress } from './features/downloads/types';
export { usePageState, type PageState } from './features/pageState/usePageState';
export type { Cookie } from './navigation/cookies/cookie';
export type { Link, LinkRule } from './navigation/links';

export { HandleElementCSSBoxFeature } from './features/cssBox/HandleElementCSSBoxFeature';
export type * from './features/cssBox/types';
export { ForceElementSizeFeature } from './features/elementSize/ForceElementSizeFeature';
export type * from './features/elementSize/types';
export { HandleHashChangeFeature } from './features/hashChange/HandleHashChangeFeature';
export type * from './features/hashChange/types';
export { HandleHTMLDimensionsFeature } from './features/htmlDimensions/HandleHTMLDimensionsFeature';
export type * from './features/htmlDimensions/types';
export {
  useAutoheight,
  type AutoheightParams,
  type AutoheightState,
  type AutoheightSyncState,
} from './features/htmlDimensions/useAutoheight';
export { InjectStyleFeature } from './features/injectStyle/InjectStyleFeature';
export type * from './features/injectStyle/types';
export { HandleLinkPressFeature } from './features/linkPress/HandleLinkPressFeature';
export type * from './features/linkPress/types';
export type * from './features/measure/types';
export { ForceResponsiveViewportFeature } from './features/responsiveViewport/ForceResponsiveViewportFeature';
export type * from './features/responsiveViewport/types';
export { HandleVisualViewportFeature } from './features/visualViewport/HandleVisualViewportFeature';
export type * from './features/visualViewport/types';
