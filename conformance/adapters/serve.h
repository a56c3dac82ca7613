/* Just enough JSON for the runner's requests, in which no key occurs twice. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Where the value of a key starts, or an empty string. */
static const char *field(const char *request, const char *key) {
  char quoted[64];
  snprintf(quoted, sizeof quoted, "\"%s\"", key);
  for (const char *at = request; (at = strstr(at, quoted));) {
    at += strlen(quoted);
    at += strspn(at, " ");
    if (*at == ':') return at + 1 + strspn(at + 1, " ");
  }
  return "";
}

/* Whether a key has this string as its value. */
static int field_is(const char *request, const char *key, const char *text) {
  const char *at = field(request, key);
  size_t length = strlen(text);
  return *at == '"' && strncmp(at + 1, text, length) == 0 && at[length + 1] == '"';
}

static void *allocate(void *old, size_t bytes) {
  void *memory = realloc(old, bytes);
  if (!memory) {
    fputs("out of memory\n", stderr);
    exit(1);
  }
  return memory;
}

/* The numbers of a list, or of a list of lists one after another. The caller frees them. */
static double *read_numbers(const char *request, const char *key, size_t *count) {
  const char *at = field(request, key);
  double *numbers = allocate(NULL, (strlen(at) / 2 + 1) * sizeof *numbers);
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
static void print_numbers(const char *before, const double *numbers, size_t count) {
  printf("%s[", before);
  for (size_t i = 0; i < count; i++) {
    if (i > 0) putchar(',');
    if (isfinite(numbers[i])) printf("%.17g", numbers[i]);
    else fputs(isnan(numbers[i]) ? "\"NaN\"" : numbers[i] > 0 ? "\"Infinity\"" : "\"-Infinity\"", stdout);
  }
  putchar(']');
}

/* The message must hold no quotation mark or backslash. */
static void print_error(const char *kind, const char *message) {
  printf("\"error\":{\"kind\":\"%s\",\"message\":\"%s\"}", kind, message);
}

/* Answers requests until end of input. `answer` prints the "result" or the "error" of a reply. */
static int serve(void (*answer)(const char *request)) {
  size_t room = 4096, used = 0;
  char *line = allocate(NULL, room);
  while (fgets(line + used, (int)(room - used), stdin)) {
    used += strlen(line + used);
    if (line[used - 1] != '\n') {
      line = allocate(line, room *= 2);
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
