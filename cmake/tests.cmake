# The programs of tests/native. `npm test` drives them all, and CTest those that need no Node.

include(CTest)
if(NOT BUILD_TESTING)
  return()
endif()

file(GLOB programs CONFIGURE_DEPENDS tests/native/*.c)
foreach(program IN LISTS programs)
  get_filename_component(name "${program}" NAME_WE)
  add_executable(${name} "${program}")
  target_compile_options(${name} PRIVATE ${warnings})
  target_link_libraries(${name} PRIVATE firedrill_objects m)
endforeach()

add_executable(step examples/c/step.c)
target_compile_options(step PRIVATE ${warnings})
target_link_libraries(step PRIVATE firedrill::firedrill)

file(GLOB samples tests/fuzz/*.json tests/fuzz/*.txt tests/fuzz/*.map)
add_test(NAME api COMMAND api)
add_test(NAME example COMMAND step)
add_test(NAME fuzz COMMAND fuzz 1 2000 ${samples})
