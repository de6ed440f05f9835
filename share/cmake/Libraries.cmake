# libomegah.a and libomegah.so. Both hold one object, made by linking all of omegah_core together and making
# every symbol local but the public ones, so that no internal name can clash with a name in a user's program.

set(public_object ${PROJECT_BINARY_DIR}/omegah.o)
add_custom_command(OUTPUT ${public_object}
                   COMMAND ${CMAKE_C_COMPILER} -r -nostdlib -o ${public_object}
                           -Wl,--force-group-allocation,--build-id=none,--whole-archive $<TARGET_FILE:omegah_core>
                   COMMAND ${CMAKE_OBJCOPY} --localize-hidden --wildcard --keep-global-symbol=omegah_*
                           ${public_object}
                   DEPENDS omegah_core VERBATIM)
add_custom_target(omegah_object DEPENDS ${public_object})

add_library(omegah_static STATIC ${public_object})
add_library(omegah_shared SHARED ${public_object})
foreach(kind static shared)
  add_dependencies(omegah_${kind} omegah_object)
  set_target_properties(omegah_${kind} PROPERTIES OUTPUT_NAME omegah LINKER_LANGUAGE C)
  target_include_directories(omegah_${kind} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endforeach()
target_link_libraries(omegah_shared PRIVATE ${library_dependencies})
target_link_libraries(omegah_static INTERFACE "$<BUILD_INTERFACE:${library_dependencies}>"
                                              "$<INSTALL_INTERFACE:gsl;gslcblas;yaml;z;pthread;m>")

set_target_properties(omegah_static PROPERTIES EXPORT_NAME static)
set_target_properties(omegah_shared PROPERTIES EXPORT_NAME omegah VERSION ${PROJECT_VERSION}
                                               SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(omegah_shared PRIVATE LINKER:--gc-sections LINKER:--as-needed)
