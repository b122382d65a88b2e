#include "scenario/features.h"

#include <stddef.h>

const char *const FEATURE_NAMES[] = {
    "classes",    "thinWalls",    "doorways",   "stairs",      "closures",  "assignedExits",
    "trueWidths", "speeds",       "queues",     "nominalTime", "costField", "wholeCells",
    "floorField", "ruleOfChoice", "prediction", "eventTime",   "bonds",     NULL};
