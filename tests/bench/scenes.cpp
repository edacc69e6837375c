#include "bench/props.h"

namespace {

using namespace props;

void draw_tunnel(int frame) {
  glLoadIdentity();
  glRotatef(static_cast<float>(10 + frame % 20), 0, 0, 1);
  constexpr int kSides = 16, kRings = 40;
  for (int ring = 0; ring < kRings; ++ring) {
    glBegin(GL_QUAD_STRIP);
    for (int side = 0; side <= kSides; ++side) {
      const auto [sin, cos] = sin_cos_degrees(360.0 * side / kSides);
      for (const int along : {ring, ring + 1}) {
        glTexCoord2d(side * 0.25, along * 0.5);
        glMultiTexCoord2d(GL_TEXTURE1, side / double{kSides}, along * 0.25);
        const double radius = along == kRings ? 0 : 2;
        glVertex3d(radius * cos, radius * sin, -1.5 * along);
      }
    }
    glEnd();
  }
}

DrawFrame small(SceneSize size) {
  light(size);
  return [list = Torus(25, 20, size.load).compile()](int frame) {
    place_torus(frame);
    glCallList(list);
  };
}

DrawFrame stack(SceneSize size) {
  light(size);
  glTranslatef(0, 0, -190);
  return [list = Torus(4, 3).compile(), count = scaled(8000, size)](int frame) {
    Random random;
    for (int i = 0; i < count; ++i) {
      glPushMatrix();
      const float x = random.next() * 240 - 120, y = random.next() * 130 - 65;
      glTranslatef(x, y, random.next() * 80);
      glRotatef(static_cast<float>(i * 7 + frame % 20), 1, 2, 0.5f);
      glCallList(list);
      glPopMatrix();
    }
  };
}

DrawFrame immediate(SceneSize size) {
  light(size);
  return [torus = Torus(250, 200, size.load)](int frame) {
    place_torus(frame);
    torus.draw_immediate();
  };
}

DrawFrame mesh(SceneSize size) {
  light(size);
  return [torus = Torus(1000, 500, size.load)](int frame) {
    place_torus(frame);
    torus.draw_arrays();
  };
}

DrawFrame fill(SceneSize size) {
  flat_view();
  glEnable(GL_DEPTH_TEST);
  return [layers = scaled(8, size)](int /*frame*/) {
    Random random;
    for (int layer = 0; layer < layers; ++layer) {
      glBegin(GL_TRIANGLE_FAN);
      for (const int corner : {0, 1, 3, 2}) {
        const GLfloat color[] = {random.next(), random.next(), random.next()};
        glColor3fv(color);
        glVertex3d(1280 * (corner & 1), 720 * (corner >> 1), 0.9 * layer / layers);
      }
      glEnd();
    }
  };
}

DrawFrame nearest(SceneSize size) {
  perspective(size);
  make_texture(256, GL_NEAREST, GL_NEAREST, brick);
  return draw_tunnel;
}

DrawFrame level(SceneSize size) {
  perspective(size);
  make_texture(256, GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR, brick);
  glActiveTexture(GL_TEXTURE1);
  make_texture(64, GL_LINEAR, GL_LINEAR, [](float x, float y) {
    const auto glow = static_cast<float>(0.7 + 0.3 * sin_cos_degrees(x * 720).sin * sin_cos_degrees(y * 360).cos);
    return pinhole::math::Vec4{glow, glow, glow * 0.9f, 1};
  });
  const GLfloat haze[] = {0.1f, 0.15f, 0.25f, 1};
  glFogfv(GL_FOG_COLOR, haze);
  glFogf(GL_FOG_DENSITY, 0.06f);
  glEnable(GL_FOG);
  return draw_tunnel;
}

DrawFrame particles(SceneSize size) {
  flat_view();
  make_glow(1, 1, 1);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  return [count = scaled(2000, size)](int frame) {
    Random random;
    glBegin(GL_QUADS);
    for (int i = 0; i < count; ++i) {
      const GLfloat color[] = {random.next(), random.next(), 1, 0.6f}, x = random.next() * 1210;
      glColor4fv(color);
      sprite(x + static_cast<float>(frame % 20), random.next() * 670, 50);
    }
    glEnd();
  };
}

DrawFrame switches(SceneSize size) {
  flat_view();
  const std::vector<GLuint> textures = {make_glow(1, 0.3f, 0.2f), make_glow(0.2f, 1, 0.3f), make_glow(0.3f, 0.4f, 1)};
  glEnable(GL_BLEND);
  return [textures, count = scaled(5000, size)](int frame) {
    Random random;
    for (int i = 0; i < count; ++i) {
      glBindTexture(GL_TEXTURE_2D, textures[i % textures.size()]);
      glBlendFunc(GL_SRC_ALPHA, i % 2 ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
      glBegin(GL_QUADS);
      const float x = random.next() * 1244;
      sprite(x + static_cast<float>(frame % 20), random.next() * 704, 16);
      glEnd();
    }
  };
}

DrawFrame wire(SceneSize size) {
  perspective(size);
  glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
  glColor3f(0.4f, 1, 0.6f);
  return [torus = Torus(100, 70, size.load)](int frame) {
    place_torus(frame);
    torus.draw_arrays();
  };
}

}  // namespace

std::span<const Scene> all_scenes() {
  static constexpr Scene kScenes[] = {
      {"small", small},     {"stack", stack}, {"immediate", immediate}, {"mesh", mesh},         {"fill", fill},
      {"nearest", nearest}, {"level", level}, {"particles", particles}, {"switches", switches}, {"wire", wire}};
  return kScenes;
}
