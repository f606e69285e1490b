import type { ComparedSection } from '../../compare/sections/section.ts';
import type { Chunk } from '../terminal/screen.ts';
import type { SectionViewOptions } from './options.ts';
import type { SectionRenderer } from './renderer.ts';
import { terminalRenderer } from './terminal.ts';

/** Sections in any of sdiff's formats, each as soon as it is compared. Only the page waits for the last. */
export async function* renderSections(
  sections: AsyncIterable<ComparedSection>,
  options: SectionViewOptions,
): AsyncGenerator<Chunk> {
  const renderer = await rendererFor(options);
  for await (const section of sections) yield* await renderer.render(section);
  yield* (await renderer.end?.()) ?? [];
}

async function rendererFor(options: SectionViewOptions): Promise<SectionRenderer> {
  switch (options.format) {
    case 'json':
      return (await import('./json.ts')).jsonRenderer();
    case 'html':
      return (await import('./page.ts')).pageRenderer(options);
    case 'markdown':
      return (await import('./ci.ts')).markdownRenderer(options);
    case 'github':
      return (await import('./ci.ts')).annotationRenderer(options);
    default:
      return terminalRenderer(options);
  }
}
