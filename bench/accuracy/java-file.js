import path from 'node:path';
import { Language, Parser } from 'web-tree-sitter';

/** The kinds of node that are scored, as the benchmark's parser (Eclipse JDT) names them and as ours does. */
const LEVELS = {
  statement: {
    truth: /Statement$|^(Block|CatchClause|SwitchCase|(Super)?ConstructorInvocation)$/,
    ours: /_statement$|^(block|constructor_body|catch_clause|switch_label|local_variable_declaration|explicit_constructor_invocation)$/,
  },
  declaration: {
    truth: /^(Type|Enum|EnumConstant|Record|AnnotationType|AnnotationTypeMember|Method|Field)Declaration$/,
    ours: /^(class|interface|enum|record|annotation_type|annotation_type_element|method|constructor|field|constant)_declaration$|^enum_constant$/,
  },
};

export const levelOf = (kind, parser) => Object.keys(LEVELS).find((level) => LEVELS[level][parser].test(kind));

await Parser.init();
const parser = new Parser();
parser.setLanguage(await Language.load(path.join(import.meta.dirname, '../../dist/grammars/tree-sitter-java.wasm')));

/** A source file, in which a node is known by where its first token starts and its last one but a `;` or `:` ends. */
export class JavaFile {
  /** By a node's name, its level. */
  levels = new Map();
  #ends = new Map();
  #tokenStarts = [];
  #tokenEnds = [];

  constructor(text) {
    this.text = text;
    const tree = parser.parse(text);
    const scored = [];
    for (const pending = [tree.rootNode]; pending.length; ) {
      const node = pending.pop();
      if (node.type.endsWith('comment')) continue;
      const isLoopVariable = node.type === 'local_variable_declaration' && node.parent.type === 'for_statement';
      if (levelOf(node.type, 'ours') && !isLoopVariable) scored.push([node.startIndex, node.endIndex, node.type]);
      if (node.childCount) pending.push(...node.children.toReversed());
      else if (node.type !== ';' && node.type !== ':') {
        this.#tokenStarts.push(node.startIndex);
        this.#tokenEnds.push(node.endIndex);
      }
    }
    tree.delete();
    for (const [start, end, kind] of scored) {
      this.levels.set(this.nameOf(start, end), levelOf(kind, 'ours'));
      this.#ends.set(this.nameOf(start, end), end);
    }
  }

  nameOf(start, end) {
    const first = countBelow(this.#tokenStarts, start);
    const last = countBelow(this.#tokenEnds, end + 1) - 1;
    return first > last ? `${start}-${end}` : `${this.#tokenStarts[first]}-${this.#tokenEnds[last]}`;
  }

  /** Whether a scored node stands just there. The benchmark's nodes start with their doc comments. */
  hasNode(start, end) {
    const name = this.nameOf(start, end);
    const startsRight = Number.parseInt(name, 10) === start || this.text.startsWith('/*', start);
    return startsRight && [0, 1].includes(end - this.#ends.get(name));
  }

  lineAt(name) {
    return this.text.slice(0, Number.parseInt(name, 10)).split('\n').length;
  }
}

function countBelow(ascending, limit) {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
