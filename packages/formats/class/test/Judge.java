import java.io.*;
import java.nio.file.*;

/** For each path on standard input, prints a line with what the JVM says of that class, or an empty one. */
public class Judge extends ClassLoader {
  Judge() {
    super(Judge.class.getClassLoader());
  }

  static void examine(byte[] bytes) throws Exception {
    Judge loader = new Judge();
    Class<?> type = Class.forName(loader.defineClass(null, bytes, 0, bytes.length).getName(), true, loader);
    type.getAnnotations();
    for (var field : type.getDeclaredFields()) field.getGenericType();
    for (var method : type.getDeclaredMethods()) {
      method.getParameters();
      method.getAnnotations();
      method.getDefaultValue();
      method.setAccessible(true);
      if (method.getName().equals("main")) method.invoke(null, (Object) new String[0]);
    }
    if (type.isRecord()) for (var constructor : type.getDeclaredConstructors()) {
      constructor.setAccessible(true);
      constructor.newInstance(1).toString();
    }
  }

  public static void main(String[] args) throws IOException {
    PrintStream out = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    for (String path : new String(System.in.readAllBytes()).split("\n")) {
      try {
        examine(Files.readAllBytes(Path.of(path)));
        out.println();
      } catch (Throwable error) {
        out.println((error.getCause() == null ? error : error.getCause()).toString().lines().findFirst().get());
      }
    }
  }
}
