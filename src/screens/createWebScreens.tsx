import { createElement, type ComponentType, type ReactNode } from 'react';
import type { WebRoutes, WebScreenProps, WebScreens, WebScreensConfig } from './types';
import { WebApp } from './WebApp';
import { WebScreen, type ScreenProps } from './WebScreen';

/**
 * Makes screens for a React Navigation stack out of one web app's routes. Call it outside any
 * component.
 *
 * @example
 * const shop = createWebScreens({
 *   source: require('./dist/index.html'),
 *   routes: { Home: '/', Product: '/products/:id', Cart: { path: '/cart', component: Cart } },
 * });
 * <Stack.Navigator>{shop.screens(Stack)}</Stack.Navigator>;
 */
export function createWebScreens<const Routes extends WebRoutes>(
  config: WebScreensConfig<Routes>,
): WebScreens<Routes> {
  const app = new WebApp(config);

  function Screen(props: ScreenProps): ReactNode {
    return <WebScreen app={app} {...props} />;
  }

  function Provider({ children, ...props }: WebScreenProps & { children?: ReactNode }): ReactNode {
    return <app.props.Provider value={props}>{children}</app.props.Provider>;
  }

  return {
    Provider: Provider as WebScreens['Provider'],
    resolve(url) {
      const found = app.resolve(url);
      return (found && [found.name, found.params]) as ReturnType<WebScreens<Routes>['resolve']>;
    },
    screens: (stack) =>
      app.routes.map(({ name, component, options }) =>
        createElement(stack.Screen as ComponentType<Record<string, unknown>>, {
          key: name,
          name,
          component: component ?? Screen,
          options: component ? options : unfrozen(options),
        }),
      ),
  };
}

/** A frozen screen does not render, and so could not give up its WebView. */
function unfrozen(options: object | undefined): (context: object) => object {
  return (context) => ({
    ...(typeof options === 'function'
      ? (options as (context: object) => object)(context)
      : options),
    freezeOnBlur: false,
  });
}
