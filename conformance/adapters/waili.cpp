// The adapter for WAILI, which lifts images of 8-bit integers in 16-bit arithmetic. It shows no taps and no version.
#include <waili/Channel.h>

#include <memory>
#include <vector>

#include "serve.h"

// The wavelets of even length mirror between samples, and so have a boundary rule of their own.
static const struct {
  const char *name;
  Wavelet_ID id;
  const char *mode, *claims;
} WAVELETS[] = {
    {"CDF_1_1", ID_CDF_1_1, "own", "\"is\":\"bior1.1\""},
    {"CDF_1_3", ID_CDF_1_3, "own", "\"is\":\"bior1.3\""},
    {"CDF_1_5", ID_CDF_1_5, "own", "\"is\":\"bior1.5\""},
    {"CDF_2_2", ID_CDF_2_2, "whole-sample", "\"is\":\"bior2.2\""},
    {"CDF_2_4", ID_CDF_2_4, "whole-sample", "\"is\":\"bior2.4\""},
    {"CDF_2_6", ID_CDF_2_6, "whole-sample", "\"is\":\"bior2.6\""},
    {"CDF_4_2", ID_CDF_4_2, "whole-sample", ""},
    {"CDF_4_4", ID_CDF_4_4, "whole-sample", ""},
    {"CDF_4_6", ID_CDF_4_6, "whole-sample", ""},
    {"CRF_13_7", ID_CRF_13_7, "whole-sample", ""},
    {"SWE_13_7", ID_SWE_13_7, "whole-sample", ""},
};

// A signal is an image of one row, or of one column.
static const struct Direction {
  const char *name;
  TransformType type;
  int axes;
} DIRECTIONS[] = {{"Rows", TT_Rows, 1}, {"Cols", TT_Cols, 1}, {"ColsRows", TT_ColsRows, 2}};

static void hello() {
  printf("\"result\":{\"protocol\":1,\"name\":\"WAILI\",\"operations\":[\"forward\",\"inverse\"],");
  printf("\"modes\":[\"whole-sample\",\"own\"],\"signalLengths\":{\"min\":2},\"wavelets\":[");
  for (auto &w : WAVELETS) {
    printf("%s{\"name\":\"%s\",\"modes\":[\"%s\"],\"claims\":{%s}}", &w == WAVELETS ? "" : ",", w.name, w.mode, w.claims);
  }
  printf("],\"transforms\":[");
  for (auto &d : DIRECTIONS) {
    printf("%s{\"name\":\"%s\",\"kind\":\"decimated\",\"dimensions\":[%d],", &d == DIRECTIONS ? "" : ",", d.name, d.axes);
    printf("\"integers\":{\"min\":0,\"max\":255},\"origins\":true}");
  }
  printf("]}");
}

struct Pair {
  int x, y;
};

// A list with an entry for each axis. `other` is for the axis that a signal lacks.
static Pair pair_of(const char *list, const Direction &d, int other) {
  int first = atoi(after(list));
  if (d.type == TT_ColsRows) return {atoi(next(after(list))), first};
  return d.type == TT_Rows ? Pair{first, other} : Pair{other, first};
}

static void fill(Channel &channel, const char *array) {
  size_t count, columns = channel.GetCols();
  double *data = read_numbers(array, "data", &count);
  for (size_t k = 0; k < count && k < columns * channel.GetRows(); k++) channel(k % columns, k / columns) = data[k];
  free(data);
}

static void print(const Channel &channel, int axes) {
  size_t rows = channel.GetRows(), columns = channel.GetCols();
  std::vector<double> data(rows * columns);
  for (size_t k = 0; k < data.size(); k++) data[k] = channel(k % columns, k / columns);
  print_array(data.data(), axes == 2 ? rows : 0, axes == 2 ? columns : data.size());
}

// Visits the bands from coarse to fine, with the level and the step of each.
template <typename Visit>
static void each_band(Channel &channel, int level, Visit visit) {
  if (!channel.IsLifted()) return visit(channel, level, 0);
  LChannel &lifted = static_cast<LChannel &>(channel);
  each_band(*lifted[SubBand_L], level + 1, visit);
  for (u_int step = 1; step < lifted.GetSubbands(); step++) visit(*lifted[SubBand(step)], level + 1, step);
}

static void transform(const char *request, Wavelet_ID id, const Direction &d, bool forward) {
  const char *array = field(request, "array");
  Pair size = pair_of(field(forward ? array : request, "shape"), d, 1), origin = pair_of(field(request, "origin"), d, 0);
  std::vector<TransformDescriptor> steps(atoi(field(request, "levels")), {d.type, id});
  NTChannel image(size.x, size.y, origin.x, origin.y);
  image.Clear();
  if (forward) fill(image, array);
  std::unique_ptr<LChannel> lifted(image.Fwt(steps.data(), steps.size()));
  if (!lifted) return print_error("failed", "Fwt returns no channel");
  if (forward) {
    printf("\"result\":{\"bands\":[");
    each_band(*lifted, 0, [&](Channel &band, int level, int step) {
      printf(step ? ",{" : "{");
      print_path(level, step, d.axes);
      print(band, d.axes);
      printf("}");
    });
    printf("]}");
  } else {
    const char *sent = after(field(request, "bands"));
    each_band(*lifted, 0, [&](Channel &band, int, int) { fill(band, sent), sent = next(sent); });
    std::unique_ptr<NTChannel> back(lifted->IFwt());
    printf("\"result\":{\"array\":{");
    print(*back, d.axes);
    printf("}}");
  }
}

static void answer(const char *request) {
  if (field_is(request, "op", "hello")) return hello();
  for (auto &w : WAVELETS) {
    for (auto &d : DIRECTIONS) {
      if (field_is(request, "wavelet", w.name) && field_is(request, "transform", d.name)) {
        return transform(request, w.id, d, field_is(request, "op", "forward"));
      }
    }
  }
  print_error("unsupported", "unknown wavelet or transform");
}

int main() { return serve(answer); }
