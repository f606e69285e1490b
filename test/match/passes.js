import { code } from './outcome.js';

/** For each pass, a change that is described otherwise without it. */
export default [
  {
    name: 'a line goes into a helper, and a like one stays behind',
    needs: ['anchors'],
    path: 'a.py',
    old: code`
      def stop(pool):
          pool.drain(timeout, force)
          pool.log(timeout)
          exit()`,
    new: code`
      def stop(pool):
          shut(pool)
          exit()
      def shut(pool):
          pool.drain(timeout, force)`,
    edits: [
      'replace pool.log => shut',
      'replace timeout => pool',
      'insert def shut(pool):',
      'move pool.drain(timeout, force)',
    ],
  },
  {
    name: 'a renamed function keeps its parameters but little of its body',
    needs: ['declarations'],
    path: 'a.py',
    old: code`
      def fetch(url, timeout, retries):
          return get(url)
      def keep(): pass`,
    new: code`
      def download(url, timeout, retries):
          session = connect(pool)
          return session.read()
      def keep(): pass`,
    edits: [
      'replace fetch => download',
      'delete return get(url)',
      'insert session = connect(pool)',
      'insert return session.read()',
    ],
  },
  {
    name: 'a variable gets a wholly new value',
    needs: ['statements'],
    path: 'a.py',
    old: code`
      a()
      timeout = 30
      b()`,
    new: code`
      a()
      c()
      timeout = env.read(KEY)
      d()
      b()`,
    edits: ['insert c()', 'replace 30 => env.read(KEY)', 'insert d()'],
  },
  {
    name: 'a function is renamed on its way to another file',
    needs: ['declarations again'],
    old: {
      'text.py': code`
        import re
        def slug(title):
            words = re.findall(WORD, title.lower())
            return "-".join(words[:8])`,
      'post.py': 'LIMIT = 10\n',
    },
    new: {
      'text.py': 'import re\n',
      'post.py': code`
        LIMIT = 10
        def url_name(title):
            words = re.findall(WORD, title.lower())
            return "-".join(words[:8])`,
    },
    edits: ['move def url_name(title): words = re.findall(WORD, t…', 'rename slug => url_name'],
  },
  {
    name: 'two callers give the same steps to one helper',
    needs: ['repeats', 'SEQUENCE.next'],
    path: 'a.js',
    old: code`
      function put(key) {
        lock.acquire(key, TIMEOUT);
        stats.count(key);
        store(key);
      }
      function drop(name) {
        lock.acquire(name, TIMEOUT);
        stats.count(name);
        erase(name);
      }`,
    new: code`
      function put(key) {
        enter(key);
        store(key);
      }
      function drop(name) {
        enter(name);
        erase(name);
      }
      function enter(key) {
        lock.acquire(key, TIMEOUT);
        stats.count(key);
      }`,
    edits: [
      'insert enter(key);',
      'delete lock.acquire(name, TIMEOUT);',
      'delete stats.count(name);',
      'insert enter(name);',
      'insert function enter(key) {',
      'move lock.acquire(key, TIMEOUT); stats.count(key);',
      'insert }',
      'merge lock.acquire(name, TIMEOUT); stats.count(name);',
    ],
  },
  {
    name: 'an import goes to a new file with the code that needs it',
    needs: ['followers'],
    old: {
      'app.py': code`
        import json

        def main():
            run(settings, verbose=True)
            report(results, to=stdout)

        def read(path):
            return json.loads(open(path).read())`,
    },
    new: {
      'app.py': code`
        def main():
            run(settings, verbose=True)
            report(results, to=stdout)`,
      'files.py': code`
        import json

        def read(path):
            return json.loads(open(path).read())`,
    },
    edits: ['move import json', 'move def read(path): return json.loads(open(path).re…'],
  },
  {
    name: 'plain text is rewrapped and edited',
    needs: ['lines'],
    path: 'NOTES',
    old: code`
      Backups run at night and are
      kept for ten days on the second disk.`,
    new: code`
      Backups run at night and are kept for
      thirty days on the second disk.`,
    edits: ['delete ', 'replace ten => thirty'],
  },
  {
    name: 'a one-line helper is inlined',
    needs: ['inlined values'],
    path: 'a.js',
    old: code`
      function show(item) {
        return pad(label(item), 20);
      }
      function label(item) {
        return item ? item.title : UNTITLED;
      }`,
    new: code`
      function show(item) {
        return pad(item ? item.title : UNTITLED, 20);
      }`,
    edits: [
      'delete label(item)',
      'move item ? item.title : UNTITLED',
      'delete ; }',
      'delete function label(item) { return',
    ],
  },
  {
    name: 'an argument is edited while another is added',
    needs: ['phrases', 'punctuation'],
    path: 'a.py',
    old: 'plot(scale(x, 2), title)\n',
    new: 'plot(grid, scale(y, 3, 4), title)\n',
    edits: ['insert grid', 'replace x => y', 'replace 2 => 3, 4'],
  },
  {
    name: 'a result that was returned is now kept',
    needs: ['recast'],
    path: 'a.js',
    old: code`
      function f() {
        return pool.mount(disk, point, options);
      }`,
    new: code`
      function f() {
        volume = pool.mount(disk, point, options);
      }`,
    edits: ['replace return => volume ='],
    unpaired: 'return pool.mount(disk, point, options);',
  },
  {
    name: 'a block with an edit in it goes from a loop to an else',
    needs: ['blocks'],
    path: 'A.java',
    old: code`
      class A { void f() {
        if (ok) stop();
        while (busy) {
          flush(disk, log, 1);
          sync(disk, log);
        }
      } }`,
    new: code`
      class A { void f() {
        if (ok) stop();
        else {
          flush(disk, log, 2);
          sync(disk, log);
        }
      } }`,
    edits: ['delete while (busy)', 'insert else', 'move { flush(disk, log, 2); sync(disk, log); }', 'replace 1 => 2'],
  },
  {
    name: 'two guards become one',
    needs: ['fragments'],
    path: 'a.js',
    old: code`
      function f(user) {
        if (!user.active) return;
        if (user.role.guest) return;
        go(user);
      }`,
    new: code`
      function f(user) {
        if (!user.active || user.role.guest) return;
        go(user);
      }`,
    edits: ['delete if (', 'move !user.active', 'delete )', 'delete return;', 'insert ||'],
  },
  {
    name: 'a remark gives way to another',
    needs: ['comments'],
    path: 'a.py',
    old: 'width = 3  # metres\n',
    new: 'width = 3  # feet\n',
    edits: ['replace metres => feet'],
  },
  {
    name: 'a sentence goes to another comment',
    needs: ['words'],
    path: 'a.py',
    old: code`
      # Opens it. Callers must hold the lock, or two writers may meet
      def a(): pass
      # Closes the file and forgets about all of the pages that were cached for it so far.
      def b(): pass`,
    new: code`
      # Opens it.
      def a(): pass
      # Closes the file and forgets about all of the pages that were cached for it so far.
      # Callers must hold the lock, or two writers may meet
      def b(): pass`,
    edits: ['move Callers must hold the lock, or two writers may …'],
  },
  {
    name: 'a missing bracket swallows a body',
    needs: ['syntax errors'],
    path: 'a.py',
    old: code`
      def f(rows, tax:
          n = 0
          for row in rows:
              n += row
          return round(n)`,
    new: code`
      def f(rows, tax):
          n = 0
          for row in rows:
              n += row
          return round(n)`,
    edits: [
      'insert )',
      'move n = 0 for row in rows: n += row',
      'delete ',
      'delete ',
      'delete ',
      'delete ',
      'move return round(n)',
    ],
  },
  {
    name: 'a test of one name is no move',
    needs: ['poor moves'],
    path: 'a.py',
    old: code`
      def price(order):
          total = order.sum()
          if not express:
              total = 0
          return total`,
    new: code`
      def fee(express):
          if express:
              rate = tariff.lookup(zone, weight)
              surcharge = tariff.fuel(month)
          return rate + surcharge
      def price(order):
          total = order.sum() + fee(express)
          return total`,
    edits: [
      'insert def fee(express): if express: rate = tariff.loo…',
      'delete if not express: total = 0',
      'insert + fee(express)',
    ],
  },
  {
    name: 'a macro around a function is removed, and the function edited',
    needs: ['tokens in place'],
    path: 'a.rs',
    old: code`
      cfg_net! {
          fn bind(p: u16) {
              let s = new(p);
              s.listen(64);
              s.poll();
          }
      }`,
    new: code`
      fn bind(p: u16) {
          let s = new(p);
          s.listen(128);
          s.poll();
      }`,
    edits: ['delete cfg_net! {', 'replace 64 => 128', 'delete }'],
  },
  {
    name: 'code is commented out above its successor',
    needs: ['tokens in place'],
    path: 'a.py',
    old: code`
      def f(rows):
          rows.sort()
          return rows`,
    new: code`
      def f(rows):
          # rows.sort()
          shuffle(deck)
          return rows`,
    edits: ['insert #', 'insert shuffle(deck)'],
  },
  {
    name: 'a function moves into a macro in another file',
    needs: ['moved runs'],
    old: {
      'a.rs': code`
        const A: u8 = 1;
        fn wake(task: &Task) {
            task.state.store(READY, Release);
            task.queue.push(task.id);
        }`,
      'b.rs': code`
        cfg_rt! {
            use std::sync;
        }`,
    },
    new: {
      'a.rs': 'const A: u8 = 1;\n',
      'b.rs': code`
        cfg_rt! {
            use std::sync;
            fn wake(task: &Task) {
                task.state.store(READY, Release);
                task.queue.push(task.id);
            }
        }`,
    },
    edits: ['move fn wake(task: &Task) { task.state.store(READY, …'],
  },
  {
    name: 'a member goes to another object',
    needs: ['lost lines'],
    path: 'a.js',
    old: code`
      const server = {
        port: 80,
        handshakeTimeout: 5,
      };
      const client = {
        retries: 3,
      };`,
    new: code`
      const server = {
        port: 80,
      };
      const client = {
        retries: 3,
        handshakeTimeout: 5,
      };`,
    edits: ['move handshakeTimeout: 5,'],
  },
  {
    name: 'a bracket stays in a comment that grew',
    needs: ['equal gaps'],
    path: 'a.rs',
    old: code`
      /// fn take() {
      ///     go()
      /// }
      ///
      /// Then call close on it when all is done here.
      fn a() {}`,
    new: code`
      /// fn take() {
      ///     one two three four five six seven
      /// }
      /// eight nine ten
      ///
      /// Then call close on it when all is done here.
      fn a() {}`,
    edits: ['replace go() => one two three four five six seven', 'insert eight nine ten'],
  },
  {
    name: 'one statement goes into both branches',
    needs: ['duplicates'],
    path: 'a.js',
    old: code`
      function send(mail) {
        outbox.push(mail.id, mail.recipient);
        flush();
      }`,
    new: code`
      function send(mail) {
        if (mail.urgent) {
          wake();
          outbox.push(mail.id, mail.recipient);
        } else {
          wait();
          outbox.push(mail.id, mail.recipient);
        }
        flush();
      }`,
    edits: [
      'insert if (mail.urgent) {',
      'insert wake();',
      'insert }',
      'insert else { wait(); outbox.push(mail.id, mail.recipi…',
      'split outbox.push(mail.id, mail.recipient);',
    ],
  },
];
