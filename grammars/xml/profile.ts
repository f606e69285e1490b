import type { Profile } from '../../src/languages/profile.ts';

const KEEPS_SPACE = 'element:has(start_tag:has(attributes:has(attribute:text(/^xml:space\\s*=\\s*.preserve/))))';

export const xml: Profile = {
  name: 'xml',
  detect: {
    extensions: [
      ...['xml', 'xsd', 'xsl', 'xslt', 'dtd', 'wsdl', 'svg', 'xhtml', 'rss', 'atom', 'opml', 'rdf', 'kml', 'gpx'],
      ...['pom', 'plist', 'xib', 'storyboard', 'fxml', 'iml', 'xlf', 'xliff', 'graphml', 'bpmn'],
      ...['xaml', 'csproj', 'fsproj', 'vbproj', 'vcxproj', 'props', 'targets', 'nuspec', 'resx', 'wxs'],
    ],
  },
  parser: { type: 'antlr', files: ['XmlParser.g4'], start: 'document' },
  blocks: ['content', 'subset'],
  lists: ['attributes'],
  declarations: ['element'],
  keys: ['attribute|start_tag|element > NAME'],
  names: [],
  literals: [],
  strings: ['TEXT|CDATA|INSTRUCTION'],
  quoting: { interchangeable: 'without escapes', except: ['TEXT'] },
  commentStyles: [{ open: '<!--', close: '-->' }],
  // Text alone is an element's value, and no statement in it.
  transparent: ['start_tag', 'content:bare:has(TEXT)'],
  // Among text, all white space counts, except inside tags.
  verbatim: ['element:has(content:has(TEXT))', KEEPS_SPACE],
  holes: ['start_tag|end_tag', 'element:has("/>")'],
  opening: String.raw`<\?xml\s`,
  optional: ['document > SPACE:not(*:before(prolog))'],
  labels: {
    element: 'element',
    attribute: 'attribute',
    end_tag: 'end tag',
    'attribute > NAME': 'attribute name',
    'element|end_tag > NAME': 'tag name',
    VALUE: 'value',
    TEXT: 'text',
    CDATA: 'CDATA section',
    INSTRUCTION: 'processing instruction',
    prolog: 'XML declaration',
    declaration: 'declaration',
  },
};
