// Takes down the commands between glNewList and glEndList.
#pragma once

#include <tuple>

#include "gl/context.h"

namespace pinhole::gl {

class ListRecorder {
 public:
  ListRecorder(Context& context, GLuint name, GLenum mode) : context_(context), name_(name), mode_(mode) {}

  GLuint name() const { return name_; }
  GLenum mode() const { return mode_; }
  bool executes() const { return mode_ == GL_COMPILE_AND_EXECUTE; }

  bool is_in_primitive() const { return in_primitive_; }
  void begin(geometry::Mode mode) {
    add({ListStep::Begin, static_cast<uint32_t>(mode)});
    in_primitive_ = true;
  }
  void end() {
    add({ListStep::End});
    in_primitive_ = false;
  }
  void vertex(const Vec4& position) { add({ListStep::Vertex, 0, position}); }
  void attribute(geometry::Attribute attribute, const Vec4& value) { add({ListStep::Attribute, attribute, value}); }
  void draw_arrays(const geometry::ArrayDraw& draw);

  // The list will call `function(context, arguments...)`. Call this within `attempt`.
  template <class Function, class... Arguments>
  void command(const char* name, Function function, Arguments... arguments) {
    struct Bound final : ListedCommand {
      Bound(const char* name, Function function, Arguments&&... arguments)
          : ListedCommand(name), function(function), arguments(std::move(arguments)...) {}
      void run(Context& context) const override {
        std::apply([&](const Arguments&... values) { function(context, values...); }, arguments);
      }
      Function function;
      std::tuple<Arguments...> arguments;
    };
    add(std::make_unique<Bound>(name, function, std::move(arguments)...));
  }

  // The list will raise the error.
  void failure(const char* name, Error error) {
    const auto raise = [](Context& /*context*/, const Error& kept) { fail(kept.code, kept.rule); };
    attempt([&] { command(name, raise, error); });
  }

  // Once memory has run out, the list is dropped and nothing more is recorded.
  void attempt(FunctionRef record);

  // Fails with GL_OUT_OF_MEMORY if memory ever ran out.
  std::shared_ptr<DisplayList> finish();

 private:
  void add(const ListStep& step) {
    const auto push = [&] { list_.steps.push_back(step); };
    list_.steps.size() < list_.steps.capacity() ? push() : attempt(push);
  }
  void add(std::unique_ptr<ListedCommand> command);

  Context& context_;
  const GLuint name_;
  const GLenum mode_;
  DisplayList list_;
  bool in_primitive_ = false, out_of_memory_ = false;
};

// While one lives, commands run without being recorded.
class RecordingPaused {
 public:
  explicit RecordingPaused(Context& context) : context_(context) { resume_with(nullptr); }
  RecordingPaused(const RecordingPaused&) = delete;
  RecordingPaused& operator=(const RecordingPaused&) = delete;
  ~RecordingPaused() { resume_with(context_.lists.open.get()); }

 private:
  void resume_with(ListRecorder* recorder) {
    context_.lists.recorder = recorder;
    context_.update_fast_paths();
  }

  Context& context_;
};

}  // namespace pinhole::gl
