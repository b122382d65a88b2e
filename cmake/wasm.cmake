# firedrill.wasm, which the page, the command and the JavaScript library load.

set(wasm_options -O3 -flto -msimd128 -mnontrapping-fptoint -msign-ext)
target_compile_options(firedrill_objects PRIVATE ${wasm_options} -fno-unroll-loops)

# What does not run for each person in each step is most of the code and little of the time. So a
# file is built for size, unless a comment in it opens with "Optimise for speed".
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
foreach(source IN LISTS sources ITEMS "${CJSON_SOURCE_DIR}/cJSON.c")
  file(STRINGS "${source}" wish REGEX "^// Optimise for speed" ENCODING UTF-8)
  if(NOT wish)
    set_property(SOURCE "${source}" APPEND PROPERTY COMPILE_OPTIONS -Oz)
  elseif(wish MATCHES "unroll loops")
    set_property(SOURCE "${source}" APPEND PROPERTY COMPILE_OPTIONS -funroll-loops)
  endif()
endforeach()

add_executable(firedrill)
set_target_properties(firedrill PROPERTIES SUFFIX .wasm)
target_link_libraries(firedrill PRIVATE firedrill_objects)
# Binaryen's second round takes another 0.5 KB off the download.
# The memory holds a run of any scenario within src/scenario/size_limits.h, with its measures.
target_link_options(
  firedrill PRIVATE ${wasm_options} --no-entry -sSTANDALONE_WASM -sALLOW_MEMORY_GROWTH
  -sINITIAL_MEMORY=1048576 -sMAXIMUM_MEMORY=2147483648 -sTOTAL_STACK=262144
  -sBINARYEN_EXTRA_PASSES=-O3 -sMALLOC=emmalloc -sEXPORTED_FUNCTIONS=_malloc,_free)
