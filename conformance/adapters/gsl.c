/* The adapter for the GNU Scientific Library, which transforms powers of two in place and to full depth. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_version.h>
#include <gsl/gsl_wavelet.h>
#include <gsl/gsl_wavelet2d.h>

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

#define IMAGES "\"dimensions\":[2],\"square\":true,\"layouts\":[\"strided\"]"

static void hello(void) {
  printf("\"result\":{\"protocol\":1,\"name\":\"GSL\",\"version\":\"%s\",", gsl_version);
  printf("\"operations\":[\"filters\",\"wavedec\",\"waverec\",\"forward\",\"inverse\"],");
  printf("\"transforms\":[{\"name\":\"nstransform\",\"kind\":\"decimated\"," IMAGES "},");
  printf("{\"name\":\"transform\",\"kind\":\"linear\"," IMAGES "}],");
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

/* Fills a square block of an image from a band, or prints it as one. */
static void read_block(const char *band, double *corner, size_t pitch, size_t size) {
  size_t count;
  double *data = read_numbers(band, "data", &count);
  for (size_t k = 0; k < count && k < size * size; k++) corner[k / size * pitch + k % size] = data[k];
  free(data);
}

static void print_block(const double *corner, size_t pitch, size_t size) {
  double *data = allocate(NULL, size * size * sizeof *data);
  for (size_t row = 0; row < size; row++) memcpy(data + row * size, corner + row * pitch, size * sizeof *data);
  print_array(data, size, size);
  free(data);
}

/* Reads the bands of a request into an image, or with no request prints them. The standard form is one band. */
static void move_bands(const char *request, double *image, size_t pitch, size_t n, int levels) {
  const char *band = request ? after(field(request, "bands")) : "";
  for (int k = 0; k <= 3 * levels; k++, band = next(band)) {
    int level = levels - (k - 1) / 3, step = k ? (k - 1) % 3 + 1 : 0;
    size_t size = n >> level;
    double *corner = image + size * (step / 2 * pitch + step % 2);
    if (request) {
      read_block(band, corner, pitch, size);
      continue;
    }
    printf(k ? ",{" : "{");
    if (levels) print_path(level, step, 2);
    print_block(corner, pitch, size);
    printf("}");
  }
}

static void transform_image(const gsl_wavelet *w, const char *request, int forward) {
  const char *array = field(request, "array");
  size_t n = atol(after(field(forward ? array : request, "shape")));
  size_t pitch = field_is(request, "layout", "strided") ? n + 3 : n;
  int standard = field_is(request, "transform", "transform"), levels = standard ? 0 : atoi(field(request, "levels"));
  double *image = allocate(NULL, n * pitch * sizeof *image);
  if (forward) read_block(array, image, pitch, n);
  else move_bands(request, image, pitch, n, levels);
  gsl_wavelet_workspace *work = gsl_wavelet_workspace_alloc(n);
  gsl_wavelet_direction direction = forward ? gsl_wavelet_forward : gsl_wavelet_backward;
  int status = (standard ? gsl_wavelet2d_transform : gsl_wavelet2d_nstransform)(w, image, pitch, n, n, direction, work);
  if (status) print_error("failed", gsl_strerror(status));
  else {
    printf(forward ? "\"result\":{\"bands\":[" : "\"result\":{\"array\":{");
    if (forward) move_bands(NULL, image, pitch, n, levels);
    else print_block(image, pitch, n);
    printf(forward ? "]}" : "}}");
  }
  gsl_wavelet_workspace_free(work);
  free(image);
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
  else if (field_is(request, "op", "forward")) transform_image(w, request, 1);
  else if (field_is(request, "op", "inverse")) transform_image(w, request, 0);
  else print_error("unsupported", "unknown operation");
}

int main(void) {
  gsl_set_error_handler_off();
  add_all(gsl_wavelet_haar, gsl_wavelet_daubechies, gsl_wavelet_bspline);
  add_all(gsl_wavelet_haar_centered, gsl_wavelet_daubechies_centered, gsl_wavelet_bspline_centered);
  return serve(answer);
}
