find_package(doctest 2.4 REQUIRED)
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

read_file_list(unit_sources tests/unit)
add_executable(unit-tests unit/main.cpp ${unit_sources})
target_link_libraries(unit-tests PRIVATE nsap doctest::doctest)
# One translation unit reads doctest once.
set_target_properties(unit-tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(unit/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_test(NAME unit COMMAND unit-tests)

# The tests run the tools by name, so under an emulator each name is a script.
set(bin ${PROJECT_BINARY_DIR}/bin)
if(CMAKE_CROSSCOMPILING_EMULATOR)
  set(bin ${PROJECT_BINARY_DIR}/emulated)
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR "' '" emulator)
  foreach(tool ${tools})
    file(GENERATE OUTPUT ${bin}/${tool}
         CONTENT "#!/bin/sh\nexec '${emulator}' '$<TARGET_FILE:${tool}>' \"$@\"\n"
         FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
  endforeach()
endif()

file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/cli cli/test_*.py)
list(TRANSFORM modules REPLACE "^test_(.*)\\.py$" "\\1")
foreach(module ${modules})
  add_test(NAME cli-${module}
           COMMAND ${Python3_EXECUTABLE} ${CMAKE_CURRENT_SOURCE_DIR}/cli/run.py test_${module})
  set_tests_properties(cli-${module} PROPERTIES ENVIRONMENT NSAP_BIN=${bin} SKIP_RETURN_CODE 77)
endforeach()
# The longest starts first.
set_tests_properties(cli-limits PROPERTIES COST 100)

# Test code is slow to optimise, and gains nothing by it.
target_compile_options(unit-tests PRIVATE -O0)

read_file_list(fuzz_sources tests/fuzz)
if(NSAP_FUZZ)
  list(TRANSFORM fuzz_sources REPLACE "replay\\.cpp$" entry.cpp)
endif()
add_executable(fuzz-targets ${fuzz_sources})
target_link_libraries(fuzz-targets PRIVATE nsap)
set_target_properties(fuzz-targets PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
if(NSAP_FUZZ)
  target_link_options(fuzz-targets PRIVATE -fsanitize=fuzzer)
else()
  target_compile_options(fuzz-targets PRIVATE -O0)
  add_test(NAME fuzz-seeds COMMAND fuzz-targets ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/seeds)
endif()
