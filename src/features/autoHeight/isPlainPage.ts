import { isHtml, type Source } from '../../shell/view/source';

/** What can run, forbid scripts, bring styles from elsewhere, or depend on the viewport's height. */
const NOT_PLAIN =
  /<script|<link|http-equiv|@import|@media|\d[dsl]?v[hbm]|height\s{0,9}[:=][^;>}]{0,60}%|fixed|absolute/i;

/** Whether a page can be measured as it stands. One that is taken for more only waits a little. */
export function isPlainPage(source: Source): boolean {
  return isHtml(source) && !NOT_PLAIN.test(source.html);
}
