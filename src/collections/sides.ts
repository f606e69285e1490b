/** The two versions that a change compares. */
export type Side = 'old' | 'new';

export const SIDES = ['old', 'new'] as const;
