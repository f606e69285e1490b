# Reads a JSON list of programs, and prints Ruby's tree of each, or null where it does not parse.
require "json"
$VERBOSE = nil

def empty?(node) = node.nil? || (node.is_a?(RubyVM::AbstractSyntaxTree::Node) && node.type == :BEGIN && node.children == [nil])

# A lone semicolon leaves an empty statement in the tree.
def plain(node)
  return node.map { plain(_1) } if node.is_a?(Array)
  return "nil" if empty?(node)
  return node.inspect unless node.is_a?(RubyVM::AbstractSyntaxTree::Node)
  return [node.type, plain(node.children)] unless node.type == :BLOCK
  statements = node.children.reject { empty?(_1) }
  statements.size > 1 ? plain(statements) : plain(statements.first)
end

def meaning(text)
  plain(RubyVM::AbstractSyntaxTree.parse(text)).inspect
rescue SyntaxError, ArgumentError
  nil
end

puts JSON.generate(JSON.parse($stdin.read).map { meaning(_1) })
