#include "output/output.h"
#include "scenario/size_limits.h"
#include "stats/surrogate.h"

void write_features(Json *json, Features features) {
  json_array(json, "features");
  for (int bit = 0; FEATURE_NAMES[bit]; bit++) {
    if (features >> bit & 1) json_string(json, NULL, FEATURE_NAMES[bit]);
  }
  json_end_array(json);
}

void write_param(Json *json, const char *key, Param param, double value) {
  const Parameter *parameter = &PARAMETERS[param];
  if (parameter->type == TYPE_CHOICE) {
    json_string(json, key, parameter->choices[(int)value]);
  } else if (parameter->type == TYPE_SWITCH) {
    json_bool(json, key, value != 0);
  } else {
    json_number(json, key, value);
  }
}

static void write_range(Json *json, const Parameter *parameter) {
  if (parameter->type == TYPE_SWITCH) return;
  if (parameter->type == TYPE_CHOICE) {
    json_array(json, "choices");
    for (int i = 0; parameter->choices[i]; i++) json_string(json, NULL, parameter->choices[i]);
    json_end_array(json);
    return;
  }
  json_number(json, "min", parameter->min);
  json_number(json, "max", parameter->max);
  if (parameter->slider[2] == 0) return;
  json_array(json, "slider");
  for (int i = 0; i < 3; i++) json_number(json, NULL, parameter->slider[i]);
  json_end_array(json);
}

static void write_parameter(Json *json, Param param) {
  static const char *const TYPE_NAMES[] = {"number", "integer", "switch", "choice"};
  const Parameter *parameter = &PARAMETERS[param];
  json_object(json, NULL);
  json_string(json, "name", parameter->name);
  json_string(json, "label", parameter->label);
  json_string(json, "type", TYPE_NAMES[parameter->type]);
  write_range(json, parameter);
  json_string(json, "unit", parameter->unit ? parameter->unit : "");
  json_string(json, "help", parameter->help);
  json_bool(json, "personal", param < TRAIT_COUNT);
  json_object(json, "presets");
  for (int preset = 0; preset < PRESET_COUNT; preset++) {
    write_param(json, PRESET_NAMES[preset], param, params_of_preset(preset).value[param]);
  }
  json_end_object(json);
  json_end_object(json);
}

// Of the numbers in a scenario that are no parameters.
static void write_ranges(Json *json) {
  static const struct {
    const char *name;
    double min, max;
  } RANGES[] = {
      {"seed", 0, MAX_SEED},
      {"levels", MIN_LEVELS, MAX_LEVELS},
      {"gateMetres", MIN_GATE_METRES, MAX_GATE_METRES},
      {"closureSeconds", 0, MAX_CLOSURE_SECONDS},
  };
  json_object(json, "ranges");
  for (size_t i = 0; i < sizeof RANGES / sizeof *RANGES; i++) {
    json_object(json, RANGES[i].name);
    json_number(json, "min", RANGES[i].min);
    json_number(json, "max", RANGES[i].max);
    json_end_object(json);
  }
  json_end_object(json);
}

void write_about(Json *json) {
  json_object(json, NULL);
  json_string(json, "version", FIREDRILL_VERSION);
  json_array(json, "presets");
  for (int preset = 0; preset < PRESET_COUNT; preset++) {
    json_object(json, NULL);
    json_string(json, "name", PRESET_NAMES[preset]);
    json_string(json, "description", preset_description(preset));
    Params params = params_of_preset(preset);
    write_features(json, model_features(&params));
    json_end_object(json);
  }
  json_end_array(json);
  json_array(json, "parameters");
  for (int param = 0; param < PARAM_COUNT; param++) write_parameter(json, param);
  json_end_array(json);
  json_array(json, "measures");
  for (int i = 0; measure_name(i); i++) json_string(json, NULL, measure_name(i));
  json_end_array(json);
  json_object(json, "limits");
  json_number(json, "textBytes", MAX_TEXT_BYTES);
  json_number(json, "cells", MAX_CELLS);
  json_number(json, "people", MAX_PEOPLE);
  json_number(json, "goals", MAX_GOALS);
  json_number(json, "places", MAX_NAMED);
  json_number(json, "surrogateInputs", MOST_INPUTS);
  json_end_object(json);
  write_ranges(json);
  json_end_object(json);
}
