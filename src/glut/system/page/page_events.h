// What a page's events mean to GLUT.
#pragma once

#include "glut/system/window_system.h"
#include "platform/web/page.h"

namespace pinhole::glut {

Event translate(const platform::PageEvent& event, NativeWindow& window);

}  // namespace pinhole::glut
