// What a model can do. Refusals, the parameters in use, the editor's tools and the page's fields
// all follow from a model's set of these.

#pragma once

typedef enum Feature {
  // What a plan may hold.
  FEATURE_CLASSES = 1 << 0,
  FEATURE_THIN_WALLS = 1 << 1,
  FEATURE_DOORWAYS = 1 << 2,
  FEATURE_STAIRS = 1 << 3,
  FEATURE_CLOSURES = 1 << 4,
  FEATURE_ASSIGNED_EXITS = 1 << 5,
  FEATURE_TRUE_WIDTHS = 1 << 6,

  // What its results mean.
  FEATURE_SPEEDS = 1 << 7,       // people have speeds in m/s, and start delays
  FEATURE_QUEUES = 1 << 8,       // it knows who is held up
  FEATURE_NOMINAL_TIME = 1 << 9, // it counts steps, whose seconds are fitted to nothing

  // The rules that parameters belong to.
  FEATURE_COST_FIELD = 1 << 10, // people share cells, and walk down a field of costs
  FEATURE_WHOLE_CELLS = 1 << 11,
  FEATURE_FLOOR_FIELD = 1 << 12,
  FEATURE_RULE_OF_CHOICE = 1 << 13,
  FEATURE_PREDICTION = 1 << 14,
  FEATURE_EVENT_TIME = 1 << 15,
  FEATURE_BONDS = 1 << 16,
} Feature;

typedef unsigned Features;

// By bit. Ends with null.
extern const char *const FEATURE_NAMES[];
