export const valid = [
  'contract A { mapping(address a => uint) b; error C(); function d() public { unchecked { e{value: 1}(); } assembly { let f := 1 } } }',
];

export const same = ['import «\'a\'→"a"»;', 'pragma solidity >=0.8.0« →  »<0.9.0;', 'uint constant A = 1« →  »ether;'];

export const different = [
  'string constant A = "b« →  »c";',
  'contract A { function b() public { c = d -« →»- e; } }',
  '// SPDX-License-Identifier: MIT«\n//→» Why.\ncontract A {}',
];

export const renamed = [
  'contract A { uint «»; function f(B b) public { «» += b.c; } function g(uint old) public { h(old); } }',
  'contract A { struct S { uint «»; } function f(S memory s, uint old) public { g(s.«», old); } }',
  'function f(uint «») { assembly { let a := add(«», 1) } g(«»); }',
  { 'A.sol': 'contract «» {}', 'B.sol': 'import {«»} from "./A.sol";\ncontract B is «» {}' },
];

export const notRenamed = ['contract A is B { function «»() public override { «»(); } }'];
