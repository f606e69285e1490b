const times = (count, make) => Array.from({ length: count }, (_, nth) => make(nth));

/** Ten lines of Python. */
export const handler = (nth, retries = 3) => `def handle_${nth}(request, retries=${retries}):
    session = connect(request.host, port=${8000 + (nth % 89)})
    for attempt in range(retries):
        reply = session.send(encode_${nth % 23}(request), ${nth})
        if reply.ok:
            return reply.body
        wait(attempt, "handler ${nth} tries again")
    raise Timeout(request)


`;

const lockFile = (count, bumped) =>
  JSON.stringify(
    Object.fromEntries(
      times(count, (nth) => [`part-${nth}`, { version: nth === bumped ? 2 : 1, needs: [`part-${nth + 1}`] }]),
    ),
    null,
    2,
  );

/** A stride that shares no factor with the counts in use, so that it visits every function once. */
const SHUFFLE_STRIDE = 337;

/** Each gives the old and the new text at a scale of 1 or 10. */
export const GENERATED = [
  {
    name: '10,000 lines, a few edits',
    extension: 'py',
    make: (scale) => [times(1000 * scale, handler), times(1000 * scale, (nth) => handler(nth, nth % 100 ? 3 : 5))],
  },
  {
    name: '10,000 lines, shuffled',
    extension: 'py',
    make: (scale) => [
      times(1000 * scale, handler),
      times(1000 * scale, (nth) => handler((nth * SHUFFLE_STRIDE) % (1000 * scale))),
    ],
  },
  {
    name: '2,000 lines, nothing in common',
    extension: 'py',
    make: (scale) => [
      times(2000 * scale, (nth) => `a${nth} = b${nth} + 1\n`),
      times(2000 * scale, (nth) => `emit("c${nth}")\n`),
    ],
  },
  {
    name: '5,000 equal lines',
    extension: 'py',
    make: (scale) => [
      times(5000 * scale, () => 'tick()\n'),
      times(5000 * scale, (nth) => (nth === 77 ? 'tock()\n' : 'tick()\n')),
    ],
  },
  {
    name: '1,000 levels of nesting',
    extension: 'js',
    make: (scale) => [1, 2].map((inner) => ['f('.repeat(1000 * scale), inner, ')'.repeat(1000 * scale)]),
  },
  {
    name: '0.5 MB lock file',
    extension: 'json',
    make: (scale) => [[lockFile(6500 * scale, -1)], [lockFile(6500 * scale, 1234)]],
  },
];

export const THREE_LINES = { extension: 'py', make: () => [['a = 0\nb = 1\nc = 2\n'], ['b = 1\nc = 3\na = 0\n']] };
