import type { Node } from '../../syntax/outline.ts';
import type { Features } from '../features.ts';
import type { StatementRegion } from './region.ts';

/** An old and a new statement that may be the same one. */
export interface Candidate {
  readonly old: Node;
  readonly new: Node;
  readonly before: Features;
  readonly after: Features;
  /** Absent if the statements are neither in the same function nor in a caller and its helper. */
  readonly region?: StatementRegion;
  callsHelper: boolean;
  likeness: number;
  score: number;
}
