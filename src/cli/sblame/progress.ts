import type { Progress } from '../../blame/options.ts';
import { ProgressLine } from '../progress-line.ts';

export class BlameProgress extends ProgressLine {
  readonly update = ({ path, share, reached }: Progress): void =>
    this.show(() => `sblame: ${Math.floor(100 * share)}%, back to ${reached.getFullYear()} in ${path}`);
}
