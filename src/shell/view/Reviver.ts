import { Platform } from 'react-native';
import { PortholeError } from '../../protocol/errors';
import { report, type ErrorListener } from '../report';
import { isLocalPage } from './localPage';
import type { Source } from './source';
import {
  isSameOrigin,
  isSamePage,
  moveTo,
  resumeAt,
  startOf,
  type Whereabouts,
} from './whereabouts';

const MOST_REVIVALS = 3;
/** A view that lasts this long has recovered, and its count starts again. */
const RECOVERED_AFTER_MS = 60_000;

/** Decides when a native view must be replaced, and what the new one loads. */
export class Reviver {
  private source: Source;
  private whereabouts: Whereabouts = { inline: false };
  private previousUrl = '';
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
    this.previousUrl = '';
    if (this.dead) this.revive(source);
  }

  get showsLocalPage(): boolean {
    return this.whereabouts.inline && isLocalPage(this.source);
  }

  noteRequest(url: string): void {
    this.requested = url;
  }

  noteArrival(url: string): void {
    const { url: last = url } = this.whereabouts;
    if (!isSamePage(url, last)) this.previousUrl = last;
    this.whereabouts = moveTo(this.source, this.whereabouts, url, this.requested);
  }

  /** Takes over the reloads that the native view gets wrong, and says whether it did. */
  reload(): boolean {
    if (!this.dead && !this.whereabouts.inline) return false;
    this.revive(resumeAt(this.source, this.whereabouts));
    return true;
  }

  /** No server has a local page's URLs, so this shows the page at one. It says whether it did. */
  visit(url: string): boolean {
    const { source, whereabouts } = this;
    if (!isLocalPage(source) || !isSameOrigin(url, source.baseUrl)) return false;
    const here = whereabouts.url ?? source.baseUrl;
    // iOS also asks about the page's own first load, and about a new hash, which it can do late.
    const isOwn = url.includes('#')
      ? [here, this.previousUrl].some((it) => isSamePage(url, it))
      : Platform.OS === 'ios' && !whereabouts.url && isSamePage(url, here);
    if (whereabouts.inline && isOwn) return false;
    this.revive({ ...source, baseUrl: url });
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
