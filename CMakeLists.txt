cmake_minimum_required(VERSION 3.20)
file(STRINGS version.txt version)
project(nsap-tools VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Unix utilities for OSI NSAP addresses in the DNS")

include(CheckCXXSourceCompiles)
include(GNUInstallDirs)

option(BUILD_SHARED_LIBS "Build the internal library as a shared one" OFF)
option(CMAKE_UNITY_BUILD "Compile each folder as one unit" ON)
option(BUILD_TESTING "Build the tests" ON)
option(NSAP_STATIC_RUNTIME "Link libstdc++ statically where possible, for a quicker start" ON)
option(NSAP_LIBEDIT "Give the prompt editing and history, if libedit is found" ON)
option(NSAP_WERROR "Treat warnings as errors" OFF)
option(NSAP_SANITIZE "Build with ASan and UBSan" OFF)
option(NSAP_FUZZ "Link the fuzz targets with libFuzzer; needs clang++ and NSAP_SANITIZE" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
# The level that the autotools build and distributions use, so that all ship the same code.
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(-ffunction-sections -fdata-sections)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${NSAP_WERROR}>:-Werror>)
if(NSAP_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
                      $<$<BOOL:${NSAP_FUZZ}>:-fsanitize=fuzzer-no-link>)
  # Clang 14 cannot compile a coroutine with that check.
  add_compile_options($<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=function>)
  add_link_options(-fsanitize=address,undefined)
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(CARES REQUIRED IMPORTED_TARGET libcares>=1.18)
pkg_check_modules(YAML REQUIRED IMPORTED_TARGET yaml-0.1)
if(NSAP_LIBEDIT)
  pkg_check_modules(EDIT libedit)
endif()
find_package(CLI11 2.1 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)

# Both builds read their lists of files from the same fragments.
function(read_file_list variable folder)
  set(top ${PROJECT_SOURCE_DIR})
  file(GLOB fragments ${top}/lib/*/sources.am ${top}/lib/formats/*/sources.am
                      ${top}/tools/*/sources.am ${top}/tests/*/sources.am)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${fragments})
  set(files "")
  foreach(fragment ${fragments})
    file(READ ${fragment} text)
    string(REGEX MATCHALL "${folder}/[a-z0-9_/]+\\.cpp" listed "${text}")
    list(APPEND files ${listed})
  endforeach()
  list(TRANSFORM files PREPEND ${top}/)
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

read_file_list(sources lib)
add_library(nsap ${sources})
target_include_directories(nsap PUBLIC lib)
target_link_libraries(nsap PRIVATE PkgConfig::CARES PkgConfig::YAML CLI11::CLI11
                                   nlohmann_json::nlohmann_json)
if(NSAP_LIBEDIT AND EDIT_FOUND)
  # Only a prompt loads it, so that a script does not pay for that.
  target_include_directories(nsap SYSTEM PRIVATE ${EDIT_INCLUDE_DIRS})
  target_link_libraries(nsap PRIVATE ${CMAKE_DL_LIBS})
  set_source_files_properties(lib/cli/prompt.cpp PROPERTIES COMPILE_DEFINITIONS NSAP_LIBEDIT)
endif()
set_source_files_properties(lib/cli/command_line.cpp
                            PROPERTIES COMPILE_DEFINITIONS NSAP_VERSION="${PROJECT_VERSION}")

# With CMAKE_UNITY_BUILD each folder is one translation unit, which halves the build. GCC then takes
# its files for headers, and objects to their coroutines' private types.
target_compile_options(nsap PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
set_target_properties(nsap PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source ${sources})
  # A tool that needs one file of a unit gets all that the unit needs, which must not be c-ares.
  if(source MATCHES "/lib/cli/(lookups|resolver_options)\\.cpp$")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP cli_lookups)
  elseif(NOT source MATCHES "(_avx2|/json_document|/cares_transport)\\.cpp$"
         AND source MATCHES "([a-z]+)/[^/]+$")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
  endif()
endforeach()

# The filters must not load c-ares, nor any tool more code than it uses.
set(link_options "")
foreach(flags "-Wl,--as-needed;-Wl,--gc-sections" "-static-libstdc++;-static-libgcc")
  if(flags MATCHES static AND (NOT NSAP_STATIC_RUNTIME OR BUILD_SHARED_LIBS OR NSAP_SANITIZE))
    continue()
  endif()
  string(MAKE_C_IDENTIFIER "LINKS${flags}" works)
  set(CMAKE_REQUIRED_LINK_OPTIONS ${flags})
  check_cxx_source_compiles("#include <string>\nint main() { return std::stoi(\"0\"); }" ${works})
  if(${works})
    list(APPEND link_options ${flags})
  endif()
endforeach()

if(BUILD_SHARED_LIBS)
  file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
  set(CMAKE_INSTALL_RPATH $ORIGIN/${bin_to_lib}/${PROJECT_NAME})
  install(TARGETS nsap LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/${PROJECT_NAME})
endif()

set(tools nsapfmt nsap2ptr ptr2nsap nsaplookup nsapzone netlookup)
foreach(tool ${tools})
  read_file_list(sources tools/${tool})
  add_executable(${tool} ${sources})
  target_link_libraries(${tool} PRIVATE nsap)
  target_link_options(${tool} PRIVATE ${link_options})
  set_target_properties(${tool} PROPERTIES RUNTIME_OUTPUT_DIRECTORY bin)
  install(TARGETS ${tool})
  install(FILES man/${tool}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()
add_custom_target(tools DEPENDS ${tools})

set(data ${CMAKE_INSTALL_DATADIR})
install(FILES man/nsap.7 DESTINATION ${CMAKE_INSTALL_MANDIR}/man7)
install(DIRECTORY completions/bash/ DESTINATION ${data}/bash-completion/completions)
install(DIRECTORY completions/fish/ DESTINATION ${data}/fish/vendor_completions.d)
install(DIRECTORY completions/zsh/ DESTINATION ${data}/zsh/site-functions)

include(packaging/cpack.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
