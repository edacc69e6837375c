// What a program has asked for with SDL_GL_SetAttribute.
#pragma once

#include <GL/pinhole.h>

namespace pinhole::platform {

PinholeConfig requested_config();
bool sharing_requested();

// Why no context can meet the request, or null.
const char* request_refusal();

}  // namespace pinhole::platform
