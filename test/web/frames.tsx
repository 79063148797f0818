// What the web's own tests add to the harness.
import { afterEach, expect, jest } from '@jest/globals';
import { IframeWebView } from '../../src/iframe';
import { eventually, inPage, mount, sleep } from '../support';

declare function takeHappenings(): Promise<string[][]>;

export const frame = (index = -1) => [...document.querySelectorAll('iframe')].at(index)!;

/** The two ways to show inline HTML. */
export const ORIGINS = [
  ["the app's origin", {}],
  ['an opaque origin', { allowsPreserveOrigin: false }],
] as const;

/** Mounts a view, and keeps its messages and the states that it reports. */
export async function mountFrame(props, Component: any = IframeWebView) {
  const [messages, states] = [[] as string[], [] as any[]];
  const onLoadEnd = jest.fn();
  const view = await mount(
    {
      onLoadEnd,
      onMessage: ({ nativeEvent }) => messages.push(nativeEvent.data),
      onNavigationStateChange: (state) => states.push(state),
      ...props,
    },
    Component,
  );
  const loads = (count) => eventually(() => expect(onLoadEnd).toHaveBeenCalledTimes(count));
  const hears = (...expected) => eventually(() => expect(messages).toEqual(expected));
  const reaches = (state) => eventually(() => expect(states.at(-1)).toMatchObject(state));
  return { ...view, messages, states, loads, hears, reaches };
}

export async function mountLoaded(props, Component?) {
  const view = await mountFrame(props, Component);
  await view.loads(1);
  return view;
}

export const click = (selector = 'a') =>
  inPage(`void setTimeout(() => document.querySelector('${selector}').click())`);

/** Waits until the browser has shown exactly these tabs, downloads and dialogs. */
export async function browserShows(...expected) {
  const seen: string[][] = [];
  await eventually(async () => {
    seen.push(...(await takeHappenings()));
    expect(seen).toEqual(expected);
  });
}

/** Long enough for a load on loopback to have begun. */
export const moment = () => sleep(300);

afterEach(async () => expect(await takeHappenings()).toEqual([]));
