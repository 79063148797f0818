// The native layers convert to UTF-8, which destroys a lone surrogate unless it is escaped.
// Browsers escape them in JSON.stringify; some versions of Hermes do not.
const escapesLoneSurrogates = JSON.stringify('\ud800').length > 3;

/** JSON text that survives the native layers. What JSON leaves out becomes `null`. */
export function toJson(value: unknown): string {
  const json = (JSON.stringify(value) as string | undefined) ?? 'null';
  return escapesLoneSurrogates
    ? json
    : json.replace(/[\ud800-\udfff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}
