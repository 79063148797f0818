import type { BackendState, ErsatzHandle, PageDocument, PageWindow } from './types';

export interface WaitForErsatzOptions {
  /**
   * It rises with each reload, and each link that is followed.
   * @default 0
   */
  loadCycleId?: number;
  /** @default 'loaded' */
  loadingState?: BackendState;
  /** @default 300 */
  timeout?: number;
  interval?: number;
  onTimeout?: (error: Error) => Error;
}

/** What `render`, `screen` and `within` give, in React Native Testing Library. */
interface Queries {
  findByTestId(
    testID: string,
    query: { includeHiddenElements: boolean },
    wait: Omit<WaitForErsatzOptions, 'loadCycleId' | 'loadingState'>,
  ): Promise<{ props: Record<string, unknown> }>;
}

type Rendered = Queries | Promise<Queries>;

/** Waits for the page to load, and gives the ref of its `Ersatz`. */
export async function waitForErsatz<D = PageDocument, W = PageWindow>(
  rendered: Rendered,
  options: WaitForErsatzOptions = {},
): Promise<ErsatzHandle<D, W>> {
  const { loadCycleId = 0, loadingState = 'loaded', timeout = 300, ...wait } = options;
  const testID = `backend-${loadingState}-${loadCycleId}`;
  const queries = 'then' in rendered ? await rendered : rendered;
  const { props } = await queries.findByTestId(
    testID,
    { includeHiddenElements: true },
    { timeout, ...wait },
  );
  return props.handle as ErsatzHandle<D, W>;
}

export async function waitForWindow<W = PageWindow>(
  rendered: Rendered,
  options?: WaitForErsatzOptions,
): Promise<W> {
  return (await waitForErsatz<unknown, W>(rendered, options)).getWindow();
}

export async function waitForDocument<D = PageDocument>(
  rendered: Rendered,
  options?: WaitForErsatzOptions,
): Promise<D> {
  return (await waitForErsatz<D, unknown>(rendered, options)).getDocument();
}
