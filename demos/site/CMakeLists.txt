# The target `site`: the demos' pages, with an index and its pictures.
get_property(demos GLOBAL PROPERTY PINHOLE_SITE_DEMOS)
list(TRANSFORM demos PREPEND demo- OUTPUT_VARIABLE scripts)
list(TRANSFORM demos PREPEND page- OUTPUT_VARIABLE pages)
find_program(PINHOLE_NODE NAMES node nodejs DOC "Node (Debian: nodejs)" REQUIRED)
set(site ${PROJECT_BINARY_DIR}/site)
set(notices ${PROJECT_BINARY_DIR}/src/packaging/copyright)

add_custom_command(OUTPUT ${site}/index.html
  COMMAND ${CMAKE_COMMAND} -E copy ${notices} ${site}/copyright.txt
  COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/write_index.py ${PINHOLE_NODE}
          ${PROJECT_BINARY_DIR}/bin/demos ${site}
  DEPENDS write_index.py index.html ../list.txt ${notices} ${scripts} VERBATIM)
add_custom_target(site DEPENDS ${site}/index.html ${pages})
