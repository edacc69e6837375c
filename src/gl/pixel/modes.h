// The modes of pixel storage, transfer and zoom (OpenGL 1.5 sections 3.6.1, 3.6.3 and 3.6.4).
#pragma once

#include "gl/values.h"

namespace pinhole::gl {

struct Context;

void pixel_store(Context& context, GLenum pname, const Params& value);
void pixel_transfer(Context& context, GLenum pname, const Params& value);
void pixel_zoom(Context& context, float x, float y);

}  // namespace pinhole::gl
