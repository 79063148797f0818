// The names that the manual's examples use without saying where they come from.
import type * as Jest from '@jest/globals';
import type * as Navigation from '@react-navigation/native';
import type { createNativeStackNavigator } from '@react-navigation/native-stack';
import type { JestNativeMatchers } from '@testing-library/react-native/dist/matchers/types';
import type { ReactNode, RefObject } from 'react';
import type * as React from 'react';
import type * as Native from 'react-native';
import type * as Porthole from 'react-native-porthole';
import type { WebScreens, WebScreensParamList as ParamList } from 'react-native-porthole/screens';
import type * as Zod from 'zod';

declare global {
  const WebView: typeof Porthole.WebView;
  const useBridge: typeof Porthole.useBridge;
  const withSchema: typeof Porthole.withSchema;
  const usePageState: typeof Porthole.usePageState;
  const useAutoheight: typeof Porthole.useAutoheight;
  const makeWebshell: typeof Porthole.makeWebshell;
  const FeatureBuilder: typeof Porthole.FeatureBuilder;
  const HandleLinkPressFeature: typeof Porthole.HandleLinkPressFeature;
  const HandleHTMLDimensionsFeature: typeof Porthole.HandleHTMLDimensionsFeature;
  const ForceResponsiveViewportFeature: typeof Porthole.ForceResponsiveViewportFeature;
  type Download = Porthole.Download;

  const useRef: typeof React.useRef;
  const ScrollView: typeof Native.ScrollView;
  const NavigationContainer: typeof Navigation.NavigationContainer;
  const useIsFocused: typeof Navigation.useIsFocused;
  const useNavigation: typeof Navigation.useNavigation;
  type NavigationProp<Params extends object> = Navigation.NavigationProp<Params>;
  type WebScreensParamList<Screens> = ParamList<Screens>;
  const config: { resolver: object };
  const Stack: ReturnType<typeof createNativeStackNavigator>;
  const z: typeof Zod;
  const test: typeof Jest.test;
  const expect: (actual: unknown) => JestNativeMatchers<void>;

  type Doc = { text: string; savedAt: Date };
  type AppApi = { save(doc: Doc): void };
  type AppState = { theme: string };
  type PageApi = { countWords(): number };
  const api: PageApi;
  const db: { put(doc: Doc): Promise<void> };
  const html: string, uri: string, token: string, text: string, theme: string, email: string;
  const source: { uri: string }, article: { html: string }, page: Porthole.LocalPage;
  const handle: RefObject<Porthole.WebHandle | null>;
  const shop: WebScreens<{ Home: '/'; Product: '/products/:id' }>,
    cart: string[],
    children: ReactNode;
  function Header(): ReactNode;
  function count(text: string): number;
  function applyTheme(theme: string): void;
  function save(title: string): void;
  function openInApp(url: string): void;
  function openViewer(url: string): void;
  function setQuote(text: string): void;
  function setProgress(share: number | null): void;
  function addToCart(id: string): void;
  function finishCheckout(): void;
}
