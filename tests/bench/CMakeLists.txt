add_executable(bench_baseline baseline/main.c baseline/particles.c baseline/program.c)
target_compile_definitions(bench_baseline
                           PRIVATE BASELINE_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/baseline")
target_compile_options(bench_baseline PRIVATE ${MOTE_WARNINGS})
target_link_libraries(bench_baseline PRIVATE mote_core)
set_target_properties(bench_baseline PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
