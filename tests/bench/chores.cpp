#include <array>
#include <bit>

#include "bench/props.h"

namespace {

using namespace props;

constexpr SceneSize kVga = {640, 480};

void place_in_grid(int index, int across, float spacing) {
  const int row = index / across;
  glTranslatef((static_cast<float>(index % across) - static_cast<float>(across - 1) / 2) * spacing,
               (static_cast<float>(row) - static_cast<float>(across - 1) / 2) * spacing, 0);
}

void draw_floor() {
  glNormal3f(0, 0, 1);
  glRectf(-4, -4, 4, 4);
}

void draw_rings(GLuint ring, int frame) {
  for (int i = 0; i < 9; ++i) {
    glPushMatrix();
    place_in_grid(i, 3, 2.2f);
    glTranslatef(0, 0, 1);
    glRotatef(static_cast<float>(25 * i + frame % 20), 1, 0.5f, 0);
    glScalef(0.6f, 0.6f, 0.6f);
    glCallList(ring);
    glPopMatrix();
  }
}

void look_at_floor() {
  glLoadIdentity();
  glTranslatef(0, 0, -8);
  glRotatef(-50, 1, 0, 0);
}

// Nine lit rings over a floor: 9,000 triangles.
DrawFrame still_life(SceneSize size) {
  light(size);
  glEnable(GL_NORMALIZE);
  return [ring = Torus(25, 20, size.load).compile()](int frame) {
    look_at_floor();
    draw_floor();
    draw_rings(ring, frame);
  };
}

// A stripe along the bottom, as long as the share is of 1, drawn by a clear so that it needs no state.
void show_share(SceneSize size, double share) {
  glPushAttrib(GL_SCISSOR_BIT | GL_COLOR_BUFFER_BIT);
  glEnable(GL_SCISSOR_TEST);
  glScissor(0, 0, static_cast<GLsizei>(share * size.width), size.height / 20);
  glClearColor(1, 1, 1, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  glPopAttrib();
}

std::vector<GLubyte> test_card(SceneSize size) {
  std::vector<GLubyte> rgb;
  for (int y = 0; y < size.height; ++y) {
    for (int x = 0; x < size.width; ++x) {
      rgb.insert(rgb.end(), {static_cast<GLubyte>(x * 255 / size.width), static_cast<GLubyte>(y * 255 / size.height),
                             static_cast<GLubyte>((x / 40 + y / 40) % 2 * 200)});
    }
  }
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  return rgb;
}

GLuint make_blank_texture(GLint format, GLenum given_as, int width, int height, GLint minify = GL_LINEAR) {
  GLuint name = 0;
  glGenTextures(1, &name);
  glBindTexture(GL_TEXTURE_2D, name);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, minify);
  glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, minify == GL_LINEAR_MIPMAP_LINEAR);
  for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
    glTexParameteri(GL_TEXTURE_2D, axis, GL_CLAMP_TO_EDGE);
  glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, given_as, GL_UNSIGNED_BYTE, nullptr);
  return name;
}

GLuint make_framebuffer() {
  GLuint name = 0;
  glGenFramebuffers(1, &name);
  glBindFramebuffer(GL_FRAMEBUFFER, name);
  return name;
}

// A unit square with its own coordinates, stretched over part of the window.
void draw_textured_square(float left, float bottom, float size) {
  glPushAttrib(GL_ENABLE_BIT | GL_TRANSFORM_BIT);
  for (const GLenum capability : {GL_LIGHTING, GL_DEPTH_TEST}) glDisable(capability);
  glEnable(GL_TEXTURE_2D);
  glLoadIdentity();
  glMatrixMode(GL_PROJECTION);
  glPushMatrix();
  glLoadIdentity();
  glBegin(GL_QUADS);
  sprite(left, bottom, size);
  glEnd();
  glPopMatrix();
  glPopAttrib();
}

DrawFrame camera(SceneSize size) {
  glPixelStorei(GL_PACK_ALIGNMENT, 1);
  const size_t pixels = static_cast<size_t>(size.width) * size.height;
  return [=, draw = still_life(size), rgb = std::vector<GLubyte>(3 * pixels),
          depth = std::vector<GLfloat>(pixels)](int frame) mutable {
    draw(frame);
    glReadPixels(0, 0, size.width, size.height, GL_RGB, GL_UNSIGNED_BYTE, rgb.data());
    glReadPixels(0, 0, size.width, size.height, GL_DEPTH_COMPONENT, GL_FLOAT, depth.data());
    const size_t middle = pixels / 2 + size.width / 2;
    if (frame == 0) show_share(size, depth[middle] * static_cast<float>(rgb[3 * middle]) / 255);
  };
}

