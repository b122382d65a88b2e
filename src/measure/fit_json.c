#include "measure/fit_json.h"

void write_fit_members(Json *json, const Segmented *fit, int count) {
  json_array(json, "breakpoints");
  for (int k = 0; fit->converged && k < BREAKPOINTS; k++) {
    json_object(json, NULL);
    json_rounded(json, "at", fit->breakpoints[k]);
    json_rounded(json, "low", fit->breakpoints[k] - fit->margins[k]);
    json_rounded(json, "high", fit->breakpoints[k] + fit->margins[k]);
    json_end_object(json);
  }
  json_end_array(json);
  json_array(json, "line");
  for (int k = 0; fit->converged && k <= PIECES; k++) {
    double t = k == PIECES ? count : 1;
    if (k > 0 && k < PIECES) t = fit->breakpoints[k - 1];
    json_array(json, NULL);
    json_rounded(json, NULL, t);
    json_rounded(json, NULL, line_at(fit->lines[k > 0 ? k - 1 : 0], t));
    json_end_array(json);
  }
  json_end_array(json);
}
