// What the scenes and the chores are made of.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include <cstdint>
#include <vector>

#include "bench/scenes.h"
#include "math/transforms.h"

namespace props {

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

inline void perspective(SceneSize size) {
  const double half_width = 0.5 * size.width / size.height;
  glMatrixMode(GL_PROJECTION);
  glFrustum(-half_width, half_width, -0.5, 0.5, 1, 200);
  glMatrixMode(GL_MODELVIEW);
  glEnable(GL_DEPTH_TEST);
}

inline void flat_view() {
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, 1280, 0, 720, -1, 1);
  glMatrixMode(GL_MODELVIEW);
}

inline void light(SceneSize size) {
  perspective(size);
  const GLfloat direction[] = {1, 2, 3, 0}, copper[] = {0.8f, 0.45f, 0.2f, 1}, shine[] = {0.6f, 0.6f, 0.6f, 1};
  glLightfv(GL_LIGHT0, GL_POSITION, direction);
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, copper);
  glMaterialfv(GL_FRONT, GL_SPECULAR, shine);
  glMaterialf(GL_FRONT, GL_SHININESS, 30);
  for (const GLenum capability : {GL_LIGHTING, GL_LIGHT0, GL_CULL_FACE}) glEnable(capability);
}

inline void place_torus(int frame) {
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

inline pinhole::math::Vec4 brick(float x, float y) {
  const int row = static_cast<int>(y * 8), across = static_cast<int>(x * 64) + row % 2 * 8;
  if (across % 16 == 0 || static_cast<int>(y * 64) % 8 == 0) return {0.75f, 0.75f, 0.7f, 1};
  const int column = across / 16 % 4;
  const float shade = 0.6f + 0.06f * static_cast<float>((row * 5 + column * 3) % 7);
  return {0.8f * shade, 0.4f * shade, 0.3f * shade, 1};
}

inline GLuint make_glow(float red, float green, float blue) {
  return make_texture(64, GL_LINEAR, GL_LINEAR, [=](float x, float y) {
    return pinhole::math::Vec4{red, green, blue, 1 - 4 * ((x - 0.5f) * (x - 0.5f) + (y - 0.5f) * (y - 0.5f))};
  });
}

inline void sprite(float x, float y, float size) {
  for (const int corner : {0, 1, 3, 2}) {
    const auto s = static_cast<float>(corner & 1), t = static_cast<float>(corner >> 1);
    glTexCoord2f(s, t);
    glVertex2f(x + s * size, y + t * size);
  }
}

inline int scaled(int count, SceneSize size) {
  return std::max(1, static_cast<int>(static_cast<float>(count) * size.load));
}

}  // namespace props
