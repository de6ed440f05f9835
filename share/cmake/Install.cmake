# What `cmake --install` and the Debian package hold, beside the program. The result can be moved as a whole.

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/omegah)
install(TARGETS omegah_shared omegah_static EXPORT omegah)
install(DIRECTORY include/omegah TYPE INCLUDE)
install(EXPORT omegah NAMESPACE omegah:: FILE omegah-config.cmake DESTINATION ${package_dir})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(omegah-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/omegah-config-version.cmake DESTINATION ${package_dir})

file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
function(install_pkg_config name)
  configure_file(share/cmake/${name}.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()
install_pkg_config(omegah)

set(data ${CMAKE_INSTALL_DATADIR})
# The man page takes its options from the program, which a cross build cannot run.
if(NOT CMAKE_CROSSCOMPILING)
  set(man ${PROJECT_SOURCE_DIR}/share/man)
  add_custom_command(OUTPUT omegah.1 COMMAND sh ${man}/fill.sh $<TARGET_FILE:omegah> ${man}/omegah.1.in omegah.1
                     DEPENDS omegah ${man}/fill.sh ${man}/omegah.1.in VERBATIM)
  add_custom_target(man_page ALL DEPENDS omegah.1)
  install(FILES ${PROJECT_BINARY_DIR}/omegah.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
install(FILES share/completion/omegah.bash DESTINATION ${data}/bash-completion/completions RENAME omegah)
install(FILES share/completion/_omegah DESTINATION ${data}/zsh/vendor-completions)
install(DIRECTORY share/ DESTINATION ${data}/omegah USE_SOURCE_PERMISSIONS
        REGEX "/share/(cmake|completion|man|python|quickstart|setup\\.sh)$|/__pycache__$" EXCLUDE)
include(Python)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The omegah project")
set(CPACK_PACKAGE_DESCRIPTION "Reads an MSSM spectrum in SLHA format and computes the relic density of the
lightest sparticle, low-energy observables, cross sections and decays.
Includes the library for C, Fortran and Python.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "gnuplot-nox | gnuplot, parallel, python3, python3-numpy, libgsl-dev, libyaml-dev, zlib1g-dev")
include(CPack)
