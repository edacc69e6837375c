// Every short sequence of steps on one tile must read back the same with the shortcuts as with none.
#include <cmath>
#include <functional>
#include <set>

#include "support/canvas.h"
#include "support/catch.h"
#include "support/shortcut_stream.h"

namespace {

constexpr int kTile = 64;

enum class Shape { Cover, Tilted, Part, Specks };
enum class Mode { Opaque, NoDepthWrite, NoColor, SomeChannels, Blend, AlphaTest, StencilWrite, StencilTest, Query };

struct Step {
  std::string name;
  std::function<uint64_t(int place)> run;  // returns what it reads; `place` is the step's in the sequence
};

void draw_shape(Shape shape, float z) {
  const float reach = shape == Shape::Part ? 2.5f : 4, tilt = shape == Shape::Tilted ? 0.5f : 0;
  if (shape != Shape::Specks) return draw(GL_TRIANGLES, {{-1, -1, z}, {reach, -1, z + tilt}, {-1, reach, z - tilt}});
  draw(GL_TRIANGLES, {{0, 0, z}, {0.1f, 0, z}, {0, 0.1f, z}, {0.9f, 0.9f, z}, {1, 0.9f, z}, {1, 1, z}});
  draw(GL_LINES, {{-0.9f, 0, z}, {0.9f, 0.8f, z}});
  draw(GL_POINTS, {{0.02f, 0.02f, z}});
}

Step drawing(Shape shape, float z, GLenum function, Mode mode = Mode::Opaque) {
  const std::string name = "draw(shape " + std::to_string(static_cast<int>(shape)) + ", z " + std::to_string(z) +
                           ", GL_NEVER + " + std::to_string(function - GL_NEVER) + ", mode " +
                           std::to_string(static_cast<int>(mode)) + ")";
  return {name, [=](int place) {
            const auto set = [](GLenum capability, bool on) { on ? glEnable(capability) : glDisable(capability); };
            const bool has_color = mode != Mode::NoColor, has_all = has_color && mode != Mode::SomeChannels;
            glDepthFunc(function);
            glDepthMask(mode != Mode::NoDepthWrite);
            glColorMask(has_color, has_all, has_color, has_all);
            set(GL_BLEND, mode == Mode::Blend);
            set(GL_ALPHA_TEST, mode == Mode::AlphaTest), set(GL_TEXTURE_2D, mode == Mode::AlphaTest);
            set(GL_STENCIL_TEST, mode == Mode::StencilWrite || mode == Mode::StencilTest);
            glStencilFunc(mode == Mode::StencilTest ? GL_EQUAL : GL_ALWAYS, 1, ~0u);
            mode == Mode::StencilWrite ? glStencilOp(GL_KEEP, GL_INCR, GL_INVERT)
                                       : glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
            color(0x3F352BA0 + 0x30292300 * place);
            if (mode == Mode::Query) glBeginQuery(GL_SAMPLES_PASSED, 1 + place);
            draw_shape(shape, z);
            // Hi-Z is measured only after many blocks have been found hidden, so this step does both.
            if (mode == Mode::NoDepthWrite) draw_shape(shape, z);
            if (mode == Mode::Query) glEndQuery(GL_SAMPLES_PASSED);
            return uint64_t{0};
          }};
}

Step clearing(GLbitfield buffers, double depth, bool scissored = false) {
  return {"clear(" + std::to_string(buffers) + ", " + std::to_string(depth) + (scissored ? ", scissored)" : ")"),
          [=](int place) {
            glDepthMask(GL_TRUE), glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
            glClearColor(0, 0, static_cast<float>(place + 1) / 8, 1), glClearDepth(depth), glClearStencil(1);
            if (scissored) glEnable(GL_SCISSOR_TEST);
            glClear(buffers);
            glDisable(GL_SCISSOR_TEST);
            return uint64_t{0};
          }};
}

constexpr GLbitfield kAllBuffers = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
const Step kRead = {"read", [](int /*place*/) { return hash_of_buffers(kTile, 8); }};

// Every shape, by every depth function that acts in its own way, in every mode.
std::vector<Step> many_steps() {
  std::vector<Step> steps = {kRead};
  for (const GLbitfield buffers : {kAllBuffers, GLbitfield{GL_COLOR_BUFFER_BIT}, GLbitfield{GL_DEPTH_BUFFER_BIT},
                                   GLbitfield{GL_STENCIL_BUFFER_BIT}})
    steps.insert(steps.end(), {clearing(buffers, 0.5), clearing(buffers, 0.4, true)});
  for (int mode = 0; mode <= static_cast<int>(Mode::Query); ++mode) {
    for (const GLenum function : {GL_LESS, GL_EQUAL, GL_LEQUAL, GL_GREATER, GL_NOTEQUAL, GL_ALWAYS}) {
      for (const auto& [shape, z] :
           {std::pair(Shape::Cover, 0.0f), {Shape::Tilted, 0.1f}, {Shape::Part, 0.0f}, {Shape::Specks, 0.0f}})
        steps.push_back(drawing(shape, z, function, static_cast<Mode>(mode)));
    }
  }
  return steps;
}

// Those that move depth each way by each route, hide blocks so that Hi-Z is measured, and defer or force shading.
std::vector<Step> few_steps() {
  return {kRead,
          clearing(GL_DEPTH_BUFFER_BIT, 1),
          clearing(kAllBuffers, 1, true),
          clearing(GL_COLOR_BUFFER_BIT, 1),
          drawing(Shape::Cover, -0.5f, GL_LESS),
          drawing(Shape::Cover, 0.9f, GL_ALWAYS),
          drawing(Shape::Tilted, 0.3f, GL_GREATER, Mode::NoColor),
          drawing(Shape::Cover, 0.2f, GL_LEQUAL, Mode::Query),
          drawing(Shape::Part, 0, GL_LESS),
          drawing(Shape::Part, 0, GL_LEQUAL, Mode::NoDepthWrite),
          drawing(Shape::Part, 0.6f, GL_NOTEQUAL, Mode::AlphaTest),
          drawing(Shape::Part, 0, GL_EQUAL, Mode::Blend),
          drawing(Shape::Part, 0.1f, GL_LESS, Mode::StencilWrite),
          drawing(Shape::Cover, -0.2f, GL_LESS, Mode::StencilTest),
          drawing(Shape::Specks, 0.8f, GL_ALWAYS)};
}

// The sequence of this number has the steps that are its digits.
template <class Visit>
void for_each_step(const std::vector<Step>& steps, int length, size_t number, Visit visit) {
  for (int place = 0; place < length; ++place, number /= steps.size()) visit(steps[number % steps.size()], place);
}

Readings play_every_sequence(const std::vector<Step>& steps, int length, const std::string& disabled) {
  setenv("PINHOLE_DISABLE", disabled.c_str(), 1);
  const Canvas canvas(kTile, kTile);
  texture(2, 1, {kWhite, kNothing});
  glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR), glEnable(GL_TEXTURE_GEN_S);
  glEnable(GL_DEPTH_TEST), glAlphaFunc(GL_GREATER, 0.5f), glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glScissor(3, 5, 40, 50);
  const Step start = clearing(kAllBuffers, 0.75);
  Readings readings(static_cast<size_t>(std::lround(std::pow(steps.size(), length))));
  for (size_t number = 0; number < readings.size(); ++number) {
    uint64_t& hash = readings[number];
    start.run(length);
    for_each_step(steps, length, number, [&](const Step& step, int place) { hash = hash * 31 + step.run(place); });
    hash += hash_of_buffers(kTile, kTile);
    for (int query = 1; query <= length; ++query) {
      GLuint samples = 0;
      if (glIsQuery(query)) glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
      const GLuint name = query;
      glDeleteQueries(1, &name);
      hash = hash * 31 + samples;
    }
  }
  return readings;
}

void check_every_sequence(const std::vector<Step>& steps, int length, const std::vector<std::string>& settings) {
  const Readings expected = play_every_sequence(steps, length, "all");
  CHECK(std::set(expected.begin(), expected.end()).size() > steps.size());  // or the steps draw too little
  for (const std::string& disabled : settings) {
    const Readings found = play_every_sequence(steps, length, disabled);
    const auto first_wrong = static_cast<size_t>(std::ranges::mismatch(found, expected).in1 - found.begin());
    std::string sequence;
    for_each_step(steps, length, first_wrong, [&](const Step& step, int /*place*/) { sequence += step.name + "; "; });
    CAPTURE(disabled, sequence);
    CHECK(first_wrong == expected.size());
  }
}

}  // namespace

TEST_CASE("On one tile, the shortcuts change no pair of many kinds of step") {
  check_every_sequence(many_steps(), 2, {""});
}

TEST_CASE("On one tile, the shortcuts change no sequence of four steps") { check_every_sequence(few_steps(), 4, {""}); }

TEST_CASE("On one tile, no shortcut changes three steps by itself, or by being the only one off") {
  check_every_sequence(few_steps(), 3, settings_for_each_shortcut());
}
