export { IframeWebView as PlatformWebView } from './iframe/IframeWebView';
