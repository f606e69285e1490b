import { expect, test } from 'vitest';
import { editsBetween } from '../support/laws.js';

test.each([
  ['<p>a<br>b <i>c</i></p>', '<p>a<br />b <i>c</i></p>', []],
  ['<p><img src=a> b</p>', '<p><img src="a" /> b</p>', []],
  ['<p>a<br>b <i>c</i></p>', '<p>a<br>b<i>c</i></p>', ['delete ']],
  ['<p>one two three</p>', '<p>one <img src="a"> two three</p>', ['insert <img src="a">']],
  [
    '<head>\n{% if a %}\n<title>b</title>\n{% endif %}\n</head>',
    '<head>\n<meta name="c">\n{% if a %}\n<title>b</title>\n{% endif %}\n</head>',
    ['insert <meta name="c">'],
  ],
])('the text after a void element is no part of it: %j to %j', async (old, now, edits) => {
  expect(await editsBetween('a.html', old, now)).toEqual(edits);
});
