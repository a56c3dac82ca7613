// A wavecheck adapter, for Java 17 or later. It works as it is: replace the marked parts with calls to your library.
// Check it with `wavecheck run --timeout 60 -- java Adapter.java`, and put `-cp your.jar` before the file.
// wavecheck's spec/protocol.md lists all that it may declare.
import java.io.*;
import java.nio.*;
import java.util.*;
import java.util.stream.*;

class Adapter implements Library {
  // Your library's wavelets and transforms, and what they accept.
  static final String HELLO = """
      {
        "name": "my-library",
        "version": "0.1.0",
        "modes": ["periodization"],
        "signalLengths": {"min": 2},
        "levels": {"divisible": true},
        "wavelets": [{"name": "d4", "claims": {"orthogonal": true, "vanishingMoments": 2, "is": "db2"}}],
        "transforms": [{"name": "fwt", "kind": "decimated", "dimensions": [1, 2]}]
      }""";

  static final double[] LOW = {0.48296291314453414, 0.83651630373780791, 0.22414386804201338, -0.12940952255126038};
  static final double[] HIGH = {LOW[3], -LOW[2], LOW[1], -LOW[0]};

  // Your library's taps, low-pass first. Add "synthesis" for a biorthogonal wavelet.
  public Map<String, Object> filters(String wavelet) throws Throwable {
    return Map.of("dilation", 2, "analysis", List.of(LOW, HIGH));
  }

  // Your library's transform. Return the approximation, then the details from coarse to fine. In an image, the detail
  // that is high-pass along the second axis alone comes first. `split` cuts all that from a transform done in place.
  public List<Array> forward(Array x, Request request) throws Throwable {
    Array whole = new Array(x.shape(), x.data().clone());
    for (int level = 0; level < request.levels(); level++) oneLevel(whole, level, true);
    return request.split(whole);
  }

  // Your library's inverse, from such a list. For a library on double[][] there are Array.of(rows) and rows().
  public Array inverse(List<Array> bands, Request request) throws Throwable {
    Array whole = request.join(bands);
    for (int level = request.levels() - 1; level >= 0; level--) oneLevel(whole, level, false);
    return whole;
  }

  static void oneLevel(Array x, int level, boolean forward) {
    boolean image = x.shape().length == 2;
    int width = x.shape()[image ? 1 : 0], columns = width >> level, rows = image ? x.shape()[0] >> level : 1;
    for (int row = 0; row < rows; row++) line(x.data(), row * width, 1, columns, forward);
    for (int column = 0; image && column < columns; column++) line(x.data(), column, width, rows, forward);
  }

  static void line(double[] data, int start, int stride, int n, boolean forward) {
    double[] in = IntStream.range(0, n).mapToDouble(k -> data[start + k * stride]).toArray(), out = new double[n];
    for (int k = 0; k < n / 2; k++) {
      for (int j = 0; j < LOW.length; j++) {
        int at = (2 * k + j) % n;
        if (forward) {
          out[k] += LOW[j] * in[at];
          out[n / 2 + k] += HIGH[j] * in[at];
        } else {
          out[at] += LOW[j] * in[k] + HIGH[j] * in[n / 2 + k];
        }
      }
    }
    for (int k = 0; k < n; k++) data[start + k * stride] = out[k];
  }

  public static void main(String[] arguments) throws Throwable {
    Serve.serve(HELLO, new Adapter());
  }
}
// Compile with Serve.java.
