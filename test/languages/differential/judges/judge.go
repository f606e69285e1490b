// Reads a JSON list of programs, and prints Go's tree of each, or null where it does not parse.
package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"os"
	"strings"
)

func meaning(text string) *string {
	file, err := parser.ParseFile(token.NewFileSet(), "sample.go", text, parser.ParseComments)
	if err != nil {
		return nil
	}
	var out strings.Builder
	var closers []string
	ast.Inspect(file, func(node ast.Node) bool {
		opener, closer := fmt.Sprintf("(%T", node), ")"
		switch node := node.(type) {
		case nil:
			out.WriteString(closers[len(closers)-1])
			closers = closers[:len(closers)-1]
			return true
		case *ast.CommentGroup:
			return false
		case *ast.ParenExpr, *ast.EmptyStmt:
			opener, closer = "", ""
		case *ast.Ident:
			opener += node.Name
		case *ast.BasicLit:
			opener += node.Kind.String() + constant.MakeFromLiteral(node.Value, node.Kind, 0).ExactString()
		case *ast.BinaryExpr:
			opener += node.Op.String()
		case *ast.UnaryExpr:
			opener += node.Op.String()
		case *ast.AssignStmt:
			opener += node.Tok.String()
		case *ast.ChanType:
			opener += fmt.Sprint(node.Dir)
		case *ast.GenDecl:
			if node.Tok == token.IMPORT && node.Doc != nil {
				opener += strings.Join(strings.Fields(node.Doc.Text()), " ")
			}
		}
		out.WriteString(opener)
		closers = append(closers, closer)
		return true
	})
	for _, group := range file.Comments {
		for _, comment := range group.List {
			if strings.HasPrefix(comment.Text, "//go:") {
				out.WriteString(strings.TrimSpace(comment.Text))
			}
		}
	}
	result := out.String()
	return &result
}

func main() {
	var texts []string
	json.NewDecoder(os.Stdin).Decode(&texts)
	meanings := make([]*string, len(texts))
	for nth, text := range texts {
		meanings[nth] = meaning(text)
	}
	json.NewEncoder(os.Stdout).Encode(meanings)
}
