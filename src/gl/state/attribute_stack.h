// The two attribute stacks (OpenGL 1.5 section 6.1.14).
#pragma once

#include <vector>

#include "gl/state/state.h"
#include "gl/texture/texture.h"

namespace pinhole::gl {

// Only the groups in `groups` mean anything.
struct SavedAttributes {
  GLbitfield groups = 0;
  State state;
  Vec4 current[geometry::kAttributeCount];
  TextureParameters texture_parameters[kTextureUnits][kTextureTargetCount];
  GLenum draw_buffer = 0, read_buffer = 0;  // of framebuffer objects
  std::weak_ptr<const void> draw_framebuffer, read_framebuffer;
};

struct SavedClientAttributes {
  GLbitfield groups;
  ClientState state;
};

struct AttributeStacks {
  std::unique_ptr<SavedAttributes> server[kAttributeStackDepth];  // kept when popped, for the next push
  int server_depth = 0;
  std::vector<SavedClientAttributes> client;
};

void push_attributes(Context& context, GLbitfield groups);
void pop_attributes(Context& context);
void push_client_attributes(Context& context, GLbitfield groups);
void pop_client_attributes(Context& context);

void copy_attributes(Context& from, Context& to, GLbitfield groups);

}  // namespace pinhole::gl
