#include "scenario/source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void node_forget_offsets(cJSON *node) {
  node_set_offset(node, NOT_IN_TEXT);
  FOR_EACH (child, node) node_forget_offsets(child);
}

cJSON *source_put(Source *source, cJSON *parent, const char *key, cJSON *node, int offset) {
  if (parent && key) cJSON_DeleteItemFromObjectCaseSensitive(parent, key);
  if (!(key ? cJSON_AddItemToObject(parent, key, node) : cJSON_AddItemToArray(parent, node))) {
    cJSON_Delete(node);
    source->arena->failed = true;
    return NULL;
  }
  node_set_offset(node, offset);
  return node;
}

int source_token_end(const Source *source, int offset) {
  const char *text = source->text;
  if (text[offset] != '"') {
    int length = (int)strcspn(text + offset, " \t\r\n,:[]{}\"");
    return offset + length + (length == 0 && text[offset]);
  }
  for (offset++; text[offset] && text[offset] != '"'; offset++) {
    offset += text[offset] == '\\' && text[offset + 1];
  }
  return offset + (text[offset] == '"');
}

static Span span_of(const Source *source, const cJSON *node) {
  int from = node_offset(node);
  if (!source->is_json) return (Span){from, from + (int)strcspn(source->text + from, "\r\n")};
  return (Span){from, source_token_end(source, from)};
}

// The bytes of UTF-8 that a \u escape stands for. Each half of a surrogate pair gives two.
static int escaped_bytes(const char *escape) {
  int code = 0;
  for (const char *digit = escape + 2; digit < escape + 6; digit++)
    code = 16 * code + (*digit & 0xF) + (*digit > '9' ? 9 : 0);
  if (code < 0x80) return 1;
  return code < 0x800 || (code >= 0xD800 && code < 0xE000) ? 2 : 3;
}

static int offset_within(const Source *source, const cJSON *string, int bytes) {
  int offset = node_offset(string);
  if (!source->is_json) return offset + bytes;
  for (offset++; bytes > 0 && source->text[offset] != '"';) {
    const char *next = source->text + offset;
    bool is_code = next[0] == '\\' && next[1] == 'u';
    bytes -= is_code ? escaped_bytes(next) : 1;
    offset += is_code ? 6 : 1 + (next[0] == '\\');
  }
  return offset;
}

Span source_span_within(const Source *source, const cJSON *string, Span within) {
  return (Span){offset_within(source, string, within.from),
                offset_within(source, string, within.to)};
}

void source_narrow(const Source *source, Problem *problem, const cJSON *string, Span within) {
  if (problem->has_span) problem->span = source_span_within(source, string, within);
}

void source_blame_key(const Source *source, Problem *problem, const cJSON *member) {
  if (!problem->has_span || !source->is_json) return;
  const char *text = source->text;
  int to = node_offset(member);
  while (text[to - 1] != '"') to--;
  int from = to - 2;
  while (text[from] != '"' || text[from - 1] == '\\') from--;
  problem->span = (Span){from, to};
}

// Lists the nodes from below `parent` down to `node`, and returns how many they are, or 0.
static int find_path(const cJSON *parent, const cJSON *node, const cJSON **path) {
  FOR_EACH (child, parent) {
    path[0] = child;
    if (child == node) return 1;
    int below = find_path(child, node, path + 1);
    if (below) return below + 1;
  }
  return 0;
}

static bool is_comment(const cJSON *line) {
  const char *text = cJSON_GetStringValue(line);
  return text && strchr("#", text[strspn(text, " \t\r")]); // or blank
}

// Such as "params.kS", "goal 2" or "crowd 1, params.kO".
static void name_key(const Source *source, const cJSON *node, char *key, size_t size) {
  const cJSON *path[2 * CJSON_NESTING_LIMIT + 2];
  int depth = find_path(source->root, node, path);
  const char *joint = "";
  for (int i = 0; i < depth; i++) {
    const char *name = path[i]->string;
    if (!name) continue;
    if (strcmp(name, "map") == 0 && i + 1 < depth) name = "map rows";
    size_t used = strlen(key);
    int length = (int)strlen(name);
    if (i + 1 == depth || path[i + 1]->string || length == 0 || name[length - 1] != 's') {
      (void)snprintf(key + used, size - used, "%s%s", joint, name);
      joint = ".";
      continue;
    }
    int number = 1;
    for (const cJSON *item = path[i]->child; item != path[i + 1]; item = item->next) {
      number += strcmp(name, "goals") != 0 || !is_comment(item);
    }
    int singular = length - (strcmp(name, "classes") == 0 ? 2 : 1);
    (void)snprintf(key + used, size - used, "%s%.*s %d", joint, singular, name, number);
    joint = ", ";
  }
  make_printable(key);
}

static Problem *report(Source *source, Problems *problems, const cJSON *node, const char *format,
                       va_list arguments) {
  bool is_kept = !problems_full(problems);
  Problem *problem = problems_add(problems, format, arguments);
  if (!is_kept || !node) return problem;
  name_key(source, node, problem->key, sizeof problem->key);
  if (node_offset(node) != NOT_IN_TEXT) problem_at_span(problem, span_of(source, node));
  return problem;
}

Problem *source_error(Source *source, const cJSON *node, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Problem *problem = report(source, &source->errors, node, format, arguments);
  va_end(arguments);
  return problem;
}

Problem *source_warning(Source *source, const cJSON *node, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Problem *problem = report(source, &source->warnings, node, format, arguments);
  va_end(arguments);
  return problem;
}
