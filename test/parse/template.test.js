import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectProfile } from '../../src/languages/catalogue.ts';
import { withoutWhiteSpace } from '../../src/text/characters.ts';
import { Source } from '../../src/text/source.ts';
import { FUZZING } from '../support/fuzzing.js';
import { nonSpaceInLeaves, textsWith } from '../support/grammars.js';
import { editsBetween } from '../support/laws.js';
import { parse } from '../support/trees.js';

const casesOf = (path, old, cases) =>
  test.each(cases)('%s → %j', async (from, to, edits) => {
    expect(await editsBetween(path, old, old.replace(from, to))).toEqual(edits);
  });

test.each([
  ['a.yaml', 'name: {{ .Release.Name }}\n', 'helm'],
  ['a.yaml', '{{- range .items }}\n', 'helm'],
  ['_helpers.tpl', '{{- define "a" -}}\n', 'helm'],
  ['a.yaml', 'summary: "{{ $labels.job }} is down"\n# See {{ .Values.a }}\n', 'yaml'],
  ['a.html', '<p>{% url "home" %}</p>\n', 'jinja'],
  ['a.html', '<p>{{ title }}</p>\n', 'html'],
  ['a.html.erb', '', 'erb'],
])('%s with %j is %s', (path, text, name) => {
  expect(detectProfile(new Source(path, text)).name).toBe(name);
});

describe('a chart', () => {
  const CHART = `{{- if .Values.on }}
metadata:
  name: {{ include "a.name" . }}-web
  labels:
    {{- include "a.labels" . | nindent 4 }}
    tier: web
spec:
  {{- range $i, $port := .Values.ports }}
  p{{ $i }}: {{ $port.number | quote }}
  {{- end }}
  script: |
    run {{ .Values.task }}
{{- end }}`;

  casesOf('a.yaml', CHART, [
    [/\$port/g, '$each', ['rename $port => $each in 2']],
    ['    {{- include', '{{- include', []],
    ['}}-web', '}} -web', ['insert ']],
    ['run {{', 'run  {{', ['replace  => ']],
    ['.Values.on', '.Values .on', ['replace .Values.on => .Values .on']],
    ['    tier: web\n', '', ['delete tier: web']],
    [
      '    tier: web\n',
      '{{- if .Values.tier }}\n$&{{- end }}\n',
      ['insert {{- if .Values.tier }}', 'insert {{- end }}'],
    ],
  ]);

  test('cannot be indented further while `nindent` stays', async () => {
    const old = 'a:\n  labels:\n    {{- toYaml .Values.labels | nindent 4 }}\n    b: 1\n';
    expect(await editsBetween('a.yaml', old, old.replaceAll('\n  ', '\n    '))).not.toEqual([]);
  });

  test('is compared as one with the plain YAML that it was', async () => {
    const edits = await editsBetween('a.yaml', 'a: "{{ .b }} c"\n', 'a: "{{ .b }} c"\nd: {{ .Values.d }}\n');
    expect(edits).toEqual(['insert d: {{ .Values.d }}']);
  });
});

describe("a chart's helpers", () => {
  const HELPERS = '{{- define "a.labels" -}}\n{{- $n := .Chart.Name -}}\napp: {{ $n }}\nchart: x\n{{- end }}\n';

  casesOf('_helpers.tpl', HELPERS, [
    ['{{- $n', '  {{- $n', []],
    ['chart', '  chart', ['insert ']],
  ]);

  test('are declarations', async () => {
    expect(textsWith(await parse('_helpers.tpl', HELPERS), 'Key')).toEqual(['"a.labels"']);
  });
});

describe("Ansible's YAML, where the indentation of a tag is added to that of the next line", () => {
  casesOf('a.yml.j2', 'a:\n{% if b %}\n  c: 1\n{% endif %}\nd: 2\n{%- set e = 3 %}\n', [
    ['{% if', '  {% if', ['insert ']],
    ['{% endif', '  {% endif', ['insert ']],
    ['{%- set', '  {%- set', []],
  ]);
});

