// Hears what one context does, and records it in the session's frame. Also the module's way in.
#include <cstdio>

#include "inspect/matrix_history.h"
#include "inspect/page_limits.h"
#include "inspect/session.h"
#include "inspect/settings.h"

namespace pinhole::inspect {
namespace {

using gl::DrawCall;

// A program that makes more glBegin calls than this with nothing between them is making one thing of them.
constexpr int kMostSeparateBegins = 32;

// Branches of the tree that are not a matrix stack's.
constexpr int stack_of(gl::Inspector::Group group) { return -1 - static_cast<int>(group); }

bool is_strip(GLenum mode) {
  return gl::one_of(mode, {GL_LINE_LOOP, GL_LINE_STRIP, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUAD_STRIP});
}

std::string text_of(const DrawCall& call) {
  static constexpr const char* kModes[] = {"GL_POINTS",     "GL_LINES",          "GL_LINE_LOOP",    "GL_LINE_STRIP",
                                           "GL_TRIANGLES",  "GL_TRIANGLE_STRIP", "GL_TRIANGLE_FAN", "GL_QUADS",
                                           "GL_QUAD_STRIP", "GL_POLYGON"};
  if (!call.name) return "";
  if (call.kind == DrawCall::Primitives) return std::string(call.name) + "(" + kModes[call.argument] + ")";
  if (call.kind != DrawCall::Clear) return call.name;
  std::string buffers;
  for (const auto& [bit, name] : {std::pair<GLenum, const char*>{GL_COLOR_BUFFER_BIT, "colour"},
                                  {GL_DEPTH_BUFFER_BIT, "depth"},
                                  {GL_STENCIL_BUFFER_BIT, "stencil"},
                                  {GL_ACCUM_BUFFER_BIT, "accumulation"}}) {
    if (call.argument & bit) buffers.append(buffers.empty() ? "" : ", ").append(name);
  }
  return "glClear(" + buffers + ")";
}

class ContextInspector final : public gl::Inspector {
 public:
  explicit ContextInspector(gl::Context& context) : context_(context), history_(context), settings_(context) {}

  void note_transform(MatrixChange change, const char* call, std::span<const double> arguments) override try {
    const std::optional<Named> named = std::exchange(next_name_, std::nullopt);
    MatrixCall* const made =
        named ? history_.follow(change, named->call, named->arguments) : history_.follow(change, call, arguments);
    session_.with_frame([&](Frame& frame) {
      const CallTree::Opener stack = {this, history_.chosen_stack()};
      const std::string mode = name_of_enum(context_.state.transform.matrix_mode);
      if (made)
        return frame.tree.add({"call", mode, frame.tree.left_some_out() ? -1 : place_in(frame.matrix_calls, made)});
      if (change == MatrixChange::Push) return frame.tree.open(stack, stack.stack ? "glPushMatrix, of " + mode : call);
      if (change == MatrixChange::Mode) return frame.tree.add({"call", "glMatrixMode(" + mode + ")"});
      if (!frame.tree.close(stack)) frame.tree.add({"call", call});
    });
  } catch (...) {
    session_.give_up();
  }

  void name_next_transform(std::string_view call, std::span<const double> arguments) override try {
    next_name_ = {std::string(call), {arguments.begin(), arguments.end()}};
  } catch (...) {
    session_.give_up();
  }

  void note_message(Severity severity, std::string_view text) override try {
    constexpr const char* kKinds[] = {"note", "warning", "error"};
    if (severity == Severity::Error) next_name_.reset();
    session_.note_message(kKinds[static_cast<int>(severity)], text);
  } catch (...) {
    session_.give_up();
  }

  void open_group(Group group, GLuint name, std::string_view label) override {
    session_.with_frame([&](Frame& frame) {
      const std::string call = group == Group::List ? "glCallList(" + std::to_string(name) + ")" : "";
      frame.tree.open({this, stack_of(group)}, call + (call.empty() || label.empty() ? "" : " ") + std::string(label));
    });
  }

  void close_group(Group group) override {
    session_.with_frame([&](Frame& frame) { frame.tree.close({this, stack_of(group)}); });
  }

  void note_finish(gl::Role role) override {
    if (capture::has_had_window() || !session_.take_drawing()) return;
    std::vector<Pixel> pixels;
    raster::Target target;
    try {
      target = core->find_target(context_, role);
      pixels.resize(static_cast<size_t>(target.width) * target.height);
    } catch (...) {
      return session_.note_drawing();  // there is no picture, so the frame goes on
    }
    read_colors(target, target.bounds(), pixels.data());
    capture::count_frame({{pixels.data(), 0, PINHOLE_RGBA, GL_FALSE}, target.width, target.height, nullptr, true});
  }

