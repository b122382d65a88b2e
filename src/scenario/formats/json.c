// JSON scenarios. cJSON parses them; this file finds each node in the text, refuses what cJSON
// would silently bend, and explains syntax errors.

#include "scenario/formats/formats.h"
#include "scenario/size_limits.h"

#include <stdlib.h>
#include <string.h>

static bool starts_with(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

// cJSON takes every control character for a blank.
static bool is_blank(char c) { return c != '\0' && (unsigned char)c <= ' '; }

static int skip_blanks(const Source *source, int offset) {
  while (is_blank(source->text[offset])) offset++;
  return offset;
}

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

static const char *unquoted_slip(const char *token) {
  if (starts_with(token, "//") || starts_with(token, "/*") || token[0] == '#') {
    return "JSON has no comments. Remove this one.";
  }
  if (token[0] == '\'' || starts_with(token, "“") || starts_with(token, "”") ||
      starts_with(token, "‘") || starts_with(token, "„")) {
    return "JSON takes only straight double quotes (\").";
  }
  bool is_value = is_digit(token[0]) || token[0] == '-' || starts_with(token, "true") ||
                  starts_with(token, "false") || starts_with(token, "null");
  if (is_value) return NULL;
  return token[0] == '.' ? "a number needs a digit before its point, as in 0.5."
                         : "text and keys need double quotes; true and false are in lower case.";
}

typedef struct Scan {
  char previous; // the first character of the last token
  int depth;
} Scan;

// What is wrong with a token, given the one before it; or null.
static const char *slip_at(Scan *scan, const char *token, int length) {
  char first = token[0];
  char previous = scan->previous;
  scan->previous = first;
  if (first == ',' || first == ':') return NULL;
  if (first == ']' || first == '}') {
    scan->depth--;
    return previous == ',' ? "JSON allows no comma before a closing bracket. Remove it." : NULL;
  }
  bool opens = first == '[' || first == '{';
  const char *slip = opens || first == '"' ? NULL : unquoted_slip(token);
  if (slip) return slip;
  if (previous && scan->depth == 0) return "there is more text after the closing brace.";
  if (previous && !strchr(",:[{", previous)) return "a comma or a colon is missing before this.";
  if (first == '"' && (int)strcspn(token, "\r\n") < length) return "a closing quote is missing.";
  scan->depth += opens;
  return scan->depth > CJSON_NESTING_LIMIT ? "it is nested more than 32 deep, the limit." : NULL;
}

// cJSON says only roughly where it stopped, so the tokens up to there are searched for a usual
// slip.
static void explain_syntax_error(Source *source, int start, int stop) {
  Scan scan = {0};
  const char *slip = NULL;
  Span span = {start, start};
  while (!slip && skip_blanks(source, span.to) <= stop + 1) {
    int from = skip_blanks(source, span.to);
    if (from == source->length) {
      if (scan.depth > 0) slip = "it ends before all its brackets are closed. Is it cut off?";
      break;
    }
    span = (Span){from, source_token_end(source, from)};
    slip = slip_at(&scan, source->text + from, span.to - from);
  }
  if (!slip) {
    slip = "check the commas, colons, quotes and brackets here.";
    span = (Span){stop, source_token_end(source, stop)};
  }
  problem_at_span(source_error(source, NULL, "this is not valid JSON: %s", slip), span);
}

// Skips a string. cJSON ends one at a zero character, and reads a \u with bad digits as that too.
static int skip_string(Source *source, int from) {
  int to = source_token_end(source, from);
  for (int i = from; i < to; i++) {
    if (source->text[i] != '\\' || source->text[++i] != 'u') continue;
    const char *digits = source->text + i + 1;
    if (strspn(digits, "0123456789abcdefABCDEF") >= 4 && !starts_with(digits, "0000")) continue;
    Problem *problem = source_error(
        source, NULL, "\\u needs four hex digits after it, and \\u0000 is not allowed. Remove it.");
    problem_at_span(problem, (Span){i - 1, i + 1});
  }
  return to;
}

static int by_key_then_offset(const void *a, const void *b) {
  const cJSON *first = *(const cJSON *const *)a;
  const cJSON *second = *(const cJSON *const *)b;
  int order = strcmp(first->string, second->string);
  return order ? order : node_offset(first) - node_offset(second);
}

static void refuse_repeated_keys(Source *source, const cJSON *object) {
  size_t count = (size_t)cJSON_GetArraySize(object);
  if (count < 2) return;
  const cJSON **members = malloc(count * sizeof(const cJSON *));
  if (!members) {
    source->arena->failed = true;
    return;
  }
  count = 0;
  FOR_EACH (member, object) members[count++] = member;
  qsort((void *)members, count, sizeof(const cJSON *), by_key_then_offset);
  for (size_t i = 1; i < count && !problems_full(&source->errors); i++) {
    if (strcmp(members[i - 1]->string, members[i]->string) != 0) continue;
    Problem *problem =
        source_error(source, members[i], "\"%.60s\" is given twice. Keep one.", members[i]->string);
    source_blame_key(source, problem, members[i]);
  }
  free((void *)members);
}

// Walks the text beside the tree that cJSON made of it. Returns the offset past the node.
static int locate(Source *source, cJSON *node, int offset) {
  node_set_offset(node, offset);
  if (cJSON_IsString(node)) return skip_string(source, offset);
  if (!cJSON_IsArray(node) && !cJSON_IsObject(node)) {
    return offset + (int)strcspn(source->text + offset, ",]}");
  }
  // `offset` stays on the bracket, colon or comma before the next part.
  FOR_EACH (child, node) {
    if (child->string) {
      offset = skip_blanks(source, skip_string(source, skip_blanks(source, offset + 1)));
    }
    offset = skip_blanks(source, locate(source, child, skip_blanks(source, offset + 1)));
  }
  if (cJSON_IsObject(node)) refuse_repeated_keys(source, node);
  return (node->child ? offset : skip_blanks(source, offset + 1)) + 1;
}

// Each value costs the tree some 64 bytes, far more than it takes in the text.
static bool has_too_many_values(const Source *source, int start) {
  int commas = 0;
  for (int at = start; at < source->length && commas < MAX_VALUES;) {
    commas += source->text[at] == ',';
    at = source->text[at] == '"' ? source_token_end(source, at) : at + 1;
  }
  return commas == MAX_VALUES;
}

void parse_json(Source *source, int start) {
  if (has_too_many_values(source, start)) {
    source_error(source, NULL, "it holds more than 500,000 values, the limit.");
    return;
  }
  const char *stop = source->text + start;
  size_t size = (size_t)(source->length - start) + 1;
  source->is_json = true;
  source->root = cJSON_ParseWithLengthOpts(source->text + start, size, &stop, true);
  if (source->root) {
    locate(source, source->root, start);
  } else {
    explain_syntax_error(source, start, (int)(stop - source->text));
  }
}

static const char *wrapping_slip(const char *text) {
  if (starts_with(text, "```")) return "this is a Markdown fence. Remove it, and the closing one.";
  if (text[0] == '/' || text[0] == '#') return unquoted_slip("#");
  return "there is text before the opening brace. Keep only the scenario, from { to }.";
}

bool refuse_wrapped_json(Source *source, int start) {
  const char *text = source->text + start;
  const char *brace = strchr(text, '{');
  if (!brace || !strstr(brace, "\"map\"")) return false;
  Problem *problem = source_error(source, NULL, "this is not valid JSON: %s", wrapping_slip(text));
  problem_at_span(problem, (Span){start, start + (int)strcspn(text, "{\r\n")});
  return true;
}
