cmake_minimum_required(VERSION 3.21)
project(step LANGUAGES C)

find_package(firedrill REQUIRED)
add_executable(step step.c)
target_link_libraries(step PRIVATE firedrill::firedrill)