  bool starts_draw(const DrawCall& call) override {
    session_.note_drawing();
    bool starts = false;
    session_.with_frame([&](Frame& frame) {
      const bool follows = step_ >= 0 && frame.tree.version() == tree_version_ && call.name == latest_.name;
      const bool is_in_batch = follows && call.kind == DrawCall::Primitives && !context_.batch.empty();
      begins_on_end_ = is_in_batch ? begins_on_end_ + 1 : 0;
      starts = !(follows && carries_on(call, frame));
      if (!starts) ++frame.step(step_).calls;
    });
    return starts;
  }

  void open_draw(const DrawCall& call) override {
    session_.with_frame([&](Frame& frame) {
      target_ = &frame.turn_to(context_, call.clear);
      if (call.clear) clear_ = *call.clear;
      step_ = frame.has_room_for_draws() ? add_step(call, frame) : frame.add_to_last_step(*target_);
      tree_version_ = frame.tree.version();
      latest_ = call;
      latest_color_ = color_for(call);
      latest_baseline_ = context_.state.raster.window.y;
      make_marks();
      probe = &probe_;
    });
  }

  void see(const geometry::Draw& draw) override {
    session_.with_frame([&](Frame& frame) {
      if (step_ < kMostDraws) frame.meshes.add(draw, frame.step(step_).mesh);
    });
  }

  void collect(DrawCall::Kind kind) override {
    session_.with_frame([&](Frame& frame) {
      const raster::Target& target = context_.pipeline.scene.target();
      frame.patch(step_, *target_, writes(kind) & writes_of(target), [&](Patches* patches) {
        if (kind == DrawCall::Clear) return target_->take_area(target, clear_.area, patches);
        if (kind != DrawCall::DirectWrite) return target_->take_marked(target, probe_.outcomes, patches);
        target_->take_changes(target, ~0u, ~0u, patches);
      });
      gl::Diagnosis* const diagnosis = context_.diagnosis.get();
      move_counts(probe_.tallies, frame.step(step_).tallies, diagnosis ? diagnosis->tallies : nullptr);
      move_counts(probe_.outcomes.counts, frame.step(step_).outcomes, diagnosis ? diagnosis->outcomes.counts : nullptr);
    });
  }

 private:
  struct Named {
    std::string call;
    std::vector<double> arguments;
  };

  // The program's own counters go on as they would have.
  static void move_counts(std::span<std::atomic<uint64_t>> from, uint64_t* to, std::atomic<uint64_t>* also_to) {
    for (size_t i = 0; i < from.size(); ++i) {
      const uint64_t count = from[i].exchange(0);
      to[i] += count;
      if (also_to) also_to[i] += count;
    }
  }

  const Vec4& color_for(const DrawCall& call) const {
    return call.kind == DrawCall::Pixels ? context_.state.raster.color : context_.batch.current[geometry::kColor];
  }

  // One draw is made of the strips of a shape, of the letters of a line of text, or of a list's meshes under one state.
  bool carries_on(const DrawCall& call, Frame& frame) const {
    // Vertices wait in the batch only for as long as the state stays the same.
    if (call.kind == DrawCall::Primitives && call.name) {
      const bool is_same_shape =
          is_strip(call.argument) && is_strip(latest_.argument) && color_for(call) == latest_color_;
      return begins_on_end_ > 0 && (is_same_shape || begins_on_end_ >= kMostSeparateBegins);
    }
    const bool may_join =
        call.name ? call.name == std::string_view("glBitmap") && context_.state.raster.window.y == latest_baseline_
                  : call.argument == latest_.argument;
    return may_join && step_ < kMostDraws && !(context_.pipeline.dirty & gl::kDirtyTarget) &&
           describe(call, frame).text() == latest_description_;
  }

  int add_step(const DrawCall& call, Frame& frame) {
    Json description = describe(call, frame);
    latest_description_ = description.text();
    if (call.kind == DrawCall::Pixels) description.set("rasterPosition", context_.state.raster.window.xyz());
    return frame.add_step(description, *target_);
  }

