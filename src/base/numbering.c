#include "base/numbering.h"

#include <stdio.h>

// 2 for "class 2" and for "Class2"; 0 for any other name.
static int number_in(const char *name, const char *noun) {
  enum { LOWER_CASE = 0x20, LARGEST = 10000000 };
  for (; *noun; noun++, name++) {
    if ((*name | LOWER_CASE) != *noun) return 0;
  }
  int number = 0;
  for (name += *name == ' '; *name >= '0' && *name <= '9' && number < LARGEST; name++) {
    number = 10 * number + *name - '0';
  }
  return *name ? 0 : number;
}

void number_labels(Label *labels, int count, const char *noun) {
  for (int i = 0; i < count; i++) {
    int number = labels[i].name ? number_in(labels[i].name, noun) : 0;
    if (number > 0 && number <= count) {
      if (labels[number - 1].claimant) continue;
      labels[number - 1].claimant = i + 1;
    }
    labels[i].number = number;
  }
  for (int i = 0; i < count; i++) {
    Label *label = &labels[i];
    if (label->number) continue;
    int number = i + 1;
    while (labels[number - 1].claimant) number = labels[number - 1].claimant;
    label->number = number;
    if (label->name && label->name[0]) continue;
    (void)snprintf(label->numbered, sizeof label->numbered, "%s %d", noun, number);
    label->name = label->numbered;
  }
}
