// A text map that was typed in a spreadsheet, a symbol in each cell, and saved or copied from
// there.

#include "base/order.h"
#include "scenario/formats/formats.h"
#include "scenario/formats/lines.h"
#include "scenario/size_limits.h"

// Walks the cells of a line.
typedef struct Cells {
  const char *text;
  char separator;
  int next, end;
  int column;
  Span cell; // without its quotes and blanks
} Cells;

// What the text looks like when it is cut at one separator.
typedef struct Sheet {
  char separator;
  Span rows;         // from the first row of the map to the last
  int height;        // at most
  int left, right;   // the outermost columns that are filled
  int symbols;       // in the rows
  int runs;          // lines with several symbols in one cell, as a plain text map has
  bool has_three;    // some row has three filled cells in a line
  bool is_plain_too; // it would also be a sound text map, with commas for outdoor ground
  bool is_ragged;    // its rows differ in their number of cells
} Sheet;

static Cells cells_of(const Lines *lines, char separator) {
  return (Cells){lines->source->text, separator, lines->line.from, lines->line.to, .column = -1};
}

static bool next_cell(Cells *cells) {
  const char *text = cells->text;
  int from = cells->next;
  int to = from;
  if (from > cells->end) return false;
  for (bool quoted = false; to < cells->end && (quoted || text[to] != cells->separator); to++) {
    quoted ^= text[to] == '"';
  }
  cells->next = to + 1;
  cells->column++;
  while (from < to && strchr(" \"", text[from])) from++;
  while (from < to && strchr(" \"", text[to - 1])) to--;
  cells->cell = (Span){from, to};
  return true;
}

static int length_of(Span span) { return span.to - span.from; }

// In a row of the map, most of the filled cells hold one character that is no digit. Returns the
// number of cells, or 0 for a title or a goal.
static int survey_line(Sheet *sheet, const Lines *lines) {
  Sheet with_row = *sheet;
  int words = 0;
  int streak = 0;
  Cells cells = cells_of(lines, sheet->separator);
  while (next_cell(&cells)) {
    int length = length_of(cells.cell);
    streak = length > 0 ? streak + 1 : 0;
    if (length == 0) continue;
    bool is_word = length > 1 || strchr("0123456789", cells.text[cells.cell.from]);
    words += is_word;
    with_row.symbols += !is_word;
    with_row.has_three |= streak == 3;
    with_row.left = min(with_row.left, cells.column);
    with_row.right = max(with_row.right, cells.column);
  }
  bool is_row = with_row.symbols - sheet->symbols > words;
  if (is_row) {
    if (sheet->symbols == 0) with_row.rows.from = lines->line.from;
    with_row.rows.to = lines->line.to;
    *sheet = with_row;
  }
  sheet->runs += words > 0 && is_drawing(lines);
  return is_row || is_drawing(lines) ? cells.column + 1 : 0;
}

static Sheet survey(Lines lines, char separator) {
  Sheet sheet = {separator, .left = MAX_TEXT_BYTES, .is_plain_too = separator == ','};
  int first_count = 0;
  int first_length = 0;
  bool is_past_plain_map = false;
  for (; next_line(&lines); sheet.height++) {
    if (length_of(lines.line) == 0) continue;
    int count = survey_line(&sheet, &lines);
    is_past_plain_map |= count == 0 && first_count > 0;
    if (count == 0 || is_past_plain_map) continue;
    if (first_count == 0) {
      first_count = count;
      first_length = length_of(lines.line);
    }
    sheet.is_ragged |= count != first_count;
    sheet.is_plain_too &= length_of(lines.line) == first_length && is_drawing(&lines);
  }
  return sheet;
}

