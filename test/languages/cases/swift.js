export const valid = [
  'func f(a: Void -> Void, b: Response<T> throws -> Int) -> Int -> Int {}',

  'func ||<T>(a: T, b: T) {}\nfunc < (a: B, b: B) {}',
  '@MainActor public final class A<T: B & C>: D, @unchecked E where T.F == [G: H]? {\n  private(set) weak var i: J! { didSet { k() } }\n  class func l(_ m: inout T, in n: Int...) async throws(O) -> some P {}\n}',
  'indirect enum A: Int { case b = 1, c(d: E, F? = nil) }\nprotocol G { associatedtype H: I; var j: K { get async set } }',
  'infix operator <~>: A\nextension B { static func <~> (a: B, b: B) -> B { a }\n  subscript<T>(c: T) -> T { get { c } } }',
  'guard case let .a(b?) = c, let d, #available(iOS 13.1.2, *) else { return }\nfor try await (e, _) in f where e > 0 { continue }',
  'switch a {\ncase .b(let c) where c < 1, is D: break\n#if E\ncase 1..<2, 3...: fallthrough\n#endif\n@unknown default: f()\n}',
  'a.b(c:_:)\nd { [weak self] (e: F) -> G in try? self?.h![0] } i: { $0.1 }\nj = k.reduce(0, +) as? L<M<N>> ?? -o\np = if q { \\R.s } else { \\.t }',
  'a = """\n  b \\(c("d")) "e"\n  """ + #"f\\"#\ng = /h+/\n/* i /* j */ k */ do throws(L) { try m(&n) } catch O.p, Q.r {} catch {}',
  '#Preview("a") { B<C>.d(e < f, g > h) }\nrepeat { i += 1 } while j ? k : l',
];

export const invalid = ['let a = (1', 'func a() { b() c() }'];

export const same = [
  'let a = «0x9E3779→0x9e_3779»',
  'a()«; →\n»b()',
  'let a = b«+→ + »c',
  'let a = b«→\n  ».c()',
  'let a = [1«→,»]',
  'if «(→»a > 1«)→» { b() }',
  'let a = """\n«  →    »b\n«  →    »"""',
];

export const different = [
  'a\n-« →»b',
  'let a = b«→\n»(c)',
  'let a = b«→\n»[c]',
  'a ? b« →»?.c : d',
  'let a = """\n  b\n«  →»"""',
  'let a = "\\(b)« →  »c"',
  'f(«(→»a, b«)→»)',
  '#if A« →\n»|| B\n#endif',
  'while a { break« →\n»b }',
];

export const renamed = [
  'func f(_ «»: Int?) { guard let «» else { return }\n print("\\(«»)", g(old: «»)) }',
  'func f(old: Int?) { if let «» = old { use(«») } else { use(old) } }',
  'func f(by «»: Int) { for old in «» { use(old) }\n xs.map { old in old } }\nf(by: 1)',
  'func f(«»: Int) { use(«») }\nf(«»: 1)',
  'func f() { switch a { case let .old(«», b): use(«»)\n default: use(old) } }',
  'struct A { var «»: Int\n func m(old: A) { use(self.«», old.«») } }\nextension A { func n() { use(«», A(«»: 1)) } }',
  { 'a.swift': 'struct «» {}', 'b.swift': 'extension «» {}\nlet b: «»? = «»()' },
];

export const notRenamed = [
  'func f() { let «» = 1\n use(«», old) }',
  'func f(fresh: Int) { let «» = 1\n use(«», fresh) }',
  'class A: B { override func «»() { «»() } }',
  'struct A { @State var «» = 1\n var body: V { T(«», $old) } }',
  'func f() { «»(1)\n «»(2) }',
];
