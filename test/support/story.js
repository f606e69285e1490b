const TOTAL = `def total(orders, tax):
    amount = 0
    for order in orders:
        amount += order.price * order.quantity
    if amount > 1000:
        amount -= discount(amount)
    return round(amount * (1 + tax), 2)
`;
const GREET = 'def greet(name):\n    return "Hello, " + name\n';
const LOWERED = TOTAL.replace('1000', '500');
const FORMATTED = LOWERED.replace('amount > 500', '(amount>500)');

/** Commits that write a function, change a number in it, reformat it, move it to another file, and edit its neighbour. */
export const STORY = [
  { name: 'start', author: 'Ann', files: { 'shop.py': `${GREET}\n\n${TOTAL}` } },
  { name: 'lower', author: 'Bob', files: { 'shop.py': `${GREET}\n\n${LOWERED}` } },
  { name: 'format', author: 'Cid', files: { 'shop.py': `${GREET}\n\n${FORMATTED}` } },
  { name: 'move', author: 'Dee', files: { 'shop.py': GREET, 'money.py': FORMATTED } },
  { name: 'greet', author: 'Eve', files: { 'shop.py': GREET.replace('Hello', 'Welcome') } },
];

/** The reports of a run that prints one on each line. */
export function reportsIn({ stdout, stderr }) {
  if (!stdout) throw new Error(`no output: ${stderr}`);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
