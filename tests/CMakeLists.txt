# Each file named *_test.* is one CTest test, called by its path: unit/text, lua/vector, cli/options.

set(environment MOTE_GL_DEBUG=1 MOTE_DUMP_SHADERS=${PROJECT_BINARY_DIR}/shaders)
set(timeout 120)
if(MOTE_SANITIZE)
  set(timeout 300)
  # A status of its own, so that a test which expects exit 1 does not take a finding for it.
  list(APPEND environment
    # GCC 13 and older misread the thread-local blocks of a newer glibc, and now and then crash.
    ASAN_OPTIONS=exitcode=99:allocator_may_return_null=1:intercept_tls_get_addr=0
    UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
    LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp:print_suppressions=0)
endif()
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/shaders)

function(mote_test file)
  string(REGEX REPLACE "_test\\.[a-z]+$" "" name ${file})
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "${environment}" TIMEOUT ${timeout} SKIP_RETURN_CODE 77)
endfunction()

function(mote_glob variable pattern)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${pattern})
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

pkg_check_modules(CMOCKA QUIET IMPORTED_TARGET cmocka)
if(CMOCKA_FOUND)
  mote_glob(unit_tests unit/*_test.c)
else()
  message(STATUS "cmocka was not found, so the unit tests are left out")
endif()
foreach(file IN LISTS unit_tests)
  get_filename_component(program ${file} NAME_WE)
  add_executable(${program} ${file})
  target_compile_options(${program} PRIVATE ${MOTE_WARNINGS})
  target_link_libraries(${program} PRIVATE mote_core PkgConfig::CMOCKA)
  mote_test(${file} ${program})
endforeach()

mote_glob(lua_tests lua/*_test.lua)
foreach(file IN LISTS lua_tests)
  mote_test(${file} mote test tests/${file})
endforeach()

mote_glob(shell_tests cli/*_test.sh)
foreach(file IN LISTS shell_tests)
  mote_test(${file} bash tests/${file} $<TARGET_FILE:mote>)
endforeach()

add_subdirectory(fuzz)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/bench/CMakeLists.txt)
  add_subdirectory(bench)
endif()

# The tests of a real window are skipped without it.
pkg_check_modules(XLIB QUIET IMPORTED_TARGET x11)
if(XLIB_FOUND)
  add_executable(desktop cli/desktop.c)
  target_compile_options(desktop PRIVATE ${MOTE_WARNINGS})
  target_link_libraries(desktop PRIVATE PkgConfig::XLIB)
endif()
