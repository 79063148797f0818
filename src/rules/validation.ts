import { Reader } from './lowerRules';
import { readPreset } from './presets';
import type { ContentFilterPreset, ContentRule, ValidationResult } from './types';

function resultOf(read: (reader: Reader) => unknown): ValidationResult {
  const reader = new Reader();
  read(reader);
  return { valid: reader.errors.length === 0, errors: reader.errors };
}

/** A rule that is valid is one that WebKit compiles, once `rulesToJson` has rewritten it. */
export function validateRule(rule: ContentRule): ValidationResult {
  return resultOf((reader) => reader.rule(rule, 'rule'));
}

export function validateRules(rules: readonly ContentRule[]): ValidationResult {
  return resultOf((reader) => reader.rules(rules, 'rules'));
}

export function validatePreset(preset: ContentFilterPreset): ValidationResult {
  return resultOf((reader) => readPreset(reader, preset));
}

/** Whether a regular expression can be a `urlFilter`. */
export function isValidRegex(pattern: string): boolean {
  return resultOf((reader) => reader.pattern(pattern, '', false)).valid;
}
