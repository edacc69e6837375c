// What a page's events mean to GLUT.
#pragma once

#include "glut/system/page/page.h"

namespace pinhole::glut {

Event translate(const PageEvent& event, NativeWindow& window);

}  // namespace pinhole::glut
