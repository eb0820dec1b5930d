cmake_minimum_required(VERSION 3.18)
project(mote VERSION 1.0.0 LANGUAGES C)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release or RelWithDebInfo" FORCE)
endif()

option(MOTE_WERROR "Treat compiler warnings as errors" OFF)
option(MOTE_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(MOTE_FUZZ "Build the targets of tests/fuzz with libFuzzer, which needs Clang" OFF)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_XOPEN_SOURCE=700)

set(MOTE_WARNINGS -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wformat=2 -Wundef -Wvla
                  -Wstrict-prototypes -Wmissing-prototypes -Wno-missing-field-initializers)
if(MOTE_WERROR)
  list(APPEND MOTE_WARNINGS -Werror)
endif()
if(MOTE_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -fno-omit-frame-pointer)
  add_link_options(${sanitizers})
endif()
if(MOTE_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET lua5.4 sdl2 epoxy cglm stb zlib assimp
                  freetype2)

include(cmake/embed.cmake)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     examples/*.lua lua/* shaders/*)
foreach(resource IN LISTS resources)
  mote_embed(${resource} ${PROJECT_SOURCE_DIR}/${resource})
endforeach()
set(dejavu /usr/share/fonts/truetype/dejavu /usr/share/fonts/dejavu /usr/share/fonts/TTF)
find_file(MOTE_SANS_FONT DejaVuSans.ttf PATHS ${dejavu} REQUIRED)
find_file(MOTE_MONO_FONT DejaVuSansMono.ttf PATHS ${dejavu} REQUIRED)
mote_embed(fonts/sans.ttf ${MOTE_SANS_FONT})
mote_embed(fonts/mono.ttf ${MOTE_MONO_FONT})
mote_write_embedded(${PROJECT_BINARY_DIR}/embedded_files.c)

file(GLOB sources CONFIGURE_DEPENDS src/*/*.c)
add_library(mote_core STATIC ${sources} ${PROJECT_BINARY_DIR}/embedded_files.c)
target_include_directories(mote_core PUBLIC src)
target_compile_definitions(mote_core PUBLIC MOTE_VERSION="${PROJECT_VERSION}")
target_compile_options(mote_core PRIVATE ${MOTE_WARNINGS})
target_link_libraries(mote_core PUBLIC PkgConfig::LIBRARIES Threads::Threads m)

add_executable(mote src/main.c)
target_compile_options(mote PRIVATE ${MOTE_WARNINGS})
target_link_libraries(mote PRIVATE mote_core)

include(cmake/package.cmake)

enable_testing()
add_subdirectory(tests)
