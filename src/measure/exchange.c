// Adds up the measures of runs that were made elsewhere.

#include "measure/measures.h"

#include <stdlib.h>
#include <string.h>

enum { BIN_NUMBERS = sizeof(Bin) / sizeof(double) };

double *measures_export(const Measures *measures) {
  size_t count = 1;
  for (int asked = 0; asked < measures->count; asked++) {
    const Record *record = &measures->records[asked];
    for (int i = 0; i < record->series_count; i++)
      count += 1 + (size_t)BIN_NUMBERS * record->series[i].length;
  }
  double *numbers = malloc(sizeof(double) * (count + 1));
  if (!numbers) return NULL;
  double *next = numbers;
  *next++ = (double)count;
  *next++ = measures->runs;
  for (int asked = 0; asked < measures->count; asked++) {
    const Record *record = &measures->records[asked];
    for (const Series *series = record->series; series < record->series + record->series_count;
         series++) {
      *next++ = series->length;
      if (series->length > 0) memcpy(next, series->bins, sizeof(Bin) * series->length);
      next += (size_t)BIN_NUMBERS * series->length;
    }
  }
  return numbers;
}

bool measures_add(Measures *measures, const double *numbers, int count) {
  const double *end = numbers + count;
  if (count == 0) return false;
  measures->runs += (int)*numbers++;
  for (int asked = 0; asked < measures->count; asked++) {
    Record *record = &measures->records[asked];
    record->runs = measures->runs;
    for (int i = 0; i < record->series_count; i++) {
      if (numbers == end || *numbers * BIN_NUMBERS >= (double)(end - numbers)) return false;
      int length = (int)*numbers++;
      for (int index = 0; index < length; index++, numbers += BIN_NUMBERS) {
        series_merge(&record->series[i], index, (Bin){numbers[0], numbers[1], numbers[2]});
      }
    }
  }
  return numbers == end;
}
