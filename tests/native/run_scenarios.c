// run_scenarios OPTIONS FILE...
//
// Takes each file through the whole API. Prints a line for each: its runs as JSON, or null if it
// was refused.

#include "drill.h"
#include "text_file.h"

enum { RUNS = 3 };

static void run(Drill *drill) {
  drill_step(drill, 2);
  drill_agents(drill);
  drill_leavers(drill);
  drill_free(drill_routes(drill));
  drill_free(drill_field(drill, 0));
  drill_free(drill_result(drill));
  char *classes = drill_classes(drill);
  for (int i = 0; i < 2 && classes[1] == '{'; i++) {
    drill_free(drill_set_goals(drill, 0, "[\"gather 1 1\", \"exit\"]"));
    drill_step(drill, 2);
  }
  drill_free(classes);
  drill_restart(drill, 1);
  char *runs = drill_run_batch(drill, 1, RUNS);
  puts(runs);
  drill_free(runs);
  drill_free(drill_measures(drill));
}

int main(int argc, char **argv) {
  drill_free(drill_about());
  for (int i = 2; i < argc; i++) {
    size_t length = 0;
    char *text = read_file(argv[i], &length);
    Drill *drill = drill_read(text, length, argv[1]);
    free(text);
    drill_free(drill_report(drill));
    if (drill_start(drill)) {
      run(drill);
    } else {
      puts("null");
    }
    drill_close(drill);
  }
  return 0;
}
