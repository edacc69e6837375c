// The drawable that a handle names, for contexts to bind.
#pragma once

#include "platform/glx/server.h"

namespace pinhole::platform::glx {

// The drawable of a GLXWindow, GLXPixmap or GLXPbuffer, or a toolkit's window, or of a plain X window as in GLX 1.2.
// A plain window gets the buffers of `config`, or with none those of its visual. Throws an Error.
std::shared_ptr<Drawable> drawable_of(Server& server, GLXDrawable handle, const Config* config = nullptr);

}  // namespace pinhole::platform::glx
