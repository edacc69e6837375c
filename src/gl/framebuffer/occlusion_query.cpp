#include "gl/framebuffer/occlusion_query.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

void check_target(GLenum target) { require_enum(target == GL_SAMPLES_PASSED, "target must be GL_SAMPLES_PASSED"); }

void stop_counting(Context& context) {
  context.will_change(kDirtyFragment);
  context.queries.active = nullptr;
}

}  // namespace

void gen_queries(Context& context, GLsizei count, GLuint* names) { context.queries.names.generate(count, names); }

void delete_queries(Context& context, GLsizei count, const GLuint* names) {
  context.queries.names.remove_each(count, names, [&](const std::shared_ptr<Query>& query) {
    if (query == context.queries.active) stop_counting(context);
  });
}

GLboolean is_query(Context& context, GLuint name) { return context.queries.names.find(name) != nullptr; }

void begin_query(Context& context, GLenum target, GLuint name) {
  check_target(target);
  require_operation(!context.queries.active, "another query is still active; is a glEndQuery missing?");
  require_operation(name != 0, "id must not be 0");
  context.will_change(kDirtyFragment);
  auto samples = std::make_shared<SampleCount>(0);
  context.queries.active = context.queries.names.find_or_create(name);
  context.queries.active->samples = std::move(samples);
}

void end_query(Context& context, GLenum target) {
  check_target(target);
  require_operation(context.queries.active != nullptr, "there is no glBeginQuery for it to end");
  stop_counting(context);
}

void get_query(Context& context, GLenum target, GLenum pname, Answer answer) {
  check_target(target);
  checked(pname, {GL_QUERY_COUNTER_BITS, GL_CURRENT_QUERY}, "pname must be GL_QUERY_COUNTER_BITS or GL_CURRENT_QUERY");
  answer.put(pname == GL_QUERY_COUNTER_BITS ? 32 : context.queries.active ? context.queries.active->name : 0);
}

void get_query_object(Context& context, GLuint name, GLenum pname, Answer answer) {
  const std::shared_ptr<Query> query = context.queries.names.find(name);
  require_operation(query && query != context.queries.active, "id must name a query that has begun and ended");
  checked(pname, {GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE},
          "pname must be GL_QUERY_RESULT or GL_QUERY_RESULT_AVAILABLE");
  if (pname == GL_QUERY_RESULT_AVAILABLE) return answer.put(GL_TRUE);
  wait_for(context, query->last_writer);
  answer.put(static_cast<double>(*query->samples));
}

}  // namespace pinhole::gl
