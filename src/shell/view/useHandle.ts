import { useImperativeHandle, type Ref } from 'react';
import type { ChannelHost } from '../channel/ChannelHost';
import type { WebViewHandle } from './handle';
import type { Reviver } from './Reviver';

/** Gives `ref` one object for the component's whole life, whichever native view is behind it. */
export function useHandle(ref: Ref<WebViewHandle>, host: ChannelHost, reviver: Reviver): void {
  useImperativeHandle(ref, () => {
    const view = (): WebViewHandle | null => host.view as WebViewHandle | null;
    return {
      reload() {
        host.expectLoad();
        if (!reviver.reload()) view()?.reload();
      },
      stopLoading() {
        view()?.stopLoading();
        host.cancelLoad();
      },
      goBack: () => view()?.goBack(),
      goForward: () => view()?.goForward(),
      injectJavaScript: (script) => view()?.injectJavaScript(script),
      requestFocus: () => view()?.requestFocus(),
      postMessage: (message) => view()?.postMessage(message),
      clearCache: (includeDiskFiles) => view()?.clearCache(includeDiskFiles),
      clearFormData: () => view()?.clearFormData?.(),
      clearHistory: () => view()?.clearHistory?.(),
    };
  }, [host, reviver]);
}
