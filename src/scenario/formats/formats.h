// From text to `source->root`, which stays null if the text cannot be parsed.

#pragma once

#include "scenario/source.h"

// Keeps a copy of the text, and hands it to the parser that it calls for.
void parse_text(Source *source, const char *text, size_t length);

// `start` is the offset of the first character that is not blank.
void parse_json(Source *source, int start);

// Returns false, and reports nothing, if the text is not a text map in the manner of Šutý's thesis.
bool parse_text_map(Source *source, int start);

// The same for such a map from a spreadsheet. It does warn of commas that could be read both ways.
bool parse_spreadsheet_map(Source *source, int start);

// The same for Evac Sim's NetLogo maps.
bool parse_netlogo_map(Source *source, int start);

// Makes the tree of a text map, with an empty "map" and "goals". Returns room for any line of the
// text, or null if memory ran out.
char *start_text_map(Source *source, int map_offset);

// Returns whether the text is JSON with something before it, which is then reported.
bool refuse_wrapped_json(Source *source, int start);
