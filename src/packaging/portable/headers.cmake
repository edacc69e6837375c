# Stand-ins for the headers of Windows and macOS. They have a folder of their own, which a program has to ask for.
set(portable ${PROJECT_BINARY_DIR}/include/portable)
configure_file(${CMAKE_CURRENT_LIST_DIR}/windows.h ${portable}/windows.h COPYONLY)

# other_names(HEADER NAME...): each name includes the header. Those systems ignore the case of a file's name.
function(other_names header)
  foreach(name ${ARGN})
    file(CONFIGURE OUTPUT ${portable}/${name} CONTENT "#include <${header}>\n")
  endforeach()
endfunction()

other_names(windows.h Windows.h WINDOWS.H)
other_names(GL/gl.h gl/gl.h gl/Gl.h gl/GL.h GL/Gl.h GL/GL.h OpenGL/gl.h OpenGL/OpenGL.h)
other_names(GL/glext.h gl/glext.h OpenGL/glext.h)
other_names(GL/glu.h gl/glu.h gl/Glu.h gl/GLU.h GL/Glu.h GL/GLU.h OpenGL/glu.h)
other_names(GL/glut.h gl/glut.h gl/Glut.h gl/GLUT.h GL/Glut.h GL/GLUT.h GLUT/glut.h GLUT/GLUT.h glut.h)
other_names(GL/freeglut.h gl/freeglut.h)
other_names(GL/glew.h gl/glew.h)
install(DIRECTORY ${portable} DESTINATION ${PINHOLE_INSTALL_INCLUDEDIR})

add_library(pinhole-portable INTERFACE)
add_library(Pinhole::Portable ALIAS pinhole-portable)
set_target_properties(pinhole-portable PROPERTIES EXPORT_NAME Portable)
target_include_directories(pinhole-portable INTERFACE
  $<BUILD_INTERFACE:${portable}> $<INSTALL_INTERFACE:${PINHOLE_INSTALL_INCLUDEDIR}/portable>)
target_link_libraries(pinhole-portable INTERFACE Pinhole::GLUT)
install(TARGETS pinhole-portable EXPORT PinholeTargets)
