# Under `emcmake` this builds the product, firedrill.wasm. With a native compiler it builds the
# same engine into the programs of tests/native, under the sanitizers.

cmake_minimum_required(VERSION 3.21)
project(firedrill LANGUAGES C)

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(CJSON_SOURCE_DIR "" CACHE PATH "The folder that holds cJSON.c; fetched if empty")
option(FIREDRILL_SANITIZE "Build natively with the address and undefined-behaviour sanitizers" ON)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)
file(READ package.json package)
string(JSON version GET "${package}" version)

if(NOT CJSON_SOURCE_DIR)
  include(FetchContent)
  # SOURCE_SUBDIR names no folder, so that cJSON's own build is left out.
  FetchContent_Declare(
    cjson
    GIT_REPOSITORY https://github.com/DaveGamble/cJSON.git
    GIT_TAG v1.7.19
    GIT_SHALLOW ON
    SOURCE_SUBDIR none)
  FetchContent_MakeAvailable(cjson)
  set(CJSON_SOURCE_DIR "${cjson_SOURCE_DIR}")
endif()
configure_file("${CJSON_SOURCE_DIR}/LICENSE" cJSON-LICENSE COPYONLY)

# Fused multiply-adds would make a run depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno)
if(EMSCRIPTEN)
  add_compile_options(-O3 -flto -msimd128 -mnontrapping-fptoint -msign-ext -fno-unroll-loops)
elseif(FIREDRILL_SANITIZE)
  add_compile_options(-O1 -g -fsanitize=address,undefined,float-cast-overflow
                      -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
else()
  add_compile_options(-O3 -g)
endif()

add_library(cjson OBJECT "${CJSON_SOURCE_DIR}/cJSON.c")
target_include_directories(cjson SYSTEM PUBLIC "${CJSON_SOURCE_DIR}")
target_compile_definitions(cjson PUBLIC CJSON_NESTING_LIMIT=32)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
add_library(engine OBJECT ${sources})
target_include_directories(engine PUBLIC src)
target_compile_definitions(engine PRIVATE FIREDRILL_VERSION="${version}")
target_compile_options(engine PUBLIC -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes
                                     -Wmissing-prototypes -Wvla -Werror)
target_link_libraries(engine PUBLIC cjson)

if(EMSCRIPTEN)
  # What does not run for each person in each step is most of the code and little of the time, so
  # it is built for size.
  set(cold ${sources})
  list(FILTER cold EXCLUDE REGEX "/src/(sim/|world/flood|stats/line|measure/gates|output/agents)")
  foreach(name setup rules step guide/script guide/goal_tests guide/steering paced/setup
               paced/exits paced/passing paced/guide paced/nearby paced/rerouting paced/waiting)
    list(APPEND cold src/sim/${name}.c)
  endforeach()
  set_source_files_properties(${cold} "${CJSON_SOURCE_DIR}/cJSON.c" PROPERTIES COMPILE_OPTIONS -Oz)
  foreach(name choose/choose choose/manoeuvres choose/swarm paced/choose paced/manoeuvres)
    set_source_files_properties(src/sim/${name}.c PROPERTIES COMPILE_OPTIONS -funroll-loops)
  endforeach()

  # The memory holds a run of any scenario within src/scenario/size_limits.h, with its measures.
  add_executable(firedrill)
  set_target_properties(firedrill PROPERTIES SUFFIX .wasm)
  target_link_libraries(firedrill PRIVATE engine cjson)
  target_link_options(
    firedrill PRIVATE -O3 -flto -msimd128 -mnontrapping-fptoint -msign-ext --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH
    -sINITIAL_MEMORY=1048576 -sMAXIMUM_MEMORY=2147483648 -sTOTAL_STACK=262144
    -sMALLOC=emmalloc -sEXPORTED_FUNCTIONS=_malloc,_free)
else()
  file(GLOB programs CONFIGURE_DEPENDS tests/native/*.c)
  foreach(program ${programs})
    get_filename_component(name "${program}" NAME_WE)
    add_executable(${name} "${program}")
    target_link_libraries(${name} PRIVATE engine cjson m)
  endforeach()
endif()
