import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.stream.*;

/** An array of any number of axes, in row-major order. */
record Array(int[] shape, double[] data) {
  Array(int... shape) {
    this(shape, new double[Arrays.stream(shape).reduce(1, (a, b) -> a * b)]);
  }

  static Array of(double[] signal) {
    return new Array(new int[] {signal.length}, signal);
  }

  static Array of(double[][] rows) {
    return new Array(new int[] {rows.length, rows[0].length}, Stream.of(rows).flatMapToDouble(Arrays::stream).toArray());
  }

  double[][] rows() {
    int width = data.length / shape[0];
    return IntStream.range(0, shape[0]).mapToObj(i -> Arrays.copyOfRange(data, i * width, (i + 1) * width)).toArray(double[][]::new);
  }
}

/** `shape` is that of the array before the transform. `paths` are those of the bands, and null for a linear transform. */
record Request(String transform, String wavelet, String mode, int levels, int[] shape, List<int[][]> paths) {
  /** The bands of a transform done in place, in which each level puts the low-pass half of every axis first. */
  List<Array> split(Array whole) {
    return paths.stream().map(path -> {
      int[] size = Arrays.stream(shape).map(n -> n >> path.length).toArray();
      return new Array(size, Arrays.stream(places(path)).mapToDouble(at -> whole.data()[at]).toArray());
    }).toList();
  }

  /** The opposite of `split`. */
  Array join(List<Array> bands) {
    Array whole = new Array(shape);
    for (int b = 0; b < bands.size(); b++) {
      int[] places = places(paths.get(b));
      for (int k = 0; k < places.length; k++) whole.data()[places[k]] = bands.get(b).data()[k];
    }
    return whole;
  }

  private int[] places(int[][] path) {
    int[] places = {0};
    for (int axis = 0; axis < shape.length; axis++) {
      int a = axis, n = shape[axis], start = IntStream.range(0, path.length).map(j -> path[j][a] * (n >> j + 1)).sum();
      places = Arrays.stream(places).flatMap(at -> IntStream.range(0, n >> path.length).map(k -> at * n + start + k)).toArray();
    }
    return places;
  }
}

interface Library {
  Map<String, Object> filters(String wavelet) throws Throwable;

  List<Array> forward(Array x, Request request) throws Throwable;

  Array inverse(List<Array> bands, Request request) throws Throwable;
}

/** Just enough JSON for the protocol. Every number is read as a Double. */
final class Json {
  private final String text;
  private int at;

  private Json(String text) {
    this.text = text;
  }

  static Map<?, ?> parse(String text) {
    return (Map<?, ?>) new Json(text).value();
  }

  private char peek() {
    while (" \t\r\n,:".indexOf(text.charAt(at)) >= 0) at++;
    return text.charAt(at);
  }

  private Object value() {
    char first = peek();
    int start = at++;
    if (first == '[' || first == '{') {
      List<Object> items = new ArrayList<>();
      while (peek() != (first == '[' ? ']' : '}')) items.add(value());
      at++;
      if (first == '[') return items;
      Map<Object, Object> fields = new LinkedHashMap<>();
      for (int k = 0; k < items.size(); k += 2) fields.put(items.get(k), items.get(k + 1));
      return fields;
    }
    if (first == '"') {
      StringBuilder string = new StringBuilder();
      for (char c; (c = text.charAt(at++)) != '"'; ) string.append(c == '\\' ? text.charAt(at++) : c);
      return string.toString();
    }
    while (" \t\r\n,]}".indexOf(text.charAt(at)) < 0) at++;
    String word = text.substring(start, at);
    return first == 'n' ? null : first == 't' || first == 'f' ? (Object) Boolean.valueOf(word) : Double.valueOf(word);
  }

  static String write(Object value) {
    if (value instanceof Map<?, ?> fields) {
      return fields.entrySet().stream().map(e -> write(e.getKey()) + ":" + write(e.getValue())).collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof double[] numbers) return write(Arrays.stream(numbers).boxed().toList());
    if (value instanceof int[] numbers) return Arrays.toString(numbers);
    if (value instanceof Object[] items) return write(Arrays.asList(items));
    if (value instanceof List<?> items) return items.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    if (value instanceof String string) return '"' + string.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ") + '"';
    return value instanceof Double number && !Double.isFinite(number) ? '"' + number.toString() + '"' : String.valueOf(value);
  }
}

