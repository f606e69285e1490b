import { code } from './outcome.js';

/** For each weight, a change that is described otherwise if the weight is 0. */
export default [
  {
    name: 'every name in a statement changes',
    needs: ['LIKENESS.sameShape', 'EVIDENCE.parentsPaired'],
    path: 'a.py',
    old: code`
      a()
      x = 1
      b()
      go(fast)
      left.merge(right, depth)`,
    new: code`
      a()
      x = 1
      b()
      first.absorb(second, level)`,
    edits: [
      'delete go(fast)',
      'replace left => first',
      'replace merge => absorb',
      'replace right => second',
      'replace depth => level',
    ],
  },
  {
    name: 'a call gets many arguments and another place',
    needs: ['LIKENESS.containment'],
    path: 'a.py',
    old: code`
      def f():
          render(page, theme, user, title)
          a(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22)`,
    new: code`
      def f():
          a(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22)
          if x:
              render(page, theme, user, title, a.b, c.d, e.f, g.h)`,
    edits: ['insert if x:', 'move render(page, theme, user, title, a.b, c.d, e.f,…', 'insert a.b, c.d, e.f, g.h'],
  },
  {
    name: 'a call is respelled and gains arguments',
    needs: ['LIKENESS.nameWords', 'EVIDENCE.inOrder'],
    path: 'a.py',
    old: code`
      a()
      pool.setMaxSize(pageCount)
      b()`,
    new: code`
      a()
      c()
      cache.set_max_size(page_count, 2)
      d()
      b()`,
    edits: ['insert c()', 'replace pool.setMaxSize(pageCount) => cache.set_max_size(page_count, 2)', 'insert d()'],
  },
  {
    name: 'a guard is split, and its body keeps the inner half',
    needs: ['LIKENESS.header'],
    path: 'a.js',
    old: code`
      function f() {
        if (page.open && debug) {
          log(page, DETAIL);
        }
      }`,
    new: code`
      function f() {
        if (page.open) {
          warn(page);
          if (verbose) {
            log(page, DETAIL);
          }
        }
      }`,
    edits: ['delete && debug', 'insert warn(page);', 'insert if (verbose) {', 'insert }'],
  },
  {
    name: 'a docstring is rewritten',
    needs: ['LIKENESS.anyTwoValues'],
    path: 'a.py',
    old: code`
      def f():
          """Sum."""
          go()`,
    new: code`
      def f():
          """Total."""
          go()`,
    edits: ['replace """Sum.""" => """Total."""'],
  },
  {
    name: 'a like statement comes to an unrelated function',
    needs: ['EVIDENCE.far'],
    path: 'a.py',
    old: code`
      def load():
          a()
          data = cache.get(key, None)
      def save():
          b()`,
    new: code`
      def load():
          a()
      def save():
          old = cache.get(name, None)
          b()`,
    edits: ['delete data = cache.get(key, None)', 'insert old = cache.get(name, None)'],
  },
  {
    name: 'a row of settings all change',
    needs: ['EVIDENCE.opposite'],
    path: 'a.py',
    old: code`
      a()
      put(k, red)
      put(k, green)
      put(k, blue)
      b()`,
    new: code`
      a()
      put(k, x.y)
      put(k, z.w)
      put(k, u.v)
      b()`,
    edits: ['replace red => x.y', 'replace green => z.w', 'replace blue => u.v'],
  },
  {
    name: 'the only statement between two others changes much',
    needs: ['EVIDENCE.alone'],
    path: 'a.py',
    old: code`
      a()
      send(mail)
      b()`,
    new: code`
      a()
      send(build(draft), now, 3)
      b()`,
    edits: ['replace mail => build(draft), now, 3'],
  },
  {
    name: 'an edited statement moves along with its neighbour',
    needs: ['EVIDENCE.neighbourPaired'],
    path: 'a.py',
    old: code`
      def a():
          x()
          conn = pool.take(timeout, label)
          conn.send(head, body)
      def b():
          y()`,
    new: code`
      def a():
          x()
      def b():
          y()
          conn = pool.take(timeout, label)
          conn.send(head, text)`,
    edits: ['move conn = pool.take(timeout, label) conn.send(head…', 'replace body => text'],
  },
  {
    name: 'of two candidates the equal one wins',
    needs: ['EVIDENCE.equal'],
    path: 'a.py',
    old: code`
      a()
      put(k, v, 1)
      b()
      c()
      d()`,
    new: code`
      a()
      b()
      put(v, k, 1)
      c()
      put(k, v, 1)
      d()
      e()`,
    edits: ['move b()', 'insert put(v, k, 1)', 'move c()', 'insert e()'],
  },
  {
    name: 'a loop becomes a branch and keeps its block',
    needs: ['EVIDENCE.bodyShared'],
    path: 'a.c',
    old: code`
      void f() {
        while (queue->head) {
          flush(queue, disk);
        }
      }`,
    new: code`
      void f() {
        if (disk->ready == 1) {
          flush(queue, disk);
        }
      }`,
    edits: ['replace while => if', 'replace queue->head => disk->ready == 1'],
  },
  {
    name: 'a constant is renamed on its way to another class',
    needs: ['EVIDENCE.sameKey'],
    path: 'A.java',
    old: code`
      class Pool {
        private static final Duration IDLE_TIMEOUT;
        void tick() {
          reaper.schedule(pool, clock.now(), IDLE_TIMEOUT);
        }
      }
      class Reaper {
        void start() { go(); }
      }`,
    new: code`
      class Pool {
        void tick() {
          reaper.schedule(pool, clock.now(), MAX_IDLE);
        }
      }
      class Reaper {
        void start() { go(); }
        private static final Duration MAX_IDLE;
      }`,
    edits: [
      'replace IDLE_TIMEOUT => MAX_IDLE',
      'move private static final Duration MAX_IDLE;',
      'replace IDLE_TIMEOUT => MAX_IDLE',
    ],
  },
  {
    name: 'a variable is not the one of another name with a like value',
    needs: ['EVIDENCE.otherKey'],
    path: 'a.py',
    old: code`
      a()
      width = box.size(0)
      b()`,
    new: code`
      a()
      c()
      depth = box.size(1, 2)
      d()
      b()`,
    edits: ['delete width = box.size(0)', 'insert c()', 'insert depth = box.size(1, 2)', 'insert d()'],
  },
  {
    name: 'the statement of an inlined helper is not its call',
    needs: ['EVIDENCE.callsHelper'],
    path: 'A.java',
    old: code`
      class A {
        void a() { expectClosed(once()); }
        void b() { expectClosed(never()); }
        void expectClosed(Mode times) {
          verify(proxy, times).remove(any());
        }
      }`,
    new: code`
      class A {
        void a() { verify(proxy, once()).remove(any()); }
        void b() { verify(proxy, never()).remove(eq(id)); }
      }`,
    edits: [
      'delete expectClosed(once());',
      'move verify(proxy, once()).remove(any());',
      'replace times => once()',
      'delete }',
      'delete expectClosed(never());',
      'insert verify(proxy, never()).remove(eq(id));',
      'delete void expectClosed(Mode times) {',
    ],
  },
  {
    name: 'a return is no call that resembles it',
    needs: ['EVIDENCE.otherKind'],
    path: 'a.js',
    old: code`
      function f() {
        a();
        log(job, code);
      }`,
    new: code`
      function f() {
        return fail(job, code);
        a();
      }`,
    edits: ['insert return fail(job, code);', 'delete log(job, code);'],
  },
  {
    name: 'a function is not the new one elsewhere with a like body',
    needs: ['EVIDENCE.declaration'],
    path: 'a.py',
    old: code`
      def area(box):
          return box.width * box.height
      def keep():
          run(all, of, these, steps, in_turn, and_then, some, more)`,
    new: code`
      def keep():
          run(all, of, these, steps, in_turn, and_then, some, more)
      def margin(box, gap):
          return box.width + gap`,
    edits: [
      'delete def area(box): return box.width * box.height',
      'insert def margin(box, gap): return box.width + gap',
    ],
  },
  {
    name: 'a name is wrapped, and occurs deeper too',
    needs: ['PHRASE_EVIDENCE.equal'],
    path: 'a.py',
    old: 'y = x\n',
    new: 'y = f(g(x)) + x\n',
    edits: ['insert f(g(x)) +'],
  },
  {
    name: 'a callee and its arguments both change',
    needs: ['PHRASE_EVIDENCE.sameKind', 'PHRASE_EVIDENCE.sameGap'],
    path: 'a.js',
    old: 'x = a.b(c, d);\n',
    new: 'x = a.e(f(g), h.i);\n',
    edits: ['replace b => e', 'replace c => f(g)', 'replace d => h.i'],
  },
  {
    name: 'a condition changes all but one name',
    needs: ['PHRASE_EVIDENCE.sameField'],
    path: 'a.js',
    old: 'if (a.size > limit) stop();\n',
    new: 'if (ready(limit)) stop();\n',
    edits: ['replace a.size > => ready(', 'insert )'],
  },
  {
    name: 'a value is wrapped, and occurs deeper too',
    needs: ['PHRASE_EVIDENCE.eachWrapper'],
    path: 'a.py',
    old: 'send(body.text)\n',
    new: 'send(pack(sign(hash(body.text)), body.text))\n',
    edits: ['insert pack(sign(hash(body.text)),', 'insert )'],
  },
  {
    name: 'a caller drops a statement with a name of its new helper',
    needs: ['SEQUENCE.inHelper'],
    path: 'a.py',
    old: code`
      def a(job):
          lock.take(job, WAIT)
          queue.push(job, HIGH)
      def b(job):
          stats.push(elapsed)
          x()`,
    new: code`
      def a(job):
          submit()
      def b(job):
          x()
          submit()
      def submit():
          lock.take(job, WAIT)
          queue.push(job, HIGH)`,
    edits: [
      'insert submit()',
      'delete stats.push(elapsed)',
      'insert submit()',
      'insert def submit():',
      'move lock.take(job, WAIT) queue.push(job, HIGH)',
    ],
  },
  {
    name: 'a new branch resembles one that was wrapped',
    needs: ['SEQUENCE.inCaller'],
    path: 'a.js',
    old: code`
      function draw(shape) {
        canvas.stroke(shape.outline, pen);
      }`,
    new: code`
      function draw(shape) {
        if (shape.visible) {
          canvas.stroke(shape.outline, pen);
        }
        canvas.stroke(shape.shadow, pen);
      }`,
    edits: ['insert if (shape.visible) {', 'insert }', 'insert canvas.stroke(shape.shadow, pen);'],
  },
  {
    name: 'a helper of one statement is inlined twice',
    needs: ['SEQUENCE.wholeHelper'],
    path: 'A.java',
    old: code`
      class A {
        void a() { expectClosed(once()); }
        void b() { expectClosed(never()); }
        void expectClosed(Mode times) {
          verify(proxy, times).remove(any());
        }
      }`,
    new: code`
      class A {
        void a() { verify(proxy, once()).remove(any()); }
        void b() { verify(proxy, never()).remove(eq(any())); }
      }`,
    edits: [
      'delete expectClosed(once());',
      'move verify(proxy, once()).remove(any());',
      'replace times => once()',
      'delete }',
      'delete expectClosed(never());',
      'insert verify(proxy, never()).remove(eq(any()));',
      'delete void expectClosed(Mode times) {',
      'split verify(proxy, never()).remove(eq(any()));',
    ],
  },
  {
    name: 'a second caller had a step of its own among the shared ones',
    needs: ['SEQUENCE.nextButOne'],
    path: 'a.js',
    old: code`
      function put(key) {
        lock.acquire(key, LONG);
        stats.count(key, PUT);
      }
      function drop(id) {
        lock.acquire(id, SHORT);
        trace();
        stats.count(id, DROP);
      }`,
    new: code`
      function put(key) {
        enter(key);
      }
      function drop(id) {
        enter(id);
      }
      function enter(key) {
        lock.acquire(key, LONG);
        stats.count(key, PUT);
      }`,
    edits: [
      'insert enter(key);',
      'delete lock.acquire(id, SHORT);',
      'delete trace();',
      'delete stats.count(id, DROP);',
      'insert enter(id);',
      'insert function enter(key) {',
      'move lock.acquire(key, LONG); stats.count(key, PUT);',
      'insert }',
      'merge lock.acquire(id, SHORT);',
      'merge stats.count(id, DROP);',
    ],
  },
];
