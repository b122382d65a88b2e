// Steps a drill, and prints where its people are once a second. It compiles as C and as C++.

#include <drill.h>
#include <stdio.h>
#include <string.h>

static const char *const SCENARIO = "{ \"map\": [\"DD.L......E\"] }";

enum { STEPS_A_SECOND = 3 };

int main(void) {
  Drill *drill = drill_read(SCENARIO, strlen(SCENARIO), NULL);
  if (!drill) return 1;
  if (!drill_start(drill)) {
    char *report = drill_report(drill); // it lists the errors
    if (report) puts(report);
    drill_free(report);
    drill_close(drill);
    return 1;
  }

  while (drill_step(drill, STEPS_A_SECOND) == DRILL_RUNNING) {
    const DrillAgents *agents = drill_agents(drill);
    printf("step %d:", drill_steps(drill));
    for (int i = 0; i < agents->count; i++) printf(" (%g, %g)", agents->x[i], agents->y[i]);
    puts("");
  }

  int status = drill_status(drill);
  printf("%s after %d steps\n", drill_status_name(status), drill_steps(drill));
  drill_close(drill);
  return status != DRILL_EVACUATED;
}
