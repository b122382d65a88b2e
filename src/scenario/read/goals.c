// The goal script, one goal a line, in any letter case, with # comments:
//
//   gather PLACE [wait STEPS] [front|back]      L x y t Front All
//   guard PLACE [wait STEPS] [front|back]       G x y t Back All
//   exit [PLACE] [front|back]                   E x y All
//
// A place is a name, or a cell: 10 12, or (10, 12) as messages print it.

#include "base/order.h"
#include "base/spelling.h"
#include "scenario/read/sections.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// A line of the script, and the word that is being looked at.
typedef struct Line {
  Scenario *scenario;
  Script *script;
  Goal goal;
  bool is_short;
  char *word; // without its quotes, and with room for the whole line
  bool is_quoted;
  Span span; // empty at the end of the line
} Line;

static bool at_end(const Line *line) { return line->span.from == line->span.to; }

static void next_word(Line *line) {
  const char *text = line->goal.node->valuestring;
  int from = line->span.to + (int)strspn(text + line->span.to, " \t\r");
  line->is_quoted = text[from] == '"';
  const char *start = text + from + line->is_quoted;
  int length = (int)strcspn(start, line->is_quoted ? "\"" : " \t\r#");
  memcpy(line->word, start, (size_t)length);
  line->word[length] = '\0';
  if (line->is_quoted) length += 1 + (start[length] == '"');
  line->span = length ? (Span){from, from + length} : (Span){line->span.to, line->span.to};
}

static bool is_keyword(const Line *line, const char *keyword) {
  return !line->is_quoted && same_word(line->word, keyword);
}

static Mode mode_at(const Line *line) {
  return line->is_quoted ? MODE_UNCHANGED : (Mode)find_word(line->word, MODE_NAMES);
}

// Returns what follows the whole number at `text`, or null if there is none.
static const char *skip_integer(const char *text) {
  const char *digits = text + (text[0] == '-');
  size_t length = strspn(digits, "0123456789");
  return length > 0 && length < 10 ? digits + length : NULL;
}

static bool is_integer(const Line *line) {
  const char *end = skip_integer(line->word);
  return !line->is_quoted && end && !*end;
}

// Reports the current word, and returns false.
static bool refuse_word(Line *line, const char *fault, const char *advice) {
  Source *source = &line->scenario->source;
  const cJSON *node = line->goal.node;
  Problem *problem = at_end(line)
                         ? source_error(source, node, "the line ends too soon.%s", advice)
                         : source_error(source, node, "\"%.60s\" %s.%s", line->word, fault, advice);
  problem_at_goal(line->scenario, problem, &line->goal, line->span);
  return false;
}

static bool refuse_verb(Line *line) {
  Spelling spelling = spelling_of(line->word);
  for (int i = 0; GOAL_KINDS[i]; i++) spelling_offer(&spelling, GOAL_KINDS[i]->word);
  return refuse_word(line, "is not a goal", spelling_advice(&spelling));
}

static bool read_verb(Line *line) {
  for (int i = 0; GOAL_KINDS[i] && !line->goal.kind; i++) {
    const GoalKind *kind = GOAL_KINDS[i];
    line->is_short = kind->letter && same_word(line->word, kind->letter);
    if (line->is_short || same_word(line->word, kind->word)) line->goal.kind = kind;
  }
  if (!line->goal.kind) return refuse_verb(line);
  line->goal.place_span = (Span){line->span.to, line->span.to};
  next_word(line);
  return true;
}

static bool refuse_place(Line *line) {
  const Scenario *scenario = line->scenario;
  Spelling spelling = spelling_of(line->word);
  bool has_names = !at_end(line) && scenario->place_count > 0;
  for (int i = 0; has_names && i < scenario->place_count; i++) {
    spelling_offer(&spelling, scenario->places[i].name);
  }
  const char *advice = has_names ? spelling_advice(&spelling)
                                 : " Give two whole numbers, x y, or the name of a place "
                                   "(\"places\" in the text).";
  return refuse_word(line, "is not a place", advice);
}

