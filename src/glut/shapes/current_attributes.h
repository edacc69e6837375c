// freeglut draws its solids from arrays, so programs expect the current normal and texture coordinates to survive them.
#pragma once

namespace pinhole::glut {

// Puts them back when it ends: in a display list, each time that the list is called.
class CurrentAttributesKept {
 public:
  CurrentAttributesKept();
  ~CurrentAttributesKept();
  CurrentAttributesKept(const CurrentAttributesKept&) = delete;
  CurrentAttributesKept& operator=(const CurrentAttributesKept&) = delete;
};

}  // namespace pinhole::glut
