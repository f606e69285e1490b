import path from 'node:path';
import { detectProfile, languageOf, profileNamed } from '../../languages/catalogue.ts';
import type { ParsedFile, Tree } from '../../languages/language.ts';
import type { Profile } from '../../languages/profile.ts';
import { kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { SyntaxTree } from '../../syntax/tree.ts';
import { trimmedEnd } from '../../text/characters.ts';
import { Source } from '../../text/source.ts';
import { withHashes } from '../build/hashes.ts';
import { LeafWriter } from '../build/leaf-writer.ts';
import { buildTextTree } from '../build/text-tree.ts';
import type { ParseAs } from '../embedded.ts';
import { asParseFailure } from '../front-end.ts';
import { nestTags } from './nest-tags.ts';
import { newPart, type Part, type PartRegion, partOf, writeParts } from './parts.ts';
import { placeWordTags } from './place-tags.ts';
import { blockEnds, prints, type Tag, tagsOf, withoutTags } from './tags.ts';

/**
 * The tree of a template, given that of its tags alone. The text between the tags is parsed as what the template
 * prints, such as HTML or YAML, and the tags are put into that tree. Errors in that text are none in the template.
 */
export async function withOutput(tagTree: Tree, parseAs: ParseAs): Promise<Tree> {
  const [file] = tagTree.files;
  const { text } = file.source;
  const own: PartRegion = { language: file.language, program: 'file' };
  const parts = tagTree.children(0).filter((node) => /_tag$|^block_|^comment$/.test(tagTree.kindName(node)));
  const tagsFor = (output: Profile) =>
    tagsOf(
      text,
      parts.map((node) => partOf(tagTree, node, own)),
      file.language.profile,
      output,
    );
  const output = outputProfile(file.source, file.language.profile);
  let tags = tagsFor(output);
  const parsed = await parseAs(output.name, withoutTags(text, tags));
  if (!parsed) tags = tagsFor(profileNamed('text'));
  const masked = withoutTags(text, tags);
  const tree = parsed ?? buildTextTree(new Source('', masked), languageOf(profileNamed('text')));
  const out = new LeafWriter(text);
  try {
    const root = partOf(tree, 0, { language: tree.files[0].language, program: 'none' });
    // A block may start and end within lines, so the lines of plain text are made again afterwards.
    if (!parsed) root.children = root.children?.flatMap((line) => line.children ?? []);
    for (const tag of tags) if (prints(tag) || tag.kind === 'block_branch') tag.part.roles &= ~Role.Statement;
    spellSurroundings(tags, masked, file);
    placeWordTags(root, tags, text);
    nestTags(root, tags, text);
    out.open(root.kind, NO_FIELD, Role.Block, 0);
    writeParts(out, parsed ? (root.children as Part[]) : inLines(root.children as Part[], root.region), own);
    out.close(text.length);
  } catch (error) {
    throw asParseFailure(error);
  }
  return new SyntaxTree(withHashes(out), [{ ...file, spellings: out.spellings, regions: out.regions }]);
}

/** That of `page.html` for `page.html.erb`. If the name does not tell, HTML is known by its end tags. */
function outputProfile({ path: name, text }: Source, { detect }: Profile): Profile {
  const extension = path.extname(name);
  const inner = detect?.extensions?.includes(extension.slice(1).toLowerCase())
    ? name.slice(0, -extension.length)
    : name;
  const named = detectProfile(new Source(inner, ''));
  if (named && !named.template) return named;
  const isUnnamed = /^(?:\.turbo_stream|\.html\+\w+|\.tmpl|)$/.test(path.extname(inner));
  return profileNamed(isUnnamed && /<\/(?:div|p|a|span|li|body|td|form)>/.test(text) ? 'html' : 'text');
}

/**
 * Some tags give a meaning to white space that is layout to the output's language. That white space becomes part of how
 * the tag's opening delimiter is spelled, so a change in it shows in the hashes.
 */
function spellSurroundings(tags: readonly Tag[], masked: string, { source, language }: ParsedFile): void {
  const keepsSpace = new RegExp(language.profile.template?.keepsSpace ?? '(?!)');
  for (const [nth, last] of blockEnds(tags).entries()) {
    const { part, isBlank } = tags[nth];
    const [opening] = part.children ?? [];
    if (last !== undefined && keepsSpace.test(source.text.slice(part.start, part.end)))
      opening.spelling = masked.slice(part.end, tags[last].part.start).replace(/\S+/g, 'word');
    // `nindent 4` puts its lines under the key above only while that is indented less.
    if (isBlank && prints(tags[nth])) {
      const above = masked.lastIndexOf('\n', trimmedEnd(masked, 0, part.start) - 1) + 1;
      opening.spelling = `${kinds.names[opening.kind]}${masked.slice(above, part.start).search(/\S|$/)}`;
    }
  }
}

/**
 * Groups text and the tags that print into lines, between which the other tags stand. The lines are no prose, since the
 * matcher would then take a whole tag for one word.
 */
function inLines(parts: readonly Part[], region: PartRegion): Part[] {
  const grouped: Part[] = [];
  let line: Part[] | undefined;
  for (const part of parts) {
    const kind = kinds.names[part.kind];
    if (kind === 'template_block') part.children = inLines(part.children as Part[], region);
    if (/^(?:template_block|block_\w+|statement_tag|comment)$/.test(kind)) {
      grouped.push(part);
      line = undefined;
      continue;
    }
    if (!line) {
      line = [];
      grouped.push({ ...newPart('line', Role.Statement, part.start, part.end, region), children: line });
    }
    line.push(part);
    if (part.roles & Role.Space && part.spelling === '\n') line = undefined;
  }
  return grouped;
}
