#include "models/model.h"

// The first that is chosen runs, and else the last.
#define EACH_MODEL(APPLY) APPLY(EVAC_SIM) APPLY(REAL_PEOPLE) APPLY(FLOOR_FIELD)

#define DECLARE(model) extern const Model model;
#define ADDRESS(model) &(model),

EACH_MODEL(DECLARE)
static const Model *const MODELS[] = {EACH_MODEL(ADDRESS) NULL};

const Model *model_for(const Params *params) {
  const Model *const *model = MODELS;
  while (model[1] && !(*model)->is_chosen(params)) model++;
  return *model;
}

Features model_features(const Params *params) { return model_for(params)->features(params); }

bool model_has_measure(const Model *model, const ModelMeasure *measure) {
  for (const ModelMeasure *const *own = model->measures; own && *own; own++) {
    if (*own == measure) return true;
  }
  return false;
}

// One that several models share counts with the first.
const ModelMeasure *model_measure(int index) {
  for (const Model *const *model = MODELS; *model; model++) {
    for (const ModelMeasure *const *own = (*model)->measures; own && *own; own++) {
      const Model *const *first = MODELS;
      while (!model_has_measure(*first, *own)) first++;
      if (first == model && index-- == 0) return *own;
    }
  }
  return NULL;
}