  int writes(DrawCall::Kind kind) const {
    const gl::State& state = context_.state;
    if (kind == DrawCall::DirectWrite) return kWritesColor | kWritesDepth | kWritesStencil;
    if (kind == DrawCall::Clear) {
      return (clear_.color.mask ? kWritesColor : 0) | (clear_.depth.mask ? kWritesDepth : 0) |
             (clear_.stencil.mask ? kWritesStencil : 0);
    }
    const bool writes_color = context_.config.color_index ? state.color.index_mask & 0xFF : state.color.write_mask;
    return (writes_color ? kWritesColor : 0) | (state.enables[gl::kDepthTest] && state.depth.write ? kWritesDepth : 0) |
           (state.enables[gl::kStencilTest] ? kWritesStencil : 0);
  }

  Json describe(const DrawCall& call, Frame& frame) const {
    constexpr const char* kKinds[] = {"primitives", "pixels", "clear", "write"};
    const gl::State& state = context_.state;
    const gl::Box& viewport = state.viewport.box;
    Json step = Json::object();
    step.set("kind", kKinds[call.kind])
        .set("text", text_of(call))
        .set("settings", frame.settings.place_of(settings_.changed()));
    step.set("writes", writes(call.kind) & writes_of(context_.pipeline.scene.target()));
    if (call.kind != DrawCall::Primitives && call.kind != DrawCall::Pixels) return step;

    Json draw = Json::object();
    draw.set("modelview", place_in(frame.matrix_calls, history_.modelview()));
    draw.set("projection", place_in(frame.matrix_calls, history_.projection()));
    draw.set("viewport", Json::array().add(viewport.x).add(viewport.y).add(viewport.width).add(viewport.height));
    draw.set("color", color_for(call)).set("units", describe_units(frame));
    if (call.kind == DrawCall::Pixels) {
      draw.set("rasterIsValid", state.raster.valid);
    } else if (state.enables[gl::kLighting]) {
      draw.set("lighting", frame.lightings.place_of(settings_.lighting()));
    }
    return step.set("draw", draw);
  }

  Json describe_units(Frame& frame) const {
    const gl::State& state = context_.state;
    Json units = Json::array();
    for (int index = 0; index < kTextureUnits; ++index) {
      const uint8_t targets = state.enables.texture_targets[index];
      if (!targets) continue;
      const gl::TextureUnit& unit = state.texture.units[index];
      Json entry = Json::object();
      entry.set("index", index)
          .set("texture", frame.textures.place_of(context_, *unit.bound[std::bit_width(targets) - 1]));
      entry.set("mode", name_of_enum(unit.environment.mode));
      entry.set("generates", state.enables.texture_generation[index] || state.point.coord_replace[index]);
      units.add(entry.set("matrix", place_in(frame.matrix_calls, history_.texture(index))));
    }
    return units;
  }

  // They are all zeros between draws, so only their number matters.
  void make_marks() {
    const raster::Target& target = context_.pipeline.scene.target();
    raster::Outcomes& outcomes = probe_.outcomes;
    outcomes.marks = nullptr;
    const size_t pixels = static_cast<size_t>(target.width) * target.height;
    const size_t tiles = static_cast<size_t>(raster::tiles_across(target.width)) * raster::tiles_across(target.height);
    marks_.resize(std::max(marks_.size(), pixels + tiles));
    outcomes.marks = marks_.data();
    outcomes.marked_tiles = marks_.data() + pixels;
    outcomes.width = target.width;
    outcomes.height = target.height;
  }

  gl::Context& context_;
  Session& session_ = Session::only();
  MatrixHistory history_;
  Settings settings_;
  std::optional<Named> next_name_;

  gl::Probe probe_;
  std::vector<uint8_t> marks_;

  // Of the open draw.
  int step_ = -1;
  TargetCopy* target_ = nullptr;
  raster::Clear clear_ = {};
  DrawCall latest_ = {};
  uint64_t tree_version_ = 0;
  Vec4 latest_color_ = {};
  float latest_baseline_ = 0;
  std::string latest_description_;
  int begins_on_end_ = 0;
};

}  // namespace
}  // namespace pinhole::inspect

extern "C" [[gnu::visibility("default")]] pinhole::gl::Inspector* pinholeMakeInspector(
    pinhole::gl::Context& context, const pinhole::gl::InspectorServices& services) {
  using namespace pinhole::inspect;
  static const bool fits = [&] {
    const bool is_same_build =
        std::string_view(services.version) == PINHOLE_VERSION && services.context_size == sizeof context;
    if (!is_same_build)
      std::fputs("pinhole: PINHOLE_INSPECT: the inspector is from another build of Pinhole\n", stderr);
    core = &services;
    return is_same_build;
  }();
  return fits ? new ContextInspector(context) : nullptr;
}
