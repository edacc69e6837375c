foreach(folder format abi glu view glut platform run packaging)
  add_subdirectory(${folder})
endforeach()
