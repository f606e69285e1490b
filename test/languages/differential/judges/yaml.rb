# Reads a JSON list of YAML texts, and prints what libyaml makes of each, or null where it does not parse.
require "json"
require "psych"

def plain(node)
  return [node.value, node.plain, node.tag, node.anchor] if node.scalar?
  [node.class.name, (node.anchor if node.respond_to?(:anchor)), node.tag, node.children&.map { plain(_1) }]
end

def meaning(text)
  plain(Psych.parse_stream(text)).inspect
rescue Psych::SyntaxError
  # YAML allows a tab after `-`, `?` and `:`, and before a comment. Libyaml does not.
  spaced = text.sub(/(?<=[-?:]) *\t|^ *\t(?=\s*#)/, " ")
  meaning(spaced) unless spaced == text
end

puts JSON.generate(JSON.parse($stdin.read).map { meaning(_1) })
