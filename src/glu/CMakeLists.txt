pinhole_sources(sources . planar nurbs)
pinhole_library(pinhole-glu GLU ${sources})
target_link_libraries(pinhole-glu PUBLIC Pinhole::GL)
set_target_properties(pinhole-glu PROPERTIES UNITY_BUILD OFF)  # its files share few headers

# The shared core exports only C, so the pixel conversions are linked in again. A static core has them to lend.
if(BUILD_SHARED_LIBS)
  target_sources(pinhole-glu PRIVATE $<TARGET_OBJECTS:pinhole-format>)
endif()

pinhole_elf_options(pinhole-glu LINKER:-z,nodelete)  # display lists point into it
