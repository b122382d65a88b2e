#include "base/problems.h"

#include <stdio.h>

void make_printable(char *text) {
  for (; *text; text++) {
    if ((unsigned char)*text < ' ' || *text == '\x7F') *text = ' ';
  }
}

Problem *problems_add(Problems *problems, const char *format, va_list arguments) {
  Problem *problem = &problems->items[problems->count];
  if (problems_full(problems)) return problem;
  problems->count++;
  (void)vsnprintf(problem->message, sizeof problem->message, format, arguments);
  make_printable(problem->message);
  return problem;
}
