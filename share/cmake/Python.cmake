# Installs the Python module. It has no compiled part, so neither building nor installing needs Python.

# Under /usr, Debian's python3 searches this folder whatever its version.
set(python_dir lib/python3/dist-packages)
install(DIRECTORY share/python/omegah DESTINATION ${python_dir} FILES_MATCHING PATTERN *.py PATTERN py.typed
        PATTERN __pycache__ EXCLUDE)

# The module finds the library by a relative path, so that the installation can be moved.
file(RELATIVE_PATH library_from_module ${CMAKE_INSTALL_PREFIX}/${python_dir}/omegah
     ${CMAKE_INSTALL_FULL_LIBDIR}/libomegah.so.${PROJECT_VERSION_MAJOR})
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/library.txt CONTENT "${library_from_module}\n")
install(FILES ${PROJECT_BINARY_DIR}/library.txt DESTINATION ${python_dir}/omegah)

# Under /usr/local, ~/.local or a virtual environment, Python searches a folder with its version in the name. If the
# python3 on the PATH has such a folder under the prefix, a path file there leads it to the module.
install(CODE "set(python_dir ${python_dir})")
install(CODE [[
  get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)
  execute_process(COMMAND python3 -c "import site; print(*site.getsitepackages(), site.getusersitepackages(), sep=';')"
                  OUTPUT_VARIABLE searched OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  set(versioned "")
  foreach(folder ${searched})
    file(RELATIVE_PATH folder "${prefix}" "${folder}")
    if(folder STREQUAL python_dir)
      set(versioned "")
      set(is_searched ON)
    elseif(NOT is_searched AND NOT versioned AND folder MATCHES "^lib(64)?/python3\\.[^/]+/[a-z]+-packages$")
      set(versioned "${prefix}/${folder}")
    endif()
  endforeach()
  if(versioned)
    message(STATUS "Installing: $ENV{DESTDIR}${versioned}/omegah.pth")
    file(WRITE "$ENV{DESTDIR}${versioned}/omegah.pth" "../../../${python_dir}\n")
    list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${versioned}/omegah.pth")
  elseif(NOT is_searched)
    message(STATUS "For `import omegah`, add ${prefix}/${python_dir} to PYTHONPATH")
  endif()
]])
