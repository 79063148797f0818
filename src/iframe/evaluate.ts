export type PageWindow = Window & typeof globalThis;

const evalAllowed = new WeakMap<Document, boolean>();

/** Runs a script in a same-origin page as a native WebView would: globally, whatever its CSP. */
export function evaluate(page: PageWindow, script: string): void {
  try {
    if (allowsEval(page)) page.eval(script);
    else evaluateFromOutside(page, script);
  } catch (error) {
    page.console.error(error);
  }
}

/** Asked once a document, since each refusal is reported to the site as a violation. */
function allowsEval(page: PageWindow): boolean {
  let allowed = evalAllowed.get(page.document);
  if (allowed === undefined) {
    try {
      allowed = page.eval('true') === true;
    } catch {
      allowed = false;
    }
    evalAllowed.set(page.document, allowed);
  }
  return allowed;
}

/** Compiled under the app's CSP, with the page's globals. Its own declarations stay local. */
function evaluateFromOutside(page: PageWindow, script: string): void {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running scripts is the job
  const run = new Function(`with (this) {\n${script}\n}`);
  run.call(page);
}