final class Serve {
  /** Answers requests until end of input. `declared` is the JSON of `hello`. */
  static void serve(String declared, Library library) throws IOException {
    // Whatever the library prints goes to the log, and not among the replies.
    PrintStream replies = new PrintStream(new FileOutputStream(FileDescriptor.out), true, "UTF-8");
    System.setOut(System.err);
    Map<Object, Object> hello = new LinkedHashMap<>(Map.of("protocol", 1, "packed", true, "startupOutput", true));
    hello.put("operations", List.of("filters", "forward", "inverse"));
    hello.putAll(Json.parse(declared));
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String line; (line = input.readLine()) != null; ) {
      Map<?, ?> request = Json.parse(line);
      Map<String, Object> reply = new HashMap<>(Map.of("id", ((Double) request.get("id")).longValue()));
      try {
        reply.put("result", answer(request, hello, library));
      } catch (Throwable error) {
        String kind = error instanceof IllegalArgumentException ? "rejected" : "failed";
        reply.put("error", Map.of("kind", error instanceof UnsupportedOperationException ? "unsupported" : kind, "message", error.toString()));
      }
      replies.println(Json.write(reply));
    }
  }

  private static Object answer(Map<?, ?> sent, Map<?, ?> hello, Library library) throws Throwable {
    Object op = sent.get("op");
    String name = (String) sent.get("transform"), wavelet = (String) sent.get("wavelet");
    if (op.equals("hello")) return hello;
    if (op.equals("filters")) return Map.of("bank", library.filters(wavelet));
    if (!op.equals("forward") && !op.equals("inverse")) throw new UnsupportedOperationException("unknown operation");
    Array x = op.equals("forward") ? read(sent.get("array")) : null;
    int levels = ((Double) sent.get("levels")).intValue();
    Object kind = maps(hello.get("transforms")).filter(each -> name.equals(each.get("name"))).findAny().orElseThrow().get("kind");
    List<int[][]> paths = kind.equals("linear") ? null : paths(kind.equals("packets"), levels, integers(sent.get("axes")).length);
    Request request = new Request(name, wavelet, (String) sent.get("mode"), levels, x != null ? x.shape() : integers(sent.get("shape")), paths);
    if (x == null) return Map.of("array", write(library.inverse(maps(sent.get("bands")).map(Serve::read).toList(), request)));
    List<Map<String, Object>> bands = library.forward(x, request).stream().map(Serve::write).toList();
    for (int b = 0; paths != null && b < bands.size(); b++) bands.get(b).put("path", paths.get(b));
    return sent.containsKey("echo") ? Map.of("bands", bands, "input", write(x)) : Map.of("bands", bands);
  }

  /** Of the bands of a two-band transform, in the order that the runner sends them. */
  private static List<int[][]> paths(boolean packets, int levels, int axes) {
    if (levels == 0) return List.<int[][]>of(new int[0][]);
    List<int[][]> paths = new ArrayList<>();
    for (int step = 0; step < 1 << axes; step++) {
      int bits = step;
      int[] first = IntStream.range(0, axes).map(axis -> bits >> axes - 1 - axis & 1).toArray();
      for (int[][] rest : paths(packets, packets || step == 0 ? levels - 1 : 0, axes)) {
        paths.add(Stream.concat(Stream.of(first), Stream.of(rest)).toArray(int[][]::new));
      }
    }
    return paths;
  }

  private static Stream<Map<?, ?>> maps(Object list) {
    return ((List<?>) list).stream().map(item -> (Map<?, ?>) item);
  }

  private static int[] integers(Object list) {
    return ((List<?>) list).stream().mapToInt(item -> ((Double) item).intValue()).toArray();
  }

  private static Array read(Object sent) {
    Map<?, ?> fields = (Map<?, ?>) sent;
    Array array = new Array(integers(fields.get("shape")));
    ByteBuffer.wrap(Base64.getDecoder().decode((String) fields.get("data"))).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(array.data());
    return array;
  }

  private static Map<String, Object> write(Array array) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * array.data().length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(array.data());
    return new HashMap<>(Map.of("shape", array.shape(), "data", Base64.getEncoder().encodeToString(bytes.array())));
  }
}
