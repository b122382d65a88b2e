// Tells the formats apart, by their content.

#include "scenario/formats/formats.h"

#include "scenario/size_limits.h"

#include <string.h>

void parse_text(Source *source, const char *text, size_t length) {
  if (length > MAX_TEXT_BYTES) {
    source_error(source, NULL, "the scenario is larger than 16 MB of text, the limit.");
    return;
  }
  if (memchr(text, '\0', length)) {
    source_error(
        source, NULL,
        "this is not a text file. A scenario is JSON or a text map. Save a spreadsheet as CSV.");
    return;
  }
  char *copy = ARENA_ARRAY(source->arena, char, length + 1);
  if (!copy) return;
  source->text = memcpy(copy, text, length);
  source->length = (int)length;

  int start = strncmp(copy, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0; // a byte-order mark
  start += (int)strspn(copy + start, " \t\r\n");
  if (start == source->length) {
    source_error(source, NULL, "the scenario is empty. It needs at least a map.");
  } else if (copy[start] == '{') {
    parse_json(source, start);
  } else if (!parse_netlogo_map(source, start) && !refuse_wrapped_json(source, start) &&
             !parse_spreadsheet_map(source, start) && !parse_text_map(source, start)) {
    source_error(source, NULL,
                 "this is not a scenario. It must be a JSON object with a \"map\", a text map "
                 "drawn with # for its walls, or a NetLogo map.");
  }
}
