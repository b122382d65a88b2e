// Fits to the caller's own numbers.

#include "measure/fit_json.h"
#include "output/output.h"
#include "stats/surrogate.h"

#include <math.h>

void write_segmented(Json *json, const double *values, int count, Arena *arena) {
  Segmented fit = fit_segmented(values, count, arena);
  if (!fit.converged) {
    json_null(json, NULL);
    return;
  }
  json_object(json, NULL);
  write_fit_members(json, &fit, count);
  json_number(json, "rss", fit.rss);
  json_end_object(json);
}

static void write_indices(Json *json, const Surrogate *surrogate) {
  unsigned end = 1U << surrogate->inputs;
  json_array(json, "first");
  for (unsigned i = 1; i < end; i *= 2) json_rounded(json, NULL, sobol_index(surrogate, i, i));
  json_end_array(json);
  json_array(json, "total");
  for (unsigned i = 1; i < end; i *= 2) json_rounded(json, NULL, sobol_index(surrogate, i, ~0U));
  json_end_array(json);
  json_array(json, "second");
  for (unsigned i = 1; i < end; i *= 2) {
    json_array(json, NULL);
    for (unsigned j = 1; j < end; j *= 2) {
      json_rounded(json, NULL, i == j ? 0 : sobol_index(surrogate, i | j, i | j));
    }
    json_end_array(json);
  }
  json_end_array(json);
}

void write_surrogate(Json *json, const double *numbers, int inputs, int rows, int queries,
                     Arena *arena) {
  Surrogate surrogate = {.inputs = inputs, .ranges = numbers};
  numbers += (size_t)2 * inputs;
  bool is_fitted = fit_surrogate(&surrogate, numbers, rows, arena);
  json_object(json, NULL);
  json_number(json, "terms", surrogate.terms);
  if (is_fitted) {
    json_number(json, "heldOut", surrogate.held_out);
    json_rounded(json, "r2", surrogate.r2);
    json_number(json, "mse", surrogate.mse);
    json_number(json, "mean", surrogate.coefficients[0]);
    json_number(json, "sd", sqrt(surrogate_variance(&surrogate)));
    write_indices(json, &surrogate);
    json_array(json, "predictions");
    numbers += (size_t)rows * (inputs + 1);
    for (; queries > 0; queries--, numbers += inputs)
      json_number(json, NULL, surrogate_at(&surrogate, numbers));
    json_end_array(json);
  } else {
    json_number(json, "minPoints", surrogate_min_rows(surrogate.terms));
  }
  json_end_object(json);
}