DrawFrame probes(SceneSize size) {
  flat_view();
  return [size, count = scaled(500, size)](int /*frame*/) {
    Random random;
    GLubyte seen[4] = {0, 0, 0, 255};
    for (int i = 0; i < count; ++i) {
      const float x = std::floor(random.next() * 1260), y = std::floor(random.next() * 700);
      glColor3ub(seen[0] + 37, 255 - i % 128, seen[1]);
      glRectf(x, y, x + 20, y + 20);
      glReadPixels(static_cast<int>(x + 10) * size.width / 1280, static_cast<int>(y + 10) * size.height / 720, 1, 1,
                   GL_RGBA, GL_UNSIGNED_BYTE, seen);
    }
  };
}

DrawFrame queries(SceneSize size) {
  light(size);
  GLuint query = 0;
  glGenQueries(1, &query);
  return [size, query, ring = Torus(10, 6).compile(), count = scaled(300, size)](int frame) {
    Random random;
    double total = 0;
    for (int i = 0; i < count; ++i) {
      glLoadIdentity();
      const float x = random.next() * 36 - 18, y = random.next() * 20 - 10;
      glTranslatef(x, y, random.next() * -20 - 25);
      glRotatef(static_cast<float>(i * 7 + frame % 20), 1, 2, 0.5f);
      glBeginQuery(GL_SAMPLES_PASSED, query);
      glCallList(ring);
      glEndQuery(GL_SAMPLES_PASSED);
      GLuint samples = 0;
      glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
      total += samples;
    }
    show_share(size, total / size.width / size.height);
  };
}

// Finds which of 400 rings lie in the middle of the view, and draws those.
DrawFrame picking(SceneSize size) {
  light(size);
  return [ring = Torus(16, 8, size.load).compile()](int frame) {
    const auto draw = [&](GLuint index) {
      glLoadIdentity();
      glTranslatef(0, 0, -40);
      place_in_grid(static_cast<int>(index), 20, 2);
      glRotatef(static_cast<float>(index * 7 + frame % 20), 1, 2, 0.5f);
      glCallList(ring);
    };
    GLuint hits[4 * 400];
    GLfloat whole_view[16];
    glGetFloatv(GL_PROJECTION_MATRIX, whole_view);
    glSelectBuffer(std::size(hits), hits);
    glRenderMode(GL_SELECT);
    glPushName(0);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glScalef(20, 20, 1);
    glMultMatrixf(whole_view);
    glMatrixMode(GL_MODELVIEW);
    for (GLuint i = 0; i < 400; ++i) glLoadName(i), draw(i);
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(whole_view);
    glMatrixMode(GL_MODELVIEW);
    for (int i = glRenderMode(GL_RENDER); i-- > 0;) draw(hits[4 * i + 3]);
  };
}

DrawFrame shadows(SceneSize size) {
  constexpr int kMapSize = 2048;
  light(size);
  glEnable(GL_NORMALIZE);
  const GLuint map = make_blank_texture(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, kMapSize, kMapSize);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
  const GLuint framebuffer = make_framebuffer();
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, map, 0);
  glDrawBuffer(GL_NONE);
  glReadBuffer(GL_NONE);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return [size, framebuffer, ring = Torus(25, 20, size.load).compile()](int frame) {
    const auto look_from_light = [] {
      glOrtho(-6, 6, -6, 6, -6, 6);
      glRotatef(25, 1, 1, 0);
    };
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, kMapSize, kMapSize);
    glClear(GL_DEPTH_BUFFER_BIT);
    glDisable(GL_TEXTURE_2D);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    look_from_light();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    draw_floor();
    draw_rings(ring, frame);
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();

    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glViewport(0, 0, size.width, size.height);
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef(0.5f, 0.5f, 0.495f);
    glScalef(0.5f, 0.5f, 0.5f);
    look_from_light();
    glMatrixMode(GL_MODELVIEW);
    look_at_floor();
    for (int i = 0; i < 3; ++i) {
      GLfloat plane[4] = {};
      plane[i] = 1;
      glTexGenfv(GL_S + i, GL_EYE_PLANE, plane);
      glEnable(GL_TEXTURE_GEN_S + i);
    }
    glEnable(GL_TEXTURE_2D);
    draw_floor();
    draw_rings(ring, frame);
  };
}

