import type { Matching, NodePair } from './matching.ts';

export function findDuplicates(_matching: Matching, _effort: number): NodePair[] {
  return [];
}
