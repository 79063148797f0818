import { canBeEmpty } from '../pattern/lowerPattern';
import type { Pattern, Term } from '../pattern/terms';

const WORDY = /[a-z\d]/i;

/** The whole runs of letters and digits that every URL which matches must have, in lower case. */
export function wordsOf({ start, terms, toEnd }: Pattern): string[] {
  const words: string[] = [];
  for (let from = 0, to = 0; from < terms.length; from = to + 1) {
    let word = '';
    for (to = from; isLetter(terms[to]); to++) word += terms[to]?.of as string;
    const isWhole =
      word && isEdge(terms, from - 1, -1, start !== 'anywhere') && isEdge(terms, to, 1, toEnd);
    if (isWhole) words.push(word.toLowerCase());
  }
  return words;
}

function isLetter(term: Term | undefined): boolean {
  return (
    !!term &&
    !term.repeat &&
    typeof term.of === 'string' &&
    term.of.length === 1 &&
    WORDY.test(term.of)
  );
}

/** Whether the first character from `at`, going by `step`, is surely none of a word's. */
function isEdge(terms: readonly Term[], at: number, step: number, atEnd: boolean): boolean {
  for (let term = terms[at]; term; term = terms[(at += step)]) {
    const { of } = term;
    const isSafe =
      typeof of === 'string'
        ? !WORDY.test(of)
        : isEdge(of, step > 0 ? 0 : of.length - 1, step, true);
    if (!isSafe || !canBeEmpty(term)) return isSafe;
  }
  return atEnd;
}
