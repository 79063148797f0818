// Compiled, never run. Each expected error fails the check if it does not occur.
import { useEffect, useRef } from 'react';
import { WebView } from 'react-native-porthole';
import { connect, reportHeight } from 'react-native-porthole/page';
import IframeWebView, { WebView as Aliased } from 'react-native-porthole/web';

export function Screen() {
  const ref = useRef<IframeWebView>(null);
  useEffect(() => ref.current?.goBack());
  return (
    <>
      <WebView allowsPreserveOrigin={false} webPolicies={{ forms: false, camera: "'self'" }} />
      <IframeWebView ref={ref} lazyLoadingEnabled onLoad={(it) => it.nativeEvent.url.length} />
      <Aliased source={{ html: '' }} referrerPolicy="no-referrer" />
      {/* @ts-expect-error: a list is one string */}
      <WebView webPolicies={{ camera: ['self'] }} />
      <WebView
        links={[{ match: /a/, action: ({ url }) => url.length }]}
        onDownload={({ read }) => read((bytes) => bytes.length)}
      />
      {/* @ts-expect-error: no such action */}
      <WebView links={[{ action: 'open' }]} />
      {/* @ts-expect-error: no such policy */}
      <IframeWebView referrerPolicy="never" />
      {/* @ts-expect-error: a prop of Porthole's own view */}
      <IframeWebView autoHeight />
    </>
  );
}

connect({}, { appOrigin: ['https://app.example.com'] });
reportHeight({ appOrigin: 'https://app.example.com' });
