import type { Profile } from '../src/languages/profile.ts';
import { bash } from './bash/profile.ts';
import { c } from './c/profile.ts';
import { cpp } from './cpp/profile.ts';
import { csharp } from './csharp/profile.ts';
import { css } from './css/profile.ts';
import { csv } from './csv/profile.ts';
import { cuda } from './cuda/profile.ts';
import { elixir } from './elixir/profile.ts';
import { fsharp } from './fsharp/profile.ts';
import { go } from './go/profile.ts';
import { haskell } from './haskell/profile.ts';
import { hcl } from './hcl/profile.ts';
import { html } from './html/profile.ts';
import { java } from './java/profile.ts';
import { javascript } from './javascript/profile.ts';
import { json } from './json/profile.ts';
import { julia } from './julia/profile.ts';
import { kotlin } from './kotlin/profile.ts';
import { lua } from './lua/profile.ts';
import { make } from './make/profile.ts';
import { objc } from './objc/profile.ts';
import { ocaml, ocamlInterface } from './ocaml/profile.ts';
import { ownProfiles } from './own.ts';
import { php } from './php/profile.ts';
import { powershell } from './powershell/profile.ts';
import { python } from './python/profile.ts';
import { r } from './r/profile.ts';
import { ruby } from './ruby/profile.ts';
import { rust } from './rust/profile.ts';
import { scala } from './scala/profile.ts';
import { solidity } from './solidity/profile.ts';
import { starlark } from './starlark/profile.ts';
import { toml } from './toml/profile.ts';
import { tsx, typescript } from './typescript/profile.ts';
import { yaml } from './yaml/profile.ts';
import { zig } from './zig/profile.ts';

export const profiles: readonly Profile[] = [
  bash,
  c,
  cpp,
  csharp,
  css,
  csv,
  cuda,
  elixir,
  fsharp,
  go,
  haskell,
  hcl,
  html,
  java,
  javascript,
  json,
  julia,
  kotlin,
  lua,
  make,
  objc,
  ocaml,
  ocamlInterface,
  php,
  powershell,
  python,
  r,
  ruby,
  rust,
  scala,
  solidity,
  starlark,
  toml,
  tsx,
  typescript,
  yaml,
  zig,
  ...ownProfiles,
];
