import java.util.List;

/** The source of the samples: javac -g -parameters -encoding UTF-8 --release 17 -d samples test/Hello.java */
public class Hello {
  static final long BIG = 1L << 40;
  static double ratio = 0.25;
  private List<String> name;

  @Mark(value = "marked", sizes = {1, 2})
  public static void main(String[] args) {
    System.out.println("Hello, world");
    System.out.println("name");
    try {
      int count = args.length == 0 ? 100000 : 1;
      System.out.println("count " + count + (new Hello().name == null));
    } catch (RuntimeException error) {
      System.out.println("nul\0 é 😀");
    }
  }
}

@interface Mark {
  long LIMIT = 9;
  String NOTE = "a note";

  String value();

  int[] sizes() default {};
}

record Point(int x) {}