describe('a page of Django', () => {
  const PAGE = `{% block content %}
<h1>{{ title|upper }}</h1>
<ul class="a {% if wide %}wide{% endif %}">
{% for post in posts %}
<li {% if post.new %}class="new"{% endif %}>{{ post.title }} by {{ site.post }}</li>
{% endfor %}
</ul>
<p>{% blocktrans %}Hello dear {{ name }}{% endblocktrans %}</p>
{% verbatim %}{{a}}{% endverbatim %}
<script>
let n = {{ count }};
{% if debug %}
log(n, n);
{% endif %}
</script>
{% endblock %}
`;

  casesOf('a.html', PAGE, [
    [/(?<= )post(?=[. ])/g, 'entry', ['rename post => entry in 3']],
    [/\bn\b/g, 'total', ['rename n => total in 3']],
    [/\n</g, '\n  <', []],
    ['"a {', '"a{', ['delete ']],
    ['Hello dear', 'Hello\ndear', ['replace Hello dear => Hello dear']],
    ['Hello dear', 'Hello my dear', ['insert my']],
    ['blocktrans %}H', 'blocktrans trimmed %}H', ['insert trimmed']],
    ['{{a}}', '{{ a }}', ['replace {{a}} => {{ a }}']],
    ['<h1>', '{# note #}\n<h1>', ['insert {# note #}']],
  ]);

  test('has no rename where an included template may use the name', async () => {
    const old = '{% for a in all %}{{ a }}{% include "row.html" %}{% endfor %}';
    expect(await editsBetween('a.html', old, old.replace(/\ba\b/g, 'b'))).toEqual(['replace a => b', 'replace a => b']);
  });
});

describe('a view of Rails', () => {
  const VIEW = `<% @posts.each do |post| %>
  <% if post.new? %>
    <b class="<%= "wide" if @wide %>">new</b>
  <% else %>
    <%= link_to post.title, post %>
  <% end %>
<% end %>
`;

  casesOf('a.html.erb', VIEW, [
    [/\bpost\b/g, 'entry', ['rename post => entry in 4']],
    [', post %>', ', post, id: 1 %>', ['insert id: 1']],
    [/^ +/gm, '', []],
  ]);
});

test('in a template for a file of no known language, all white space counts', async () => {
  expect(await editsBetween('nginx.conf.j2', 'a {{ b }};\n', '  a {{b}};\n')).toEqual(['insert ']);
});

test.each([
  ['a.j2', '{% for a in b %}{% if c %}{% endfor %}', ["nothing ends this 'if'"]],
  ['a.j2', '{{ "}}" }} {{ {"a": {"b": 1}} }} {% cache 5 %}{% endcache %}{% load a %}', []],
  ['a.j2', '{{ a', ["expected '}}'"]],
  ['a.gotmpl', '{{ end }}', ['this ends no block']],
  ['a.erb', '<%% a <% if a then b.each do %><% end; end %>', []],
])('%s with %j has the errors %j', async (path, text, faults) => {
  expect((await parse(path, text)).files[0].faults.map(({ message }) => message)).toEqual(faults);
});

const HTML = ['<b>', '</b>', '<p a="', '"', '>', '<script>', '</script>', '<pre>', '<!--', '-->', '&', '0'];
const YAML = ['a:', ' ', '\n', '\n  ', '- ', '|', '"', '# ', '---', 'b: 1'];
const GO = ['{{ .a }}', '{{- a | nindent 2 }}', '{{ if a -}}', '{{- else }}', '{{- end }}', '{{/* c */}}', '{{'];
const JINJA = ['{{ a }}', '{% if a -%}', '{%- endif %}', '{% set a = (1 %}', '{# c #}', '{%', ' ', '\n'];
const ERB = ['<%= a %>', '<% a do %>', '<% end %>', '<%# c %>', '<% "', '%>', ' ', '\n'];

test.each([
  ['a.yaml.gotmpl', [...YAML, ...GO]],
  ['a.gotmpl', [...YAML, ...GO]],
  ['a.html.j2', [...HTML, ...JINJA]],
  ['a.html.erb', [...HTML, ...ERB]],
])('no text of %s is lost or out of order', async (path, pieces) => {
  const keepsAll = async (parts) =>
    nonSpaceInLeaves(await parse(path, parts.join(''))) === withoutWhiteSpace(parts.join(''));
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' });
  await fc.assert(fc.asyncProperty(texts, keepsAll), FUZZING);
});
