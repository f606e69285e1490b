import fc from 'fast-check';

// Few names, so that equal phrases recur and the matcher has to choose among them.
const name = fc.constantFrom('rows', 'limit', 'total', 'item', 'queue', 'path');
const callee = fc.constantFrom('load', 'send', 'log.info', 'cache.get', 'len');
const sentence = fc.array(fc.constantFrom('the', 'server', 'may', 'drop', 'idle', 'rows', 'twice'), {
  minLength: 1,
  maxLength: 10,
});

const { block } = fc.letrec((self) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'expression' },
    name,
    fc.nat(9).map(String),
    sentence.map((words) => `"${words.join(' ')}"`),
    fc.tuple(callee, self('members')).map(([called, members]) => `${called}(${members})`),
    self('members').map((members) => `[${members}]`),
    fc
      .tuple(self('expression'), fc.constantFrom('+', '*', '<'), self('expression'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
  members: fc.array(self('expression'), { maxLength: 3 }).map((members) => members.join(', ')),
  statement: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'statement' },
    fc.tuple(name, self('expression')).map(([target, value]) => ({ code: `${target} = ${value}` })),
    fc.tuple(callee, self('members')).map(([called, members]) => ({ code: `${called}(${members})` })),
    fc.record({ code: self('expression').map((value) => `return ${value}`), comment: sentence }),
    fc.record({ keyword: fc.constantFrom('if', 'while'), condition: self('expression'), body: self('block') }),
  ),
  block: fc.array(self('statement'), { minLength: 1, maxLength: 4 }),
}));

/** Functions with distinct names, which `SYNTAXES` can print in either language. */
export const program = fc
  .array(block, { minLength: 2, maxLength: 5 })
  .map((bodies) => bodies.map((body, nth) => ({ name: `step${nth}`, body })));

function printer({ define, open, close, end, comment }) {
  const print = (node, indent) => {
    const remark = node.comment ? [`${indent}${comment} ${node.comment.join(' ')}`] : [];
    if (node.code) return [...remark, `${indent}${node.code}${end}`];
    const head = node.name ? `${define} ${node.name}(rows, limit)` : `${node.keyword} (${node.condition})`;
    const body = node.body.flatMap((inner) => print(inner, `${indent}    `));
    return [`${indent}${head}${open}`, ...body, ...(close ? [indent + close] : [])];
  };
  return (functions) => `${functions.flatMap((each) => print(each, '')).join('\n')}\n`;
}

export const SYNTAXES = {
  'a.py': printer({ define: 'def', open: ':', close: '', end: '', comment: '#' }),
  'a.js': printer({ define: 'function', open: ' {', close: '}', end: ';', comment: '//' }),
};

const EDITS = {
  remove: (from, at) => from.length > 1 && from.splice(at, 1),
  move: (from, at, to, place) => from.length > 1 && from[at].code && to.splice(place, 0, ...from.splice(at, 1)),
  repeat: (from, at, to, place) => to.splice(place, 0, structuredClone(from[at])),
  wrap: (from, at) => from.push({ keyword: 'if', condition: 'ready', body: from.splice(at) }),
  unwrap: (from, at) => from.splice(at, 1, ...(from[at].body ?? [from[at]])),
  reverse: (from) => from.reverse(),
  reword: (from, at) =>
    from[at].code && Object.assign(from[at], { code: from[at].code.replace(/\d|rows/, 'wrap(size)') }),
};

export const programEdits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(), fc.nat()), {
  minLength: 1,
  maxLength: 6,
});

export function edited(functions, edits) {
  const copy = structuredClone(functions);
  const blocksIn = (nodes) => nodes.flatMap(({ body }) => (body ? [body, ...blocksIn(body)] : []));
  for (const [kind, first, second] of edits) {
    const blocks = blocksIn(copy);
    const [from, to] = [blocks[first % blocks.length], blocks[second % blocks.length]];
    EDITS[kind](from, second % from.length, to, first % to.length);
  }
  return copy;
}
