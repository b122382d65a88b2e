// Reads decimal numbers in the wasm module, where libc's strtod would add 6% to the download.
//
// A long double has 113 bits there, so scaling in it is exact to far below a double's last bit.

#include <stdbool.h>
#include <stdlib.h>

#ifdef __wasm__

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Returns 0, and leaves `*text` alone, if there is no exponent.
static int read_exponent(const char **text) {
  const char *next = *text;
  if (*next != 'e' && *next != 'E') return 0;
  int sign = *++next == '-' ? -1 : 1;
  next += *next == '-' || *next == '+';
  int exponent = 0;
  for (; is_digit(*next); *text = ++next) {
    if (exponent < 1000) exponent = 10 * exponent + (*next - '0');
  }
  return sign * exponent;
}

double strtod(const char *restrict text, char **restrict end) {
  const char *next = text + (*text == '-' || *text == '+');
  long double value = 0;
  int exponent = 0;
  bool has_digits = false;
  for (bool has_point = false; is_digit(*next) || (*next == '.' && !has_point); next++) {
    has_point |= *next == '.';
    if (*next == '.') continue;
    value = 10 * value + (*next - '0');
    exponent -= has_point;
    has_digits = true;
  }
  exponent += read_exponent(&next);
  if (end) *end = (char *)(has_digits ? next : text);
  long double power = exponent < 0 ? 0.1L : 10;
  for (int left = abs(exponent); left > 0; left /= 2, power *= power) {
    if (left % 2) value *= power;
  }
  return (double)(*text == '-' ? -value : value);
}

#endif
