export const valid = ['! a\nb\nc d\ne\\ f\\:g : h # i\n=j\nk=\\\n  # l\nm=C:\\\\\nn='];

export const same = ['«  →»a«=→ = »b', 'a=b,\\\n«  →    »c'];

export const different = ['a=b« →»', 'a=b« →  »c', 'a« →»b=c', 'a=b« →»\\\n  c', 'a=\\« →  »b', 'a=b«\n→ »# c'];
