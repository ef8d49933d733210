cmake_minimum_required(VERSION 3.16)
project(calls CXX)

find_program(BISON_EXECUTABLE ag-bison)
find_package(BISON 3.8 REQUIRED)
bison_target(parser parser.yy ${CMAKE_CURRENT_BINARY_DIR}/parser.cc
             DEFINES_FILE ${CMAKE_CURRENT_BINARY_DIR}/parser.hh)

add_executable(calls main.cc ${BISON_parser_OUTPUTS})
target_compile_features(calls PRIVATE cxx_std_14)
target_include_directories(calls PRIVATE . ${CMAKE_CURRENT_BINARY_DIR})
