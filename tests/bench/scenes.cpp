#include "bench/scenes.h"

#include <GL/gl.h>

#include <cstdint>
#include <vector>

#include "math/transforms.h"

namespace {

using pinhole::math::sin_cos_degrees;

// The same numbers on every machine.
class Random {
 public:
  float next() { return static_cast<float>((state_ = state_ * 1664525 + 1013904223) >> 8) / (1 << 24); }

 private:
  uint32_t state_ = 1;
};

struct Torus {
  struct Vertex {
    float normal[3], position[3];
  };
  std::vector<Vertex> vertices;
  std::vector<GLuint> indices;

  Torus(int rings, int sides, float load = 1) {
    rings = std::max(3, static_cast<int>(static_cast<float>(rings) * std::sqrt(load)));
    sides = std::max(3, static_cast<int>(static_cast<float>(sides) * std::sqrt(load)));
    for (int i = 0; i <= rings; ++i) {
      for (int j = 0; j <= sides; ++j) {
        const auto around = sin_cos_degrees(360.0 * i / rings), across = sin_cos_degrees(360.0 * j / sides);
        const double radius = 1 + 0.4 * across.cos;
        vertices.push_back({{float(across.cos * around.cos), float(across.cos * around.sin), float(across.sin)},
                            {float(radius * around.cos), float(radius * around.sin), float(0.4 * across.sin)}});
        const GLuint here = i * (sides + 1) + j, next = here + sides + 1;
        if (i < rings && j < sides) indices.insert(indices.end(), {here, next, next + 1, here, next + 1, here + 1});
      }
    }
  }

  void draw_immediate() const {
    glBegin(GL_TRIANGLES);
    for (const GLuint index : indices) {
      glNormal3fv(vertices[index].normal);
      glVertex3fv(vertices[index].position);
    }
    glEnd();
  }

  void draw_arrays() const {
    glInterleavedArrays(GL_N3F_V3F, 0, vertices.data());
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(indices.size()), GL_UNSIGNED_INT, indices.data());
  }

  GLuint compile() const {
    const GLuint list = glGenLists(1);
    glNewList(list, GL_COMPILE);
    draw_immediate();
    glEndList();
    return list;
  }
};

void perspective(SceneSize size) {
  const double half_width = 0.5 * size.width / size.height;
  glMatrixMode(GL_PROJECTION);
  glFrustum(-half_width, half_width, -0.5, 0.5, 1, 200);
  glMatrixMode(GL_MODELVIEW);
  glEnable(GL_DEPTH_TEST);
}

void flat_view() {
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, 1280, 0, 720, -1, 1);
  glMatrixMode(GL_MODELVIEW);
}

void light(SceneSize size) {
  perspective(size);
  const GLfloat direction[] = {1, 2, 3, 0}, copper[] = {0.8f, 0.45f, 0.2f, 1}, shine[] = {0.6f, 0.6f, 0.6f, 1};
  glLightfv(GL_LIGHT0, GL_POSITION, direction);
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, copper);
  glMaterialfv(GL_FRONT, GL_SPECULAR, shine);
  glMaterialf(GL_FRONT, GL_SHININESS, 30);
  for (const GLenum capability : {GL_LIGHTING, GL_LIGHT0, GL_CULL_FACE}) glEnable(capability);
}

void place_torus(int frame) {
  glLoadIdentity();
  glTranslatef(0, 0, -3.4f);
  glRotatef(static_cast<float>(40 + frame % 20), 1, 0.3f, 0);
}

// `texel(x, y)` takes coordinates from 0 to 1, and returns a colour.
template <class Texel>
GLuint make_texture(int size, GLint minify, GLint magnify, Texel texel) {
  std::vector<GLubyte> bytes;
  for (int i = 0; i < size * size; ++i) {
    const int column = i % size, row = i / size;
    const pinhole::math::Vec4 color = texel((float(column) + 0.5f) / float(size), (float(row) + 0.5f) / float(size));
    for (int channel = 0; channel < 4; ++channel) bytes.push_back(static_cast<GLubyte>(saturate(color)[channel] * 255));
  }
  GLuint name = 0;
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minify);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, magnify);
  glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, minify == GL_LINEAR_MIPMAP_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
  glEnable(GL_TEXTURE_2D);
  return name;
}

pinhole::math::Vec4 brick(float x, float y) {
  const int row = static_cast<int>(y * 8), across = static_cast<int>(x * 64) + row % 2 * 8;
  if (across % 16 == 0 || static_cast<int>(y * 64) % 8 == 0) return {0.75f, 0.75f, 0.7f, 1};
  const int column = across / 16 % 4;
  const float shade = 0.6f + 0.06f * static_cast<float>((row * 5 + column * 3) % 7);
  return {0.8f * shade, 0.4f * shade, 0.3f * shade, 1};
}

GLuint make_glow(float red, float green, float blue) {
  return make_texture(64, GL_LINEAR, GL_LINEAR, [=](float x, float y) {
    return pinhole::math::Vec4{red, green, blue, 1 - 4 * ((x - 0.5f) * (x - 0.5f) + (y - 0.5f) * (y - 0.5f))};
  });
}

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

void sprite(float x, float y, float size) {
  for (const int corner : {0, 1, 3, 2}) {
    const auto s = static_cast<float>(corner & 1), t = static_cast<float>(corner >> 1);
    glTexCoord2f(s, t);
    glVertex2f(x + s * size, y + t * size);
  }
}

int scaled(int count, SceneSize size) { return std::max(1, static_cast<int>(static_cast<float>(count) * size.load)); }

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
