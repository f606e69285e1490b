// Usage: npm run vscode [-- FILE]
// Bundles the extension, and packs it as a .vsix: a zip with two XML files that describe its folder `extension`.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { build } from 'esbuild';
import { ZipFile } from 'yazl';
import { noticesOf } from '../../scripts/notices.js';

const read = (name) => fs.readFileSync(path.join(import.meta.dirname, name));
const manifest = { ...JSON.parse(read('manifest.json')), version: JSON.parse(read('../../package.json')).version };
const { name, version, publisher, displayName, description, engines, extensionKind } = manifest;

const { outputFiles, metafile } = await build({
  entryPoints: [path.join(import.meta.dirname, 'src/extension.ts')],
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  legalComments: 'none',
});

const PACKAGE_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${extensionKind}"/>
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`;

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".cjs" ContentType="application/javascript"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
</Types>
`;

const files = {
  'extension.vsixmanifest': PACKAGE_MANIFEST,
  '[Content_Types].xml': CONTENT_TYPES,
  'extension/package.json': JSON.stringify(manifest, null, 2),
  'extension/extension.cjs': outputFiles[0].contents,
  'extension/history-grammar.json': read('history-grammar.json'),
  'extension/README.md': read('README.md'),
  'extension/LICENSE.txt': read('../../LICENSE'),
  'extension/NOTICES.txt': noticesOf(Object.keys(metafile.inputs), []),
};
const zip = new ZipFile();
for (const [file, content] of Object.entries(files)) zip.addBuffer(Buffer.from(content), file);
zip.end();
const output = process.argv[2] ?? `${name}.vsix`;
await pipeline(zip.outputStream, fs.createWriteStream(output));
console.log(`Wrote ${output}. Install it with: code --install-extension ${output}`);
