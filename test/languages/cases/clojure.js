export const valid = [
  '(ns ^:a b "c" (:require #?(:clj [d :as e] :cljs f)))\n(defmacro g [& h] `(let [i# ~@h] #\'j @k #_l))',
  '#:a{:b #{1/2 -1.5M ##Inf} ::c #"d\\"" #inst "e" [\\( \\; \\newline] #_f #(g %1 %&) h\'}\n(def) (let a)',
];

export const invalid = ['(a [b)', '(a))'];

export const same = ['{:a 1«,→» :b 2}', '(defn a "One« →\n  »two." [] b)'];

export const different = [
  '(defmethod a "b« →  »c" [] d)',
  '`(~« →»@a)',
  '(def a "b« →  »c")',
  '(defn a [] "b« →  »c")',
  '[\\« →\n»a]',
  "(a« →»'b)",
];
