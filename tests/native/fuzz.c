// fuzz SEED COUNT FILE...
//
// Damages the files at random, COUNT times in all, and takes each result through the engine. If a
// sanitizer stops it, fuzz-input in the working folder holds the input's length and then the input.
// Prints how many ran.

#include "base/random.h"
#include "drill.h"
#include "text_file.h"

#include <string.h>

enum { ROOM = 8192, MOST_SAMPLES = 64, MOST_STEPS = 20 };

typedef struct Text {
  char bytes[ROOM];
  int length;
} Text;

// clang-format off
static const char *const WORDS[] = {
    "0", "-1", "1e999", "2147483648", "999999999", "0.05", "5", "\"", "\\", "\\u", "\\ud800", "[", "]",
    "{", "}", ",", ":", "null", "true", "[]", "{}", "\"\"", "\n", "\r", "\t", "#", "E", "L", "D", "A",
    "\xc5", "\xf0\x9f", " wait ", "back", "exit", "guard ", "north", "west", "uniform"};
// clang-format on

// Replaces `cut` bytes at `at`.
static void splice(Text *text, int at, int cut, const char *bytes, int count) {
  if (at + cut > text->length) cut = text->length - at;
  if (text->length - cut + count > ROOM) return;
  memmove(text->bytes + at + count, text->bytes + at + cut, (size_t)(text->length - at - cut));
  memcpy(text->bytes + at, bytes, (size_t)count);
  text->length += count - cut;
}

// Most damage to JSON ends at the parser, so half of it keeps the syntax and changes a value.
static void change_value(Text *text, int at, Random *random) {
  while (at < text->length && !strchr("0123456789#.ELDA", text->bytes[at])) at++;
  if (at == text->length) return;
  const char *kind = strchr("0123456789", text->bytes[at]) ? "0123456789" : "#.,ELDA";
  text->bytes[at] = kind[random_below(random, (int)strlen(kind))];
}

static void damage(Text *text, const Text *other, Random *random) {
  int at = random_below(random, text->length + 1);
  const char *word = WORDS[random_below(random, sizeof WORDS / sizeof *WORDS)];
  int from = random_below(random, other->length);
  char byte = (char)random_bits(random);
  switch (random_below(random, 8)) {
  case 0:
    splice(text, at, 1, &byte, 1);
    break;
  case 1:
    splice(text, at, 1 + random_below(random, 12), "", 0);
    break;
  case 2:
    splice(text, at, random_below(random, 3), word, (int)strlen(word));
    break;
  case 3:
    splice(text, at, 0, other->bytes + from, random_below(random, other->length - from) % 60);
    break;
  default:
    change_value(text, at, random);
  }
}

// Returns whether it could run.
static bool try_text(const Text *text, FILE *record) {
  rewind(record);
  (void)fprintf(record, "%8d\n", text->length);
  (void)fwrite(text->bytes, 1, (size_t)text->length, record);
  (void)fflush(record);
  char *exact = malloc((size_t)text->length + !text->length);
  if (!exact) abort();
  memcpy(exact, text->bytes, (size_t)text->length);
  Drill *drill =
      drill_read(exact, (size_t)text->length, "{\"measures\": [\"supervision\", \"gaps\"]}");
  free(exact);
  drill_free(drill_report(drill));
  bool runs = drill_start(drill);
  if (runs) {
    drill_step(drill, MOST_STEPS);
    drill_agents(drill);
    drill_free(drill_routes(drill));
    drill_free(drill_result(drill));
  }
  drill_close(drill);
  return runs;
}

int main(int argc, char **argv) {
  static Text samples[MOST_SAMPLES];
  int count = argc - 3;
  if (count < 1 || count > MOST_SAMPLES) return 1;
  for (int i = 0; i < count; i++) {
    size_t length = 0;
    char *bytes = read_file(argv[3 + i], &length);
    splice(&samples[i], 0, 0, bytes, (int)length);
    free(bytes);
  }
  FILE *record = fopen("fuzz-input", "wb");
  if (!record) return 1;
  Random random = random_seeded(strtoull(argv[1], NULL, 10));
  long ran = 0;
  for (long left = strtol(argv[2], NULL, 10); left > 0; left--) {
    Text text = samples[random_below(&random, count)];
    for (int i = random_below(&random, 4); i >= 0; i--) {
      damage(&text, &samples[random_below(&random, count)], &random);
    }
    ran += try_text(&text, record);
  }
  (void)fclose(record);
  (void)remove("fuzz-input");
  printf("%ld\n", ran);
  return 0;
}
