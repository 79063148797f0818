/** Ranks a web app's mounted screens, from the one that the user saw last. */
export class Recency {
  private readonly screens = new Map<string, { isFocused: boolean; turn: number }>();
  private readonly listeners = new Set<() => void>();
  private order: string[] = [];
  private turns = 0;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** From 0. A screen that is not mounted comes after all. */
  rankOf(key: string): number {
    return this.screens.has(key) ? this.order.indexOf(key) : Infinity;
  }

  set(key: string, isFocused: boolean): void {
    const known = this.screens.get(key);
    this.screens.set(key, { isFocused, turn: known && !isFocused ? known.turn : ++this.turns });
    this.sort();
  }

  delete(key: string): void {
    this.screens.delete(key);
    this.sort();
  }

  private sort(): void {
    this.order = [...this.screens]
      .sort(([, a], [, b]) => Number(b.isFocused) - Number(a.isFocused) || b.turn - a.turn)
      .map(([key]) => key);
    this.listeners.forEach((listener) => listener());
  }
}
