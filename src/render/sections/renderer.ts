import type { ComparedSection, Section } from '../../compare/sections/section.ts';
import type { DiffViewOptions } from '../diff/options.ts';
import type { Chunk } from '../terminal/screen.ts';

export interface SectionRenderer {
  render(section: ComparedSection): Promise<Chunk[]>;
  /** What follows the last section. */
  end?(): Promise<Chunk[]>;
}

export const viewOf = ({ inputs }: Section, options: DiffViewOptions): DiffViewOptions => ({
  ...options,
  context: options.context ?? inputs.context,
  pathsCount: !inputs.areNamed,
});
