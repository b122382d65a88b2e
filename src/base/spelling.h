// Finds the name that a misspelt word was meant to be.

#pragma once

#include <stdbool.h>

typedef struct Spelling {
  const char *word;
  const char *nearest;
  int edits;
  char names[200]; // those offered, as far as they fit
  bool names_cut;
  char advice[220];
} Spelling;

Spelling spelling_of(const char *word);

void spelling_offer(Spelling *spelling, const char *name);

// A sentence with a blank before it: the name that was probably meant, else a list of the names if
// it is short, else nothing. It lives as long as `spelling`.
const char *spelling_advice(Spelling *spelling);

// Compares without regard to the case of ASCII letters.
bool same_word(const char *a, const char *b);

// The index of `word` in a list that ends with null, in any letter case; or -1.
int find_word(const char *word, const char *const *names);

// A spelling of `word` to which a list that ends with null has been offered.
Spelling spelling_among(const char *word, const char *const *names);
