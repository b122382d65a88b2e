// Options lay a preset, a seed and parameters over what the text says.

#include "base/spelling.h"
#include "scenario/read/sections.h"

#include <stdio.h>
#include <string.h>

static cJSON *copy_of(const cJSON *value) {
  cJSON *copy = cJSON_Duplicate(value, true);
  if (copy) node_forget_offsets(copy);
  return copy;
}

// A "params" that is no object is left as it is, to be reported with the rest.
static void set_param(Source *source, cJSON *owner, const char *name, const cJSON *value) {
  cJSON *params = node_member(owner, "params");
  if (!params) params = source_put(source, owner, "params", cJSON_CreateObject(), NOT_IN_TEXT);
  if (cJSON_IsObject(params)) source_put(source, params, name, copy_of(value), NOT_IN_TEXT);
}

// Sets PARAM.min or PARAM.max of a crowd.
static void set_bound(Source *source, cJSON *crowd, const char *path, const cJSON *value) {
  const char *dot = strchr(path, '.');
  int bound = find_word(dot + 1, (const char *const[]){"min", "max", NULL});
  char name[64];
  (void)snprintf(name, sizeof name, "%.*s", (int)(dot - path), path);
  cJSON *bounds = node_member(node_member(node_member(crowd, "params"), name), "uniform");
  if (bound < 0) {
    source_error(source, NULL, "\"%.80s\" must end in .min or .max.", value->string);
  } else if (!cJSON_IsArray(bounds) || cJSON_GetArraySize(bounds) != 2) {
    source_error(source, NULL,
                 "\"%.80s\" needs a distribution. Give the crowd \"params\": { \"%s\": { "
                 "\"uniform\": [0, 1] } } first.",
                 value->string, name);
  } else if (!cJSON_ReplaceItemInArray(bounds, bound, copy_of(value))) {
    source->arena->failed = true;
  }
}

// The crowd or class whose name and a dot begin `path`; the one with the longest name, as names may
// hold dots.
static cJSON *find_crowd(Source *source, const char *path, const char **rest) {
  char word[64];
  (void)snprintf(word, sizeof word, "%.*s", (int)strcspn(path, "."), path);
  Spelling spelling = spelling_of(word);
  cJSON *found = NULL;
  *rest = path;
  const cJSON *lists[] = {node_member(source->root, "classes"),
                          node_member(source->root, "crowds")};
  for (int i = 0; i < 2; i++) {
    FOR_EACH (crowd, lists[i]) {
      const char *name = cJSON_GetStringValue(node_member(crowd, "name"));
      if (!name) continue;
      spelling_offer(&spelling, name);
      size_t length = strlen(name);
      if (strncmp(path, name, length) == 0 && path[length] == '.' && path + length + 1 >= *rest) {
        found = crowd;
        *rest = path + length + 1;
      }
    }
  }
  if (!found) {
    source_error(source, NULL, "\"%.80s\" cannot be set: no crowd or class is named \"%s\".%s",
                 path, word, spelling_advice(&spelling));
  }
  return found;
}

static void set_in_crowd(Source *source, const cJSON *value) {
  const char *rest = NULL;
  cJSON *crowd = find_crowd(source, value->string, &rest);
  if (!crowd) return;
  if (strcmp(rest, "count") == 0) {
    source_put(source, crowd, rest, copy_of(value), NOT_IN_TEXT);
  } else if (strchr(rest, '.')) {
    set_bound(source, crowd, rest, value);
  } else {
    set_param(source, crowd, rest, value);
  }
}

static void set_params(Source *source, const cJSON *params) {
  if (!cJSON_IsObject(params)) {
    source_error(source, NULL, "the option \"params\" must be an object, such as { kS: 3 }.");
    return;
  }
  FOR_EACH (value, params) {
    if (strchr(value->string, '.')) {
      Problem *next = &source->errors.items[source->errors.count];
      set_in_crowd(source, value);
      if (next->message[0]) (void)snprintf(next->key, sizeof next->key, "params.%s", value->string);
    } else {
      set_param(source, source->root, value->string, value);
    }
  }
}

void apply_options(Source *source, const cJSON *options) {
  static const char *const NAMES[] = {"preset", "seed", "params", "measures", NULL};
  if (!cJSON_IsObject(options)) return;
  FOR_EACH (option, options) {
    const char *name = option->string;
    if (strcmp(name, "preset") == 0 || strcmp(name, "seed") == 0) {
      source_put(source, source->root, name, copy_of(option), NOT_IN_TEXT);
    } else if (strcmp(name, "params") == 0) {
      set_params(source, option);
    } else if (strcmp(name, "measures") != 0) {
      Spelling spelling = spelling_among(name, NAMES);
      source_error(source, NULL, "\"%.60s\" is not an option.%s", name, spelling_advice(&spelling));
    }
  }
}
