/** Whatever comes before it in a script, the end tag that follows this is one. */
export function asScriptText(code: string): string {
  // esbuild has escaped `</script`. After `<!--` and `<script`, an end tag counts only past `-->`.
  return code.includes('<!--') ? `${code}\n//-->` : code;
}
