# The engine as a C library, firedrill::firedrill, with src/drill.h as its header. Under `emcmake`
# this builds firedrill.wasm instead.

cmake_minimum_required(VERSION 3.21)

file(READ "${CMAKE_CURRENT_LIST_DIR}/package.json" package)
string(JSON version GET "${package}" version)
project(firedrill VERSION ${version} LANGUAGES C)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)

set(CJSON_SOURCE_DIR "" CACHE PATH "The folder that holds cJSON.c; fetched if empty")
option(FIREDRILL_WERROR "Treat the compiler's warnings as errors" OFF)
option(FIREDRILL_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()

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

set(CMAKE_C_STANDARD 17)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)

# Fused multiply-adds would make a run depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno)
if(FIREDRILL_SANITIZE)
  add_compile_options(-O1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

set(warnings -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
             $<$<BOOL:${FIREDRILL_WERROR}>:-Werror>)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.c)
add_library(firedrill_objects OBJECT ${sources} "${CJSON_SOURCE_DIR}/cJSON.c")
target_include_directories(firedrill_objects PUBLIC src)
target_include_directories(firedrill_objects SYSTEM PUBLIC "${CJSON_SOURCE_DIR}")
target_compile_definitions(firedrill_objects PUBLIC CJSON_NESTING_LIMIT=32
                           PRIVATE FIREDRILL_VERSION="${PROJECT_VERSION}")
set_property(SOURCE ${sources} APPEND PROPERTY COMPILE_OPTIONS ${warnings})

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
else()
  include(cmake/library.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(cmake/tests.cmake)
  endif()
endif()