DrawFrame samples(SceneSize size) {
  const GLuint framebuffer = make_framebuffer();
  for (const auto [format, attachment] : {std::array<GLenum, 2>{GL_RGBA8, GL_COLOR_ATTACHMENT0},
                                          std::array<GLenum, 2>{GL_DEPTH_COMPONENT24, GL_DEPTH_ATTACHMENT}}) {
    GLuint renderbuffer = 0;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, format, size.width, size.height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
  }
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return [size, framebuffer, draw = still_life(size)](int frame) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw(frame);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, size.width, size.height, 0, 0, size.width, size.height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
  };
}

DrawFrame volume(SceneSize size) {
  constexpr int kSide = 64;
  std::vector<GLubyte> texels;
  for (int i = 0; i < kSide * kSide * kSide; ++i) {
    const int x = i % kSide - 32, y = i / kSide % kSide - 32, z = i / kSide / kSide - 32;
    const int density = std::max(0, 900 - x * x - 2 * y * y - z * z) / 30;
    for (const int channel : {128 + 3 * x, 128 + 3 * y, 128 + 3 * z, density}) texels.push_back(channel);
  }
  glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R})
    glTexParameteri(GL_TEXTURE_3D, axis, GL_CLAMP_TO_EDGE);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA, kSide, kSide, kSide, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
  for (const GLenum capability : {GL_TEXTURE_3D, GL_BLEND}) glEnable(capability);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glMatrixMode(GL_TEXTURE);
  return [slices = scaled(32, size)](int frame) {
    glLoadIdentity();
    glTranslatef(0.5f, 0.5f, 0.5f);
    glRotatef(static_cast<float>(30 + frame % 20), 1, 2, 0);
    glBegin(GL_QUADS);
    for (int slice = 0; slice < slices; ++slice) {
      for (const int corner : {0, 1, 3, 2}) {
        const double x = (corner & 1) - 0.5, y = (corner >> 1) - 0.5;
        glTexCoord3d(x, y, (slice + 0.5) / slices - 0.5);
        glVertex2d(1.4 * x, 1.9 * y);
      }
    }
    glEnd();
  };
}

DrawFrame video(SceneSize size) {
  make_blank_texture(GL_RGB, GL_RGB, size.width, size.height);
  return [size, rgb = test_card(size)](int /*frame*/) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, GL_RGB, GL_UNSIGNED_BYTE, rgb.data());
    draw_textured_square(-1, -1, 2);
  };
}

DrawFrame pixels(SceneSize size) {
  return [size, rgb = test_card(size)](int /*frame*/) {
    glWindowPos2i(0, 0);
    glDrawPixels(size.width, size.height, GL_RGB, GL_UNSIGNED_BYTE, rgb.data());
  };
}

DrawFrame text(SceneSize size) {
  constexpr int kWidth = 8, kHeight = 13, kGlyphs = 96;
  Random random;
  std::vector<std::array<GLubyte, kHeight>> font(kGlyphs);
  for (auto& glyph : font) {
    for (int row = 2; row < kHeight - 2; ++row) glyph[row] = static_cast<GLubyte>(random.next() * 64) << 1;
  }
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  return [size, font](int frame) {
    for (int y = 0, letter = frame % 20; y + kHeight <= size.height; y += kHeight) {
      glColor3ub(255, 255 - y % 128, 128);
      glWindowPos2i(0, y);
      for (int x = 0; x + kWidth <= size.width; x += kWidth)
        glBitmap(kWidth, kHeight, 0, 0, kWidth, 0, font[letter++ * 7 % kGlyphs].data());
    }
  };
}

