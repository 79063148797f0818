import { PortholeError } from '../../protocol/errors';
import { report, type ErrorListener } from '../report';
import type { Source } from './source';
import { moveTo, resumeAt, startOf, type Whereabouts } from './whereabouts';

const MOST_REVIVALS = 3;
/** A view that lasts this long has recovered, and its count starts again. */
const RECOVERED_AFTER_MS = 60_000;

/** Decides when a native view must be replaced, and what the new one loads. */
export class Reviver {
  private source: Source;
  private whereabouts: Whereabouts = { inline: false };
  private requested: string | undefined;
  private revivals = 0;
  private lastCrashAt = 0;
  private dead = false;

  constructor(private readonly remount: (source: Source) => void) {}

  /** The native view was given this source. */
  show(source: Source): void {
    if (source === this.source) return;
    this.source = source;
    this.whereabouts = startOf(source);
    if (this.dead) this.revive(source);
  }

  noteRequest(url: string): void {
    this.requested = url;
  }

  noteArrival(url: string): void {
    this.whereabouts = moveTo(this.source, this.whereabouts, url, this.requested);
  }

  /** Takes over the reloads that the native view gets wrong, and says whether it did. */
  reload(): boolean {
    if (!this.dead && !this.whereabouts.inline) return false;
    this.revive(resumeAt(this.source, this.whereabouts));
    return true;
  }

  /** The web process is gone. Android's view can never be used again. */
  noteCrash(): void {
    this.dead = true;
  }

  recover(onError: ErrorListener | undefined): void {
    const now = Date.now();
    if (now - this.lastCrashAt > RECOVERED_AFTER_MS) this.revivals = 0;
    this.lastCrashAt = now;
    if (this.revivals++ < MOST_REVIVALS) return void this.reload();
    const message =
      `The web process died again after ${MOST_REVIVALS} restarts, so the view was left blank. ` +
      'The page may use too much memory. Call reload() to try once more.';
    report(new PortholeError('PROCESS_GONE', message), onError);
  }

  private revive(source: Source): void {
    this.dead = false;
    this.remount(source);
  }
}
