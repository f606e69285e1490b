import type { Profile } from '../../src/languages/profile.ts';
import { CONDITIONALS, LONE_MACRO } from '../c/preprocessor.ts';
import { cConditions, cFamily } from '../c/profile.ts';
import { combined } from '../combined.ts';

const CLASSES = 'class_interface|class_implementation|protocol_declaration';
const METHODS = 'method_declaration|method_definition';

export const objc: Profile = {
  name: 'objc',
  aliases: ['objective-c', 'objectivec', 'obj-c'],
  detect: { extensions: ['m'], claims: { h: String.raw`^[ \t]*(?:@(?:interface|protocol|class|import)\b|#import\b)` } },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-objc',
    version: '3.0.2',
    integrity: 'sha512-Hs0ohmx1u5M+0K7efoW+dv/corhBsfjftfIYLtp7dSGeJ+Zj4c33tDIboBYLs6qijRlz6wtHFxa0YX+FibLulA==',
    file: 'tree-sitter-objc.wasm',
  },
  ...combined(cFamily, cConditions, {
    blocks: ['instance_variables'],
    statements: [
      'catch_clause|finally_clause',
      `${CLASSES}|qualified_protocol_interface_declaration > *:not(identifier|parameterized_arguments|protocol_reference_list|instance_variables)`,
    ],
    declarations: [CLASSES, METHODS, 'property_declaration|instance_variable'],
    keys: [`${CLASSES}|${METHODS}|struct_declarator > identifier`],
    lists: ['array_literal|dictionary_literal|property_attributes_declaration|protocol_reference_list'],
    obstacles: [String.raw`\bNS_ASSUME_NONNULL_(?:BEGIN|END)\b`, ...CONDITIONALS, LONE_MACRO],
    optional: ['array_literal|dictionary_literal > ",":trailing'],
    transparent: ['implementation_definition'],
    labels: {
      class_interface: 'interface',
      class_implementation: 'implementation',
      protocol_declaration: 'protocol',
      [METHODS]: 'method',
      property_declaration: 'property',
      message_expression: 'message',
      method_parameter: 'parameter',
      dictionary_pair: 'entry',
    },
  }),
};