// A plot: 20 curves of 500 segments, with a marker on every fifth.
DrawFrame smooth(SceneSize size) {
  flat_view();
  for (const GLenum capability : {GL_LINE_SMOOTH, GL_POINT_SMOOTH, GL_BLEND}) glEnable(capability);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glLineWidth(1.5f);
  glPointSize(5);
  std::vector<std::array<GLfloat, 2>> points;
  const int curves = scaled(20, size);
  for (int i = 0; i < curves * 501; ++i) {
    const int curve = i / 501, step = i % 501;
    points.push_back(
        {static_cast<float>(15 + 2.5 * step),
         static_cast<float>(90 + 540.0 * curve / curves + 80 * sin_cos_degrees(step * (2 + curve / 4.0)).sin)});
  }
  glEnableClientState(GL_VERTEX_ARRAY);
  return [points, curves](int /*frame*/) {
    for (int curve = 0; curve < curves; ++curve) {
      glColor3ub(255 - curve * 9 % 200, 120 + curve * 31 % 128, 200);
      glVertexPointer(2, GL_FLOAT, 0, &points[curve * size_t{501}]);
      glDrawArrays(GL_LINE_STRIP, 0, 501);
      glVertexPointer(2, GL_FLOAT, 5 * sizeof points[0], &points[curve * size_t{501}]);
      glDrawArrays(GL_POINTS, 0, 101);
    }
  };
}

// A scan of a ring, in the order of scanning, with noise.
DrawFrame points(SceneSize size) {
  struct Point {
    GLubyte color[4];
    GLfloat position[3];
  };
  perspective(size);
  Random random;
  std::vector<Point> cloud;
  for (const Torus::Vertex& vertex : Torus(1249, 799, size.load).vertices) {
    Point& point = cloud.emplace_back();
    for (int i = 0; i < 3; ++i) {
      point.color[i] = static_cast<GLubyte>(128 + 127 * vertex.normal[i]);
      point.position[i] = vertex.position[i] + 0.02f * random.next();
    }
  }
  return [cloud](int frame) {
    place_torus(frame);
    glInterleavedArrays(GL_C4UB_V3F, 0, cloud.data());
    glDrawArrays(GL_POINTS, 0, static_cast<GLsizei>(cloud.size()));
  };
}

DrawFrame attributes(SceneSize size) {
  light(size);
  glTranslatef(0, 0, -120);
  return [ring = Torus(4, 3).compile(), count = scaled(3000, size)](int frame) {
    Random random;
    for (int i = 0; i < count; ++i) {
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      glPushMatrix();
      const GLfloat color[] = {random.next(), random.next(), random.next(), 1}, x = random.next() * 200 - 100;
      glMaterialfv(GL_FRONT, GL_DIFFUSE, color);
      if (i % 2) glShadeModel(GL_FLAT);
      glTranslatef(x, random.next() * 110 - 55, 0);
      glRotatef(static_cast<float>(i * 7 + frame % 20), 1, 2, 0.5f);
      glCallList(ring);
      glPopMatrix();
      glPopAttrib();
    }
  };
}

DrawFrame accumulation(SceneSize size) {
  return [draw = still_life(size)](int frame) {
    constexpr int kPasses = 8;
    for (int pass = 0; pass < kPasses; ++pass) {
      glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
      draw(frame + pass);
      glAccum(pass ? GL_ACCUM : GL_LOAD, 1.0f / kPasses);
    }
    glAccum(GL_RETURN, 1);
  };
}

// Four times: the picture so far is copied to a texture, and drawn small into a corner.
DrawFrame copies(SceneSize size) {
  const int side = static_cast<int>(std::bit_floor<unsigned>(std::min(size.width, size.height)));
  make_blank_texture(GL_RGB, GL_RGB, side, side, GL_LINEAR_MIPMAP_LINEAR);
  return [size, side, draw = still_life(size)](int frame) {
    draw(frame);
    for (const float left : {-1.0f, -0.5f, 0.0f, 0.5f}) {
      glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, (size.width - side) / 2, (size.height - side) / 2, side, side);
      draw_textured_square(left, 0.5f, 0.5f);
    }
  };
}

}  // namespace

std::span<const Scene> all_chores() {
  static constexpr Scene kChores[] = {{"camera-84", camera, {84, 84}},
                                      {"camera-640", camera, kVga},
                                      {"probes", probes},
                                      {"queries", queries},
                                      {"picking", picking},
                                      {"shadows", shadows},
                                      {"samples", samples},
                                      {"volume", volume, kVga},
                                      {"video", video},
                                      {"pixels", pixels},
                                      {"text", text},
                                      {"smooth", smooth},
                                      {"points", points},
                                      {"attributes", attributes},
                                      {"accumulation", accumulation, kVga, true},
                                      {"copies", copies}};
  return kChores;
}