// A few runs are slips in a spreadsheet, to be reported.
static bool is_spreadsheet(Source *source, const Sheet *sheet) {
  if (sheet->left >= sheet->right) return false;
  if (!sheet->is_plain_too) return sheet->symbols > 4 * sheet->runs;
  if (sheet->runs > 0 || sheet->is_ragged) return false;
  source_warning(source, NULL,
                 "the commas could separate cells or be outdoor ground, and were read as %s. To "
                 "leave no doubt, separate cells with semicolons, or give the map as JSON.",
                 sheet->has_three ? "separators" : "outdoor ground");
  return sheet->has_three;
}

static void read_row(Source *source, const Sheet *sheet, const Lines *lines, char *row) {
  int count = 0;
  bool is_blank = true;
  for (Cells cells = cells_of(lines, sheet->separator); next_cell(&cells);) {
    if (cells.column < sheet->left) continue;
    const char *symbol = cells.text + cells.cell.from;
    int length = length_of(cells.cell);
    bool is_symbol = length == 1 && strchr(MAP_CHARACTERS, *symbol);
    if (length > 0 && !is_symbol) {
      problem_at_span(source_error(source, NULL,
                                   "\"%.*s\" is not a map symbol. Put one of # . , E L D A in "
                                   "each cell, or leave it blank for floor.",
                                   min(length, 40), symbol),
                      cells.cell);
    }
    is_blank &= length == 0;
    if (cells.column <= sheet->right) row[count++] = is_symbol ? *symbol : (char)'.';
  }
  // Editors strip the tabs of a row's last, blank cells.
  int width = sheet->right - sheet->left + 1;
  bool may_fill = sheet->separator == '\t' && width <= MAX_CELLS / sheet->height;
  while (may_fill && count < width) row[count++] = '.';
  row[count] = '\0';
  if (!is_blank) return;
  problem_at_span(
      source_warning(source, NULL, "this row is blank, so it is floor. Draw it, or remove it."),
      lines->line);
}

// Blanks take the place of separators and quotes. Returns the words, which may be none.
static const char *read_words(const Lines *lines, char separator, char *scratch) {
  int length = 0;
  for (int i = 0; i < length_of(lines->line); i++) {
    char character = lines->source->text[lines->line.from + i];
    scratch[i] = character == separator || character == '"' ? (char)' ' : character;
    if (scratch[i] != ' ') length = i + 1;
  }
  scratch[length] = '\0';
  return scratch + strspn(scratch, " ");
}

// A title may stand above the map, and goals below it.
static void read_sheet(Source *source, const Sheet *sheet, Lines lines) {
  char *scratch = start_text_map(source, sheet->rows.from);
  cJSON *root = source->root;
  while (scratch && next_line(&lines)) {
    int from = lines.line.from;
    if (from >= sheet->rows.from && from < sheet->rows.to) {
      if (length_of(lines.line) == 0 && source->text[from] != sheet->separator) continue;
      read_row(source, sheet, &lines, scratch);
      source_put(source, node_member(root, "map"), NULL, cJSON_CreateString(scratch), from);
      continue;
    }
    const char *words = read_words(&lines, sheet->separator, scratch);
    // Excel takes the separator from a first line such as "sep=;".
    if (!*words || strcmp(words, "sep=") == 0) continue;
    cJSON *text = cJSON_CreateString(words);
    from += (int)(words - scratch);
    if (from > sheet->rows.from) {
      source_put(source, node_member(root, "goals"), NULL, text, from);
    } else if (node_member(root, "title")) {
      cJSON_Delete(text);
    } else {
      source_put(source, root, "title", text, from);
    }
  }
}

bool parse_spreadsheet_map(Source *source, int start) {
  while (start > 0 && strchr(" \t", source->text[start - 1])) start--;
  Lines lines = {.source = source, .next = start};
  for (const char *separator = "\t;,"; *separator; separator++) {
    Sheet sheet = survey(lines, *separator);
    if (!is_spreadsheet(source, &sheet)) continue;
    read_sheet(source, &sheet, lines);
    return true;
  }
  return false;
}
