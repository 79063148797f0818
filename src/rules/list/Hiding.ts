import { isWithin } from '../domains';
import { isValidCssSelector } from '../selectors';
import type { ContentRule } from '../types';
import type { Section } from './networkFilter';
import { parseDomains, type Options } from './options';

export const HIDING_LINE: RegExp = /^([^/|@"!#$^]*)#(@?[?$%]{0,2})#(.+)$/;

const OF_BLOCKERS =
  /^[+^]|:(-abp-|has-text|contains|matches-(css|attr|path|media|prop)|min-text|others|remove|style|upward|watch-attr|xpath|if\(|if-not|nth-ancestor)/;
/** An engine drops a whole list for one selector that it does not know, and it knows these. */
const SIMPLE = /^[#.][a-z_][\w-]*$/i;
const GROUP_SIZE = 250;

/** Gathers a list's element hiding, whose exceptions may come before or after what they cancel. */
export class Hiding {
  private readonly filters: [selector: string, where: Options['where']][] = [];
  private readonly exceptions = new Map<string, string[]>();

  /** It throws the reason for a line that it cannot take. */
  add([, domains = '', kind = '', text = '']: RegExpExecArray): void {
    const selector = text.trim();
    if (/[$%]/.test(kind) || OF_BLOCKERS.test(selector))
      throw new Error('it needs a script, which rules cannot run');
    if (!isValidCssSelector(selector)) throw new Error('that is not a CSS selector');
    const where = domains.trim() && domains !== '*' ? parseDomains(domains.split(',')) : {};
    if (!kind.startsWith('@')) return void this.filters.push([selector, where]);
    const known = this.exceptions.get(selector) ?? [];
    this.exceptions.set(selector, known);
    for (const domain of where.ifDomain ?? ['*']) known.push(domain);
  }

  rules(): [Section, ContentRule][] {
    const groups = new Map<string, string[][]>();
    for (const [selector, given] of this.filters) {
      const where = this.narrowed(selector, given);
      if (!where) continue;
      const key = JSON.stringify(where);
      const lists = groups.get(key) ?? [[]];
      groups.set(key, lists);
      if (!SIMPLE.test(selector)) lists.push([selector]);
      else if (lists[0]?.push(selector) === GROUP_SIZE) lists.push(lists[0].splice(0));
    }
    return [...groups].flatMap(([key, lists]) => {
      const where = JSON.parse(key) as Options['where'];
      return lists
        .filter((list) => list.length > 0)
        .map((list): [Section, ContentRule] => [
          where.ifDomain ? 'hiding' : 'genericHiding',
          {
            trigger: { urlFilter: '.*', resourceType: ['document'], ...where },
            action: { type: 'css-display-none', selector: list.join(', ') },
          },
        ]);
    });
  }

  private narrowed(selector: string, where: Options['where']): Options['where'] | undefined {
    const excepted = this.exceptions.get(selector);
    if (!excepted) return where;
    if (excepted.includes('*')) return undefined;
    if (!where.ifDomain) return { unlessDomain: [...(where.unlessDomain ?? []), ...excepted] };
    const touches = (a: string, b: string): boolean =>
      isWithin(a.slice(1), b.slice(1)) || isWithin(b.slice(1), a.slice(1));
    const ifDomain = where.ifDomain.filter(
      (domain) => !excepted.some((other) => touches(domain, other)),
    );
    return ifDomain.length > 0 ? { ifDomain } : undefined;
  }
}
