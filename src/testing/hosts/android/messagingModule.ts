import BatchedBridge from 'react-native/Libraries/BatchedBridge/BatchedBridge';

type DirectEvent = 'onMessage' | 'onShouldStartLoadWithRequest';

/** Android sends two events past React, to a module that react-native-webview registers. */
export function sendDirect(
  name: DirectEvent,
  messagingModuleName: string | undefined,
  nativeEvent: object,
): void {
  const module = BatchedBridge.getCallableModule('RNCWebViewMessagingModule');
  module[name]?.({ nativeEvent, messagingModuleName });
}
