import type { Node } from '../../syntax/outline.ts';
import type { Features } from '../features.ts';
import type { StatementRegion } from './region.ts';

/** An old and a new statement that may be the same one. */
export interface Candidate {
  readonly old: Node;
  readonly new: Node;
  readonly before: Features;
  readonly after: Features;
  /** Absent for statements whose places have nothing to do with each other. */
  readonly region?: StatementRegion;
  callsHelper: boolean;
  likeness: number;
  score: number;
}
