import { mix, WORD_SEED } from './format';

const SEEN_SIZE = 4096;

/** A URL as the programs read it. One is used again and again, so a request allocates nothing. */
export class Text {
  codes: Uint8Array = new Uint8Array(512);
  lower: Uint8Array = new Uint8Array(512);
  length = 0;
  /** The hash of each run of letters and digits. */
  words: Int32Array = new Int32Array(256);
  wordCount = 0;
  /** From after `://` to the path. */
  authorityStart = 0;
  authorityEnd = 0;
  /** For each slot, the last read in which a word with that hash came. */
  private readonly seen = new Int32Array(SEEN_SIZE);
  private readonly seenWord = new Int32Array(SEEN_SIZE);
  private turn = 0;

  read(url: string): void {
    const length = (this.length = url.length);
    if (length >= this.codes.length) {
      this.codes = new Uint8Array(length * 2);
      this.lower = new Uint8Array(length * 2);
      this.words = new Int32Array(length);
    }
    const { codes, lower, words, seen, seenWord } = this;
    const turn = (this.turn = (this.turn + 1) | 0);
    let [hash, count, isInWord] = [WORD_SEED, 0, false];
    for (let at = 0; at <= length; at++) {
      let code = at < length ? Math.min(url.charCodeAt(at), 126) : 0;
      codes[at] = code;
      if (code >= 65 && code <= 90) code += 32;
      lower[at] = code;
      if ((code >= 97 && code <= 122) || (code >= 48 && code <= 57)) {
        hash = mix(hash, code);
        isInWord = true;
      } else if (isInWord) {
        const slot = hash & (SEEN_SIZE - 1);
        if (seen[slot] !== turn || seenWord[slot] !== hash) words[count++] = hash;
        seen[slot] = turn;
        seenWord[slot] = hash;
        hash = WORD_SEED;
        isInWord = false;
      }
    }
    this.wordCount = count;

    const colon = url.indexOf(':');
    const hasAuthority = colon > 0 && codes[colon + 1] === 47 && codes[colon + 2] === 47;
    const slash = hasAuthority ? url.indexOf('/', colon + 3) : 0;
    this.authorityStart = hasAuthority ? colon + 3 : length + 1;
    this.authorityEnd = slash < 0 ? length : slash;
  }

  /** It can say yes wrongly, but never no. */
  mayHave(word: number): boolean {
    return this.seen[word & (SEEN_SIZE - 1)] === this.turn;
  }
}
