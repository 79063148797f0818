import type { Load } from './load';
import type { Cover } from './ViewEvents';

export interface Picture {
  readonly load: Load;
  readonly cover: Cover;
  /** The page's title, where it can be read. */
  readonly title: string;
}

/** What the component is to render, as a store that it subscribes to. */
export class Display {
  private readonly listeners = new Set<() => void>();

  constructor(private picture: Picture) {}

  readonly get = (): Picture => this.picture;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set<Key extends keyof Picture>(key: Key, value: Picture[Key]): void {
    if (this.picture[key] === value) return;
    this.picture = { ...this.picture, [key]: value };
    for (const listener of this.listeners) listener();
  }
}
