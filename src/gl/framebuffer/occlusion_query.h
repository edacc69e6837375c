// Occlusion queries (OpenGL 1.5 sections 4.1.7 and 6.1.12).
#pragma once

#include <atomic>

#include "base/fence.h"
#include "gl/name_table.h"
#include "gl/values.h"

namespace pinhole::gl {

struct Context;

using SampleCount = std::atomic<uint64_t>;

struct Query : Object {
  // A new one for each use, since draws that wait may still add to the last.
  std::shared_ptr<SampleCount> samples;
  Fence last_writer = Fence::None;
};

struct OcclusionQueries {
  NameTable<Query> names;
  std::shared_ptr<Query> active;
};

void gen_queries(Context& context, GLsizei count, GLuint* names);
void delete_queries(Context& context, GLsizei count, const GLuint* names);
GLboolean is_query(Context& context, GLuint name);
void begin_query(Context& context, GLenum target, GLuint name);
void end_query(Context& context, GLenum target);
void get_query(Context& context, GLenum target, GLenum pname, Answer answer);
void get_query_object(Context& context, GLuint name, GLenum pname, Answer answer);

}  // namespace pinhole::gl