static bool refuse_cell(Line *line) {
  const char *advice = " A place needs both x and y, as in 10 12 or (10, 12).";
  if (!is_integer(line)) return refuse_word(line, "is not a place", advice);
  next_word(line);
  return refuse_word(line, "is not a whole number", advice);
}

// Makes the cell's text, which may be several words, the current one.
static bool read_cell(Line *line) {
  const char *text = line->goal.node->valuestring;
  const char *start = text + line->span.from;
  const char *x = start + strspn(start, "([ ");
  const char *comma = skip_integer(x);
  if (!comma) return false;
  const char *y = comma + strspn(comma, ", \t");
  const char *end = y > comma ? skip_integer(y) : NULL;
  if (end && x > start) {
    end += strspn(end, " ");
    end = *end == ')' || *end == ']' ? end + 1 : NULL;
  }
  if (!end || !strchr(" \t\r#", *end)) return false;
  line->goal.cell = (Point){(int)strtod(x, NULL), (int)strtod(y, NULL)};
  line->span.to = (int)(end - text);
  return true;
}

static bool read_place(Line *line) {
  Goal *goal = &line->goal;
  bool may_omit = goal_is_exit(goal) && !line->is_short;
  if (may_omit && (at_end(line) || mode_at(line) != MODE_UNCHANGED)) return true;
  goal->place = at_end(line) || is_integer(line) ? NULL : find_place(line->scenario, line->word);
  if (goal->place) {
    goal->cell = goal->place->cell;
  } else if (!read_cell(line)) {
    bool is_cell = !line->is_quoted && (is_integer(line) || strpbrk(line->word, "([,"));
    return is_cell ? refuse_cell(line) : refuse_place(line);
  }
  goal->has_cell = true;
  goal->place_span = line->span;
  next_word(line);
  return true;
}

static void go_back_to(Line *line, Span word) {
  line->span.to = word.from;
  next_word(line);
}

// Takes the next word if it is a unit, and returns its index in `units`, or -1.
static int take_unit(Line *line, const char *const *units) {
  Span number = line->span;
  next_word(line);
  int unit = find_word(line->word, units);
  if (unit < 0) go_back_to(line, number);
  return unit;
}

// Steps, as in "20" or "20 steps", or seconds, as in "7.5s" or "7.5 s".
static bool read_wait(Line *line) {
  enum { STEPS };
  static const char *const UNITS[] = {[STEPS] = "steps", "s", "second", "seconds", NULL};
  char *rest = line->word;
  double steps = strspn(line->word, "0123456789") > 0 ? strtod(line->word, &rest) : -1;
  bool is_whole = is_integer(line);
  Span number = line->span;
  if (steps >= 0 && (*rest ? find_word(rest, UNITS) : take_unit(line, UNITS)) > STEPS) {
    // The margin keeps 1 s at three steps of 1/3 s, however the division rounds.
    steps = ceil(steps / line->scenario->params.value[PARAM_STEP_SECONDS] - 1e-9);
  } else if (!is_whole) {
    steps = -1;
  }
  if (steps < 0 || steps > MAX_STEPS) {
    go_back_to(line, number);
    return refuse_word(line, "is not a length of time",
                       " Give whole steps, as in \"wait 20\", or seconds, as in \"wait 7.5s\".");
  }
  line->goal.wait_steps = (int)steps;
  next_word(line);
  return true;
}

static bool refuse_ending(Line *line, bool may_wait) {
  Spelling spelling = spelling_of(line->word);
  if (may_wait) spelling_offer(&spelling, "wait");
  for (int i = 0; line->goal.mode == MODE_UNCHANGED && MODE_NAMES[i]; i++) {
    spelling_offer(&spelling, MODE_NAMES[i]);
  }
  const char *advice = spelling.nearest ? spelling_advice(&spelling) : " Remove it.";
  return refuse_word(line, "does not belong here", advice);
}

static bool read_ending(Line *line) {
  bool may_wait = !goal_is_exit(&line->goal);
  if (may_wait && line->is_short && is_integer(line)) {
    may_wait = false;
    if (!read_wait(line)) return false;
  }
  while (!at_end(line)) {
    if (may_wait && is_keyword(line, "wait")) {
      may_wait = false;
      next_word(line);
      if (!read_wait(line)) return false;
    } else if (line->goal.mode == MODE_UNCHANGED && mode_at(line) != MODE_UNCHANGED) {
      line->goal.mode = mode_at(line);
      next_word(line);
    } else if (line->is_short && is_keyword(line, "all")) {
      next_word(line);
    } else {
      return refuse_ending(line, may_wait);
    }
  }
  return true;
}

