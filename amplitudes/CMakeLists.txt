# Builds the generator, runs it, and adds what it wrote to omegah_core with the code that reads it.

file(GLOB generator_sources CONFIGURE_DEPENDS algebra/*.c model/*.c generator/*.c)
add_executable(generate_amplitudes ${generator_sources} ${PROJECT_SOURCE_DIR}/src/model/particle.c)
target_include_directories(generate_amplitudes PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(generate_amplitudes PRIVATE m)

set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
add_custom_command(OUTPUT ${generated}/tables.c ${generated}/shapes.inc
                   COMMAND generate_amplitudes ${generated}/tables.c ${generated}/shapes.inc
                   DEPENDS generate_amplitudes VERBATIM)

add_library(vertex_tables OBJECT ${generated}/tables.c)
target_include_directories(vertex_tables PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src)

# A second generator joins those vertices into the one-loop diagrams of the loop-level spectrum.
add_executable(write_loop_tables loops/write_loop_tables.c algebra/poly.c ${PROJECT_SOURCE_DIR}/src/model/particle.c)
target_include_directories(write_loop_tables PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(write_loop_tables PRIVATE vertex_tables m)
add_custom_command(OUTPUT ${generated}/loop_tables.c COMMAND write_loop_tables ${generated}/loop_tables.c
                   DEPENDS write_loop_tables VERBATIM)

file(GLOB sources CONFIGURE_DEPENDS diagrams/*.c kernels/*.c)
add_library(amplitudes OBJECT ${sources} ${generated}/loop_tables.c ${generated}/shapes.inc)
add_dependencies(amplitudes vertex_tables) # so that the two do not both run the generator
target_include_directories(amplitudes PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/src ${PROJECT_BINARY_DIR})
target_sources(omegah_core PRIVATE $<TARGET_OBJECTS:amplitudes> $<TARGET_OBJECTS:vertex_tables>)
target_include_directories(omegah_core PUBLIC ${PROJECT_SOURCE_DIR})

# The same kernels with a pure-gauge polarisation, for the test of the Ward identities.
if(BUILD_TESTING)
  add_custom_command(OUTPUT ${generated}/ward_tables.inc ${generated}/ward_shapes.inc
                     COMMAND generate_amplitudes ${generated}/ward_tables.inc ${generated}/ward_shapes.inc ward
                     DEPENDS generate_amplitudes VERBATIM)
  add_custom_target(ward_kernels DEPENDS ${generated}/ward_tables.inc ${generated}/ward_shapes.inc)
endif()
