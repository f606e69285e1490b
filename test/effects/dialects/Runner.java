import java.io.*;
import java.net.URI;
import java.util.*;
import javax.tools.*;

/**
 * Compiles and runs the programs on standard input, which are parted by NUL. Each declares a class `Program` with a
 * static method `main()`. For each it prints `+` and the output, or `-` if it does not compile or throws, and a NUL.
 */
class Runner {
  /** One compilation of many programs is far quicker than many of one. */
  static final int BATCH = 500;

  /** What the programs may use. `Layout` stands for a library, such as Lombok, that reads the order of fields. */
  static final String LIBRARY = """
    package library;
    public class Library {
      @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
      public @interface Layout {}
      public static class Structure {}
      public static void showLayout(Class<?> type) {
        if (type.isAnnotationPresent(Layout.class) || type.getSuperclass() == Structure.class)
          for (var field : type.getDeclaredFields()) System.out.println(field.getName());
      }
    }""";

  static class Source extends SimpleJavaFileObject {
    final String text;

    Source(String path, String text) {
      super(URI.create("string:///" + path), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreErrors) {
      return text;
    }
  }

  public static void main(String[] args) throws Exception {
    String[] programs = new String(System.in.readAllBytes(), "UTF-8").split("\0");
    PrintStream results = System.out;
    for (int first = 0; first < programs.length; first += BATCH) {
      int end = Math.min(first + BATCH, programs.length);
      List<Source> sources = new ArrayList<>(List.of(new Source("Library.java", LIBRARY)));
      for (int nth = first; nth < end; nth++)
        sources.add(new Source(nth + "/Program.java", "package p" + nth + ";" + programs[nth]));
      ClassLoader classes = compile(sources);
      for (int nth = first; nth < end; nth++) results.print(run(classes, "p" + nth + ".Program") + "\0");
    }
    results.flush();
  }

  /** javac writes no class while any source has an error, so those sources are dropped until none has. */
  static ClassLoader compile(List<Source> sources) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    var files = new ForwardingJavaFileManager<>(compiler.getStandardFileManager(null, null, null)) {
      @Override
      public JavaFileObject getJavaFileForOutput(Location at, String name, JavaFileObject.Kind kind, FileObject from) {
        return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
          }
        };
      }
    };
    List<String> options = List.of("-proc:none", "-Xmaxerrs", "100000", "-XDshould-stop.ifError=FLOW");
    while (true) {
      classes.clear();
      var problems = new DiagnosticCollector<JavaFileObject>();
      if (compiler.getTask(null, files, problems, options, null, sources).call()) break;
      for (var problem : problems.getDiagnostics())
        if (problem.getKind() == Diagnostic.Kind.ERROR) sources.remove(problem.getSource());
    }
    return new ClassLoader() {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!classes.containsKey(name)) throw new ClassNotFoundException(name);
        byte[] bytes = classes.get(name).toByteArray();
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  static String run(ClassLoader classes, String name) {
    var output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true));
    try {
      var main = classes.loadClass(name).getDeclaredMethod("main");
      main.setAccessible(true);
      main.invoke(null);
      return "+" + output;
    } catch (ReflectiveOperationException | LinkageError failure) {
      return "-";
    }
  }
}
