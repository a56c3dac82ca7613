/* A wavecheck adapter. It works as it is: replace the marked parts with calls to your library.
 * Check it with `cc -o adapter adapter.c -lm && wavecheck run -- ./adapter`.
 * wavecheck's spec/protocol.md lists all that it may declare. */
#include "../serve.h"

/* Your library's wavelets, and what it accepts. */
static const char HELLO[] =
    "{\"protocol\":1,\"name\":\"my-library\",\"version\":\"0.1.0\",\"operations\":[\"filters\",\"dwt\",\"idwt\"],"
    "\"modes\":[\"periodization\"],\"signalLengths\":{\"min\":2,\"multipleOf\":2},"
    "\"wavelets\":[{\"name\":\"d4\",\"claims\":{\"orthogonal\":true,\"vanishingMoments\":2,\"is\":\"db2\"}}]}";

enum { TAPS = 4 };
static const double LOW[TAPS] = {0.48296291314453414, 0.83651630373780791, 0.22414386804201338, -0.12940952255126038};
static const double HIGH[TAPS] = {-0.12940952255126038, -0.22414386804201338, 0.83651630373780791, -0.48296291314453414};

/* Your library's one-level transform, or its inverse. The bands lie one after the other, low-pass first. */
static void transform(const double *in, double *out, size_t n, int forward) {
  memset(out, 0, n * sizeof *out);
  for (size_t k = 0; k < n / 2; k++) {
    for (size_t j = 0; j < TAPS; j++) {
      size_t at = (2 * k + j) % n;
      if (forward) {
        out[k] += LOW[j] * in[at];
        out[n / 2 + k] += HIGH[j] * in[at];
      } else {
        out[at] += LOW[j] * in[k] + HIGH[j] * in[n / 2 + k];
      }
    }
  }
}

static void answer(const char *request) {
  int dwt = field_is(request, "op", "dwt");
  if (field_is(request, "op", "hello")) {
    printf("\"result\":%s", HELLO);
  } else if (field_is(request, "op", "filters")) {
    /* Your library's taps. With several wavelets, get the name by read_text(request, "wavelet", ...). */
    print_numbers("\"result\":{\"bank\":{\"dilation\":2,\"analysis\":[", LOW, TAPS);
    print_numbers(",", HIGH, TAPS);
    printf("]}}");
  } else if (dwt || field_is(request, "op", "idwt")) {
    size_t n;
    double *in = read_numbers(request, dwt ? "signal" : "bands", &n);
    double *out = allocate(NULL, (n + 1) * sizeof *out);
    transform(in, out, n, dwt);
    print_numbers(dwt ? "\"result\":{\"bands\":[" : "\"result\":{\"signal\":", out, dwt ? n / 2 : n);
    if (dwt) print_numbers(",", out + n / 2, n / 2);
    fputs(dwt ? "]}" : "}", stdout);
    free(in);
    free(out);
  } else {
    print_error("unsupported", "unknown operation");
  }
}

int main(void) { return serve(answer); }
