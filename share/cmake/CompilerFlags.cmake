# Flags for every C file of the project. They are those of gcc and clang, and name no processor.

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_FLAGS_RELEASE "-O2")
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
add_compile_definitions(_XOPEN_SOURCE=700 OMEGAH_VERSION_STRING="${PROJECT_VERSION}")

# No fused multiply-add unless the source asks for one: results must not depend on the processor.
set(c_flags -ffp-contract=off -fno-math-errno -ffunction-sections -fdata-sections)
list(APPEND c_flags -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wstrict-prototypes
     -Wmissing-prototypes -Wvla -Werror=override-init -Wformat=2)
if(OMEGAH_WERROR)
  list(APPEND c_flags -Werror)
endif()
if(OMEGAH_SANITIZE)
  list(APPEND c_flags -fsanitize=${OMEGAH_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
  add_link_options(-fsanitize=${OMEGAH_SANITIZE})
endif()
add_compile_options("$<$<COMPILE_LANGUAGE:C>:${c_flags}>")
