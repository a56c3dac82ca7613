/* Just enough JSON for the runner's requests. A value is a pointer to its text, and an absent one is an empty string. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The first value after the bracket, colon or comma at `at`. */
static inline const char *after(const char *at) {
  if (!*at || !strchr("[{:,", *at)) return "";
  at += 1 + strspn(at + 1, " ");
  return *at == ']' || *at == '}' ? "" : at;
}

/* The value that follows this one in a list, as in: for (item = after(list); *item; item = next(item)). */
static inline const char *next(const char *at) {
  for (int depth = 0; *(at += strcspn(at, depth ? "\"[]{}" : "\"[]{}:,")); at++) {
    if (*at == '"') {
      while (*++at && *at != '"') at += *at == '\\';
    } else if (*at == '[' || *at == '{') depth++;
    else if (depth-- == 0) break;
  }
  return after(at);
}

/* The value of a key of an object. */
static inline const char *field(const char *object, const char *key) {
  size_t length = strlen(key);
  for (const char *at = after(object); *at; at = next(next(at))) {
    if (strncmp(at + 1, key, length) == 0 && at[length + 1] == '"') return next(at);
  }
  return "";
}

/* Whether a key has this string as its value. */
static inline int field_is(const char *request, const char *key, const char *text) {
  const char *at = field(request, key);
  size_t length = strlen(text);
  return *at == '"' && strncmp(at + 1, text, length) == 0 && at[length + 1] == '"';
}

/* Copies the string that is the value of a key, or as much of it as fits. */
static inline void read_text(const char *request, const char *key, char *text, size_t room) {
  const char *at = field(request, key);
  at += *at == '"';
  snprintf(text, room, "%.*s", (int)strcspn(at, "\""), at);
}

static inline void *allocate(void *old, size_t bytes) {
  void *memory = realloc(old, bytes);
  if (!memory) {
    fputs("out of memory\n", stderr);
    exit(1);
  }
  return memory;
}

/* The numbers of a list, or of a list of lists one after another. The caller frees them. */
static inline double *read_numbers(const char *request, const char *key, size_t *count) {
  const char *at = field(request, key);
  double *numbers = (double *)allocate(NULL, (strlen(at) / 2 + 1) * sizeof *numbers);
  int depth = 0;
  for (*count = 0; *at; at++) {
    if (*at == '[') depth++;
    else if (*at == ']' && --depth == 0) break;
    else if (!strchr("], \"", *at)) {
      char *end;
      numbers[*count] = strtod(at, &end);
      if (end == at) break;
      ++*count;
      at = end - 1;
    }
  }
  return numbers;
}

/* Prints `before` and then a list of numbers. */
static inline void print_numbers(const char *before, const double *numbers, size_t count) {
  printf("%s[", before);
  for (size_t i = 0; i < count; i++) {
    if (i > 0) putchar(',');
    if (isfinite(numbers[i])) printf("%.17g", numbers[i]);
    else fputs(isnan(numbers[i]) ? "\"NaN\"" : numbers[i] > 0 ? "\"Infinity\"" : "\"-Infinity\"", stdout);
  }
  putchar(']');
}

/* Prints "path", for the band of a wavelet tree at a level. `step` has a bit for each axis, the first one highest. */
static inline void print_path(int level, int step, int axes) {
  fputs("\"path\":[", stdout);
  for (int j = 1; j <= level; j++) {
    for (int axis = 0; axis < axes; axis++) printf("%c%d", axis ? ',' : '[', j == level && step >> (axes - 1 - axis) & 1);
    fputs(j < level ? "]," : "]],", stdout);
  }
}

/* Prints "shape" and "data", for a signal of `columns` samples if `rows` is 0, and else for an image. */
static inline void print_array(const double *data, size_t rows, size_t columns) {
  if (rows) printf("\"shape\":[%zu,%zu],", rows, columns);
  else printf("\"shape\":[%zu],", columns);
  print_numbers("\"data\":", data, (rows ? rows : 1) * columns);
}

/* The message must hold no quotation mark or backslash. */
static inline void print_error(const char *kind, const char *message) {
  printf("\"error\":{\"kind\":\"%s\",\"message\":\"%s\"}", kind, message);
}

/* Answers requests until end of input. `answer` prints the "result" or the "error" of a reply. */
static inline int serve(void (*answer)(const char *request)) {
  size_t room = 4096, used = 0;
  char *line = (char *)allocate(NULL, room);
  while (fgets(line + used, (int)(room - used), stdin)) {
    used += strlen(line + used);
    if (line[used - 1] != '\n') {
      line = (char *)allocate(line, room *= 2);
      continue;
    }
    printf("{\"id\":%ld,", atol(field(line, "id")));
    answer(line);
    puts("}");
    fflush(stdout);
    used = 0;
  }
  free(line);
  return 0;
}
