// One name and one number for each class or exit, whether or not the scenario names it.

#pragma once

typedef struct Label {
  const char *name; // its own, or such as "class 2"
  int number;       // from 1, and no other in its list has it
  int claimant;     // 1 + the index of the label whose name holds this one's position, or 0
  char numbered[20];
} Label;

// Numbers the labels by their positions, and names those whose name is null or empty. One that is
// named like "class 2" already keeps that number, and leaves its own to the one that it displaces.
void number_labels(Label *labels, int count, const char *noun);
