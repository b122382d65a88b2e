// Links, saved files and plans hold the scenario as JSON, which can be larger than the text that
// was read. What is accepted must open again from those.

#include "scenario/read/sections.h"
#include "scenario/size_limits.h"

typedef struct Size {
  double bytes;
  int values; // but for the first of each list, as the parser counts them by their commas
} Size;

static void add_text(Size *size, const char *text) {
  for (size->bytes += 4; *text; text++) { // with its quotes, and a colon and a blank
    size->bytes += (unsigned char)*text < ' ' ? 6 : 1 + (*text == '"' || *text == '\\');
  }
}

// No less than it takes as web/lib/scenario-text.js lays it out.
static void add_node(Size *size, const cJSON *node) {
  enum { LAYOUT_BYTES = 8, NUMBER_BYTES = 16 };
  size->bytes += LAYOUT_BYTES;
  size->values += node->next != NULL;
  if (node->string) add_text(size, node->string);
  if (cJSON_IsString(node)) add_text(size, node->valuestring);
  if (cJSON_IsNumber(node)) size->bytes += NUMBER_BYTES;
  FOR_EACH (child, node) add_node(size, child);
}

void refuse_too_large_to_save(Source *source) {
  Size size = {0};
  add_node(&size, source->root);
  if (size.bytes <= MAX_TEXT_BYTES && size.values < MAX_VALUES) return;
  source_error(source, NULL,
               "as JSON, the scenario is larger than 16 MB of text or 500,000 values, the limit.");
}
