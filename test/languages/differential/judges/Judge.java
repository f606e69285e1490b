import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

/** Reads programs that end in a NUL, and prints javac's tree of each on a line, which is empty where it does not parse. */
class Judge {
  public static void main(String[] args) throws Exception {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    JavaFileManager files = compiler.getStandardFileManager(null, null, null);
    for (String text : new String(System.in.readAllBytes(), StandardCharsets.UTF_8).split("\0")) {
      var problems = new DiagnosticCollector<JavaFileObject>();
      var file = new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
        @Override public CharSequence getCharContent(boolean lenient) { return text; }
      };
      var task = (JavacTask) compiler.getTask(null, files, problems, List.of("-proc:none"), null, List.of(file));
      var out = new StringBuilder();
      new Printer().scan(task.parse(), out);
      boolean parses = problems.getDiagnostics().stream().noneMatch(each -> each.getKind() == Diagnostic.Kind.ERROR);
      System.out.println(parses ? out.toString().replace("\n", "\\n") : "");
    }
  }

  static class Printer extends TreeScanner<Void, StringBuilder> {
    @Override public Void scan(Tree tree, StringBuilder out) {
      if (tree == null || tree instanceof EmptyStatementTree) return null;
      if (tree instanceof ParenthesizedTree group) return scan(group.getExpression(), out);
      // The parser folds a sign into its number.
      if (tree instanceof UnaryTree sign && sign.getKind() == Tree.Kind.UNARY_MINUS) return scan(sign.getExpression(), out.append('-'));
      if (tree instanceof LiteralTree || tree instanceof IdentifierTree) {
        out.append(tree).append(' ');
        return null;
      }
      super.scan(tree, out.append('(').append(tree.getKind()));
      out.append(')');
      return null;
    }
  }
}
