/* The adapter for the GNU Scientific Library, which transforms powers of two in place and to full depth. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_version.h>
#include <gsl/gsl_wavelet.h>

#include "serve.h"

static struct {
  char name[32];
  gsl_wavelet *wavelet;
  char claims[96];
} table[64];
static int entries;

/* A wavelet is named by its type and member, as in daubechies-centered.4. Returns where its claims go. */
static char *add(const gsl_wavelet_type *type, int member) {
  snprintf(table[entries].name, sizeof table->name, "%s.%d", type->name, member);
  table[entries].wavelet = gsl_wavelet_alloc(type, member);
  return table[entries++].claims;
}

static void add_all(const gsl_wavelet_type *haar, const gsl_wavelet_type *daubechies, const gsl_wavelet_type *bspline) {
  static const int splines[] = {103, 105, 202, 204, 206, 208, 301, 303, 305, 307, 309, 0};
  for (int k = 2; k <= 20; k += 2) {
    char *claims = add(k == 2 ? haar : daubechies, k);
    sprintf(claims, "\"orthogonal\":true,\"vanishingMoments\":%d,\"is\":\"db%d\"", k / 2, k / 2);
  }
  for (const int *k = splines; *k; k++) {
    sprintf(add(bspline, *k), "\"biorthogonal\":true,\"is\":\"bior%d.%d\"", *k / 100, *k % 100);
  }
}

static void hello(void) {
  printf("\"result\":{\"protocol\":1,\"name\":\"GSL\",\"version\":\"%s\",", gsl_version);
  printf("\"operations\":[\"filters\",\"wavedec\",\"waverec\"],");
  printf("\"signalLengths\":{\"min\":2,\"powerOfTwo\":true},\"levels\":{\"full\":true},\"wavelets\":[");
  for (int i = 0; i < entries; i++) {
    printf("%s{\"name\":\"%s\",\"claims\":{%s}}", i ? "," : "", table[i].name, table[i].claims);
  }
  printf("]}");
}

static void filters(const gsl_wavelet *w) {
  print_numbers("\"result\":{\"bank\":{\"dilation\":2,\"analysis\":[", w->h1, w->nc);
  print_numbers(",", w->g1, w->nc);
  print_numbers("],\"synthesis\":[", w->h2, w->nc);
  print_numbers(",", w->g2, w->nc);
  printf("]}}");
}

static void transform(const gsl_wavelet *w, const char *request, int forward) {
  size_t n;
  double *data = read_numbers(request, forward ? "signal" : "bands", &n);
  gsl_wavelet_workspace *work = gsl_wavelet_workspace_alloc(n);
  gsl_wavelet_direction direction = forward ? gsl_wavelet_forward : gsl_wavelet_backward;
  int status = work ? gsl_wavelet_transform(w, data, 1, n, direction, work) : GSL_EINVAL;
  if (status) print_error("failed", gsl_strerror(status));
  else if (forward) {
    print_numbers("\"result\":{\"bands\":[", data, 1);
    for (size_t size = 1; size < n; size *= 2) print_numbers(",", data + size, size);
    printf("]}");
  } else {
    print_numbers("\"result\":{\"signal\":", data, n);
    printf("}");
  }
  gsl_wavelet_workspace_free(work);
  free(data);
}

static void answer(const char *request) {
  const gsl_wavelet *w = NULL;
  for (int i = 0; i < entries && !w; i++) {
    if (field_is(request, "wavelet", table[i].name)) w = table[i].wavelet;
  }
  if (field_is(request, "op", "hello")) hello();
  else if (!w) print_error("unsupported", "unknown wavelet");
  else if (field_is(request, "op", "filters")) filters(w);
  else if (field_is(request, "op", "wavedec")) transform(w, request, 1);
  else if (field_is(request, "op", "waverec")) transform(w, request, 0);
  else print_error("unsupported", "unknown operation");
}

int main(void) {
  gsl_set_error_handler_off();
  add_all(gsl_wavelet_haar, gsl_wavelet_daubechies, gsl_wavelet_bspline);
  add_all(gsl_wavelet_haar_centered, gsl_wavelet_daubechies_centered, gsl_wavelet_bspline_centered);
  return serve(answer);
}
