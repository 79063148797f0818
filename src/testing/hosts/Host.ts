import { shallowEqual } from '../shell/shallowEqual';
import type { NativeEventName, NativeProps, NativeSource } from './nativeProps';
import { sizeOf, type Size } from './size';

declare const ErrorUtils: { reportFatalError(error: unknown): void };

/** The hosts that are mounted, oldest first. */
export const hosts = new Set<Host>();

/** A page on a real engine that behaves as react-native-webview's native view does. */
export abstract class Host {
  props: NativeProps = {};
  /** The paths that the user will pick when the page asks for files. */
  filesToPick: string[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private destroyed = false;

  /** Takes the props of a commit. As on a phone, only a source that differs loads anything. */
  update(props: NativeProps): void {
    const before = hosts.has(this) ? this.props : undefined;
    this.props = props;
    hosts.add(this);
    if (!before) this.enqueue(() => this.open());
    this.enqueue(() => this.configure(props));
    const size = sizeOf(props);
    if (!before || !shallowEqual(size, sizeOf(before))) this.enqueue(() => this.resize(size));
    if (!before || JSON.stringify(before.newSource) !== JSON.stringify(props.newSource)) {
      this.enqueue(() => this.load(props.newSource ?? {}));
    }
  }

  destroy(): void {
    this.destroyed = true;
    hosts.delete(this);
    this.enqueue(() => this.close());
  }

  injectJavaScript(script: string): void {
    this.enqueue(() => this.run(script.toWellFormed()));
  }

  navigate(action: 'goBack' | 'goForward' | 'reload' | 'stopLoading'): void {
    this.enqueue(() => this.perform(action));
  }

  /** Runs a script in the top document for a test, and gives its awaited value through JSON. */
  async evaluate(expression: string): Promise<unknown> {
    await this.settled();
    const json = await this.query(`(async () => JSON.stringify([await (${expression})]))()`);
    return (JSON.parse(json) as unknown[])[0];
  }

  /** Waits until all that the view has been told is done. */
  async settled(): Promise<void> {
    await this.queue;
  }

  /** Kills the page's process, as the OS does when it is short of memory. */
  crash(): void {
    this.enqueue(() => this.kill());
  }

  abstract postMessage(data: string): void;

  // Each step ends before the next starts, so none may wait for the page.
  protected abstract open(): Promise<void> | void;
  protected abstract configure(props: NativeProps): Promise<void> | void;
  protected abstract resize(size: Size): Promise<void> | void;
  protected abstract load(source: NativeSource): void;
  protected abstract run(script: string): void;
  protected abstract perform(action: Parameters<Host['navigate']>[0]): Promise<void> | void;
  protected abstract kill(): void;
  protected abstract close(): Promise<void> | void;
  protected abstract query(expression: string): Promise<string>;

  protected emit(name: NativeEventName, nativeEvent: object): void {
    let prevented = false;
    this.callApp(() =>
      this.props[name]?.({
        nativeEvent,
        persist: () => undefined,
        preventDefault: () => (prevented = true),
        isDefaultPrevented: () => prevented,
      }),
    );
  }

  /** What a handler throws is an uncaught error of the app's. */
  protected callApp(work: () => void): void {
    try {
      if (!this.destroyed) work();
    } catch (error) {
      ErrorUtils.reportFatalError(error);
    }
  }

  private enqueue(step: () => Promise<void> | void): void {
    this.queue = this.queue.then(step).catch((error: unknown) =>
      this.callApp(() => {
        throw error;
      }),
    );
  }
}
