#include "base/spelling.h"

#include "base/order.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST_COMPARED = 32 };

static int lower(char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }

static int compared_length(const char *word) {
  int length = 0;
  while (length < LONGEST_COMPARED && word[length]) length++;
  return length;
}

// Insertions, deletions, changes and swaps of neighbours that turn one word into the other.
static int edit_distance(const char *a, const char *b) {
  int rows = compared_length(a);
  int columns = compared_length(b);
  int edits[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1] = {{0}};
  for (int i = 0; i <= rows; i++) edits[i][0] = i;
  for (int j = 0; j <= columns; j++) edits[0][j] = j;
  for (int i = 1; i <= rows; i++) {
    for (int j = 1; j <= columns; j++) {
      int best = edits[i - 1][j - 1] + (lower(a[i - 1]) != lower(b[j - 1]));
      best = min(best, min(edits[i - 1][j], edits[i][j - 1]) + 1);
      bool swapped = i > 1 && j > 1 && lower(a[i - 1]) == lower(b[j - 2]) &&
                     lower(a[i - 2]) == lower(b[j - 1]);
      edits[i][j] = swapped ? min(best, edits[i - 2][j - 2] + 1) : best;
    }
  }
  return edits[rows][columns];
}

Spelling spelling_of(const char *word) { return (Spelling){.word = word, .edits = INT_MAX}; }

void spelling_offer(Spelling *spelling, const char *name) {
  int edits = edit_distance(spelling->word, name);
  if (edits < spelling->edits) {
    spelling->edits = edits;
    spelling->nearest = name;
  }
  size_t used = strlen(spelling->names);
  size_t room = sizeof spelling->names - used;
  int needed = snprintf(spelling->names + used, room, "%s%s", used ? ", " : "", name);
  spelling->names_cut |= (size_t)needed >= room;
}

const char *spelling_advice(Spelling *spelling) {
  char *advice = spelling->advice;
  advice[0] = '\0';
  if (!spelling->nearest) return advice;
  bool is_close = spelling->edits <= 1 + compared_length(spelling->word) / 3;
  if (is_close) {
    (void)snprintf(advice, sizeof spelling->advice, " Did you mean \"%.60s\"?", spelling->nearest);
  } else if (!spelling->names_cut) {
    (void)snprintf(advice, sizeof spelling->advice, " Use one of: %s.", spelling->names);
  }
  return advice;
}

bool same_word(const char *a, const char *b) {
  for (; *a && lower(*a) == lower(*b); a++) b++;
  return lower(*a) == lower(*b);
}

int find_word(const char *word, const char *const *names) {
  for (int i = 0; names[i]; i++) {
    if (same_word(word, names[i])) return i;
  }
  return -1;
}

Spelling spelling_among(const char *word, const char *const *names) {
  Spelling spelling = spelling_of(word);
  for (; *names; names++) spelling_offer(&spelling, *names);
  return spelling;
}