// Only the short form of an exit goal makes its cell an exit.
static void check_cell(Scenario *scenario, const Goal *goal, bool is_short) {
  if (goal->place && !goal->place->is_valid) return; // reported with the places
  Problem *problem = refuse_wall(scenario, goal->node, goal->cell);
  if (!problem && goal_is_exit(goal) && is_short) {
    char *symbol = &scenario->symbols[scenario_index(scenario, goal->cell)];
    if (strchr(".,E", *symbol)) {
      *symbol = SYMBOL_EXIT;
    } else {
      problem = source_error(&scenario->source, goal->node,
                             "someone starts on (%d, %d). Put the exit on a free cell.",
                             goal->cell.x, goal->cell.y);
    }
  }
  if (problem) problem_at_goal(scenario, problem, goal, goal->place_span);
}

// Runs once all the short lines have made their exits.
static void check_exits(Scenario *scenario, const Script *script) {
  for (int i = 0; i < script->count; i++) {
    const Goal *goal = &script->goals[i];
    if (!goal_is_exit(goal) || !goal->has_cell) continue;
    char symbol = scenario_symbol(scenario, goal->cell);
    if (symbol == SYMBOL_EXIT || symbol == SYMBOL_WALL) continue;
    Point at = goal->cell;
    Problem *problem = source_error(&scenario->source, goal->node,
                                    "(%d, %d) is not an exit. Draw one there (an E in the text), "
                                    "or write just \"exit\" for the nearest one.",
                                    at.x, at.y);
    problem_at_goal(scenario, problem, goal, goal->place_span);
  }
}

// A further short exit line has a use: it makes one more exit cell.
static void warn_if_after_exit(Line *line) {
  Scenario *scenario = line->scenario;
  if (goal_is_exit(&line->goal) && line->is_short) return;
  if (script_exit_goal(line->script) == line->script->count) return;
  Problem *problem =
      source_warning(&scenario->source, line->goal.node,
                     "this goal comes after the exit, so it is never reached. Move it up.");
  problem_at_goal(scenario, problem, &line->goal, line->span);
}

// Returns false once the script is over its limit.
static bool read_goal(Scenario *scenario, Script *script, int owner, const cJSON *node, int entry) {
  const char *text = NULL;
  if (!read_text(&scenario->source, node, &text)) return true;
  if (strchr(text, '\n')) {
    source_error(&scenario->source, node, "it holds several lines. Give each a string of its own.");
    return true;
  }
  Line line = {.scenario = scenario,
               .script = script,
               .word = arena_reserve(scenario->source.arena, strlen(text) + 1, 1),
               .goal = {.mode = MODE_UNCHANGED, .node = node, .entry = entry, .owner = owner}};
  if (!line.word) return false;
  next_word(&line);
  if (at_end(&line) || !read_verb(&line)) return true;
  if (script->count == MAX_GOALS) {
    source_error(&scenario->source, node, "a teacher can have 1,000 goals, the limit.");
    return false;
  }
  if (read_place(&line) && read_ending(&line)) warn_if_after_exit(&line);
  if (line.goal.has_cell) check_cell(scenario, &line.goal, line.is_short && !scenario->is_running);
  script->goals[script->count++] = line.goal;
  return true;
}

void read_goals(Scenario *scenario, const cJSON *node, Script *script, int owner) {
  Source *source = &scenario->source;
  if (!expect_list(source, node, "[\"gather door\", \"exit\"]")) return;
  script->goals = ARENA_ARRAY(source->arena, Goal, min(cJSON_GetArraySize(node), MAX_GOALS));
  if (!script->goals) return;
  int entry = 0;
  FOR_EACH (item, node) {
    if (problems_full(&source->errors) || !read_goal(scenario, script, owner, item, entry++)) break;
  }
  check_exits(scenario, script);
}
