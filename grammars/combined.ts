import type { SyntaxRules } from '../src/languages/profile.ts';

/** The rules of all the parts, for a language that extends another. Where two apply to a node, the later part wins. */
export function combined(...parts: SyntaxRules[]): SyntaxRules {
  const rules: Record<string, unknown> = {};
  for (const [name, value] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = rules[name];
    if (Array.isArray(earlier)) rules[name] = [...value, ...earlier];
    else rules[name] = typeof earlier === 'object' ? { ...value, ...earlier, ...value } : value;
  }
  return rules;
}
