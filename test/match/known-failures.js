import { code } from './outcome.js';

/** Changes that are described lawfully but badly. When one gets its ideal edits, move it to the other cases. */
export default [
  {
    name: 'a field is renamed on its way to an unrelated class, and only its assignment shows that',
    path: 'A.java',
    old: code`
      class Pool {
        private final Duration idleTimeout;
        Pool(Config config) {
          open();
          idleTimeout = config.duration(IDLE, DEFAULT_IDLE);
        }
      }
      class Reaper {
        Reaper(Config config) {
          start();
        }
      }`,
    new: code`
      class Pool {
        Pool(Config config) {
          open();
        }
      }
      class Reaper {
        private final Duration maxIdle;
        Reaper(Config config) {
          start();
          maxIdle = config.duration(IDLE, DEFAULT_IDLE);
        }
      }`,
    today: [
      'delete private final Duration idleTimeout;',
      'delete idleTimeout = config.duration(IDLE, DEFAULT_IDL…',
      'insert private final Duration maxIdle;',
      'insert maxIdle = config.duration(IDLE, DEFAULT_IDLE);',
    ],
    ideal: [
      'move private final Duration maxIdle;',
      'rename idleTimeout => maxIdle',
      'move maxIdle = config.duration(IDLE, DEFAULT_IDLE);',
    ],
  },
  {
    name: 'a short assignment is taken for another that has the same value',
    path: 'a.py',
    old: code`
      a()
      width = 0
      b()
      c()`,
    new: code`
      a()
      b()
      count = 0
      d()
      c()`,
    today: ['move b()', 'replace width => count', 'insert d()'],
    ideal: ['delete width = 0', 'insert count = 0', 'insert d()'],
  },
  {
    name: 'a method is taken for another that has its shape but none of its names',
    path: 'A.java',
    old: code`
      class A {
        public int size() {
          return items.length;
        }
        void keep() {}
      }`,
    new: code`
      class A {
        void keep() {}
        public int depth() {
          return stack.level;
        }
      }`,
    today: ['move void keep() {}', 'replace size => depth', 'replace items => stack', 'replace length => level'],
    ideal: ['delete public int size() { return items.length; }', 'insert public int depth() { return stack.level; }'],
  },
  {
    name: 'the second caller of a helper is missed when its variable has another name',
    path: 'a.py',
    old: code`
      def daily():
          job = Job(DAY, queue)
          check_quota()
          job.start(midnight)
          done()
      def hourly():
          task = Job(HOUR, fast)
          task.start(soon)
          done()`,
    new: code`
      def daily():
          plan()
          done()
      def hourly():
          plan()
          done()
      def plan():
          job = Job(DAY, queue)
          check_quota()
          job.start(midnight)`,
    today: [
      'insert plan()',
      'delete task = Job(HOUR, fast)',
      'delete task.start(soon)',
      'insert plan()',
      'insert def plan():',
      'move job = Job(DAY, queue) check_quota() job.start(m…',
    ],
    ideal: [
      'insert plan()',
      'delete task = Job(HOUR, fast)',
      'delete task.start(soon)',
      'insert plan()',
      'insert def plan():',
      'move job = Job(DAY, queue) check_quota() job.start(m…',
      'merge task = Job(HOUR, fast)',
      'merge task.start(soon)',
    ],
  },
  {
    name: 'a different statement counts as merged because its neighbour was',
    path: 'a.py',
    old: code`
      def a(job):
          queue.push(job, HIGH)
          wake()
      def b(job):
          queue.trim(job.age)
          wake()`,
    new: code`
      def a(job):
          submit(job)
      def b(job):
          submit(job)
      def submit(job):
          queue.push(job, HIGH)
          wake()`,
    today: [
      'insert submit(job)',
      'delete queue.trim(job.age)',
      'delete wake()',
      'insert submit(job)',
      'insert def submit(job):',
      'move queue.push(job, HIGH) wake()',
      'merge queue.trim(job.age) wake()',
    ],
    ideal: [
      'insert submit(job)',
      'delete queue.trim(job.age)',
      'delete wake()',
      'insert submit(job)',
      'insert def submit(job):',
      'move queue.push(job, HIGH) wake()',
      'merge wake()',
    ],
  },
  {
    name: 'a block that stays in its place is said to move when it gets another owner',
    path: 'A.java',
    old: code`
      class A { void f() {
        if (ok) stop();
        while (busy) {
          flush(disk, log);
        }
      } }`,
    new: code`
      class A { void f() {
        if (ok) stop();
        else {
          flush(disk, log);
        }
      } }`,
    today: ['delete while (busy)', 'insert else', 'move { flush(disk, log); }'],
    ideal: ['replace while (busy) => else'],
  },
];
