// Overlays, video resizing and shader attributes, all of which answer that they are not available.
#include "glut/window/window.h"

using namespace pinhole::glut;

namespace {

void no_overlay(const char* caller) {
  warn(caller, "overlays are not available; ask glutLayerGet(GLUT_OVERLAY_POSSIBLE) first");
}

void no_video_resizing(const char* caller) {
  warn(caller, "video resizing is not available; ask glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE) first");
}

void no_shaders(const char* caller, GLint attribute) {
  if (attribute != -1) warn(caller, "shader attributes are not available in OpenGL 1.5");
}

}  // namespace

int glutLayerGet(GLenum query) {
  switch (query) {
    case GLUT_OVERLAY_POSSIBLE:
    case GLUT_HAS_OVERLAY:
    case GLUT_LAYER_IN_USE: static_assert(GLUT_NORMAL == 0); return 0;
    case GLUT_TRANSPARENT_INDEX:
    case GLUT_OVERLAY_DAMAGED: return -1;
    case GLUT_NORMAL_DAMAGED: {
      const Window* window = current_window(__func__);
      return window && window->damaged;
    }
    default: return unknown_query(__func__, query);
  }
}

void glutUseLayer(GLenum layer) {
  if (layer != GLUT_NORMAL) no_overlay(__func__);
}

void glutEstablishOverlay() { no_overlay(__func__); }
void glutRemoveOverlay() { current_window(__func__); }  // GLUT allows this where there is none
void glutShowOverlay() { no_overlay(__func__); }
void glutHideOverlay() { no_overlay(__func__); }
void glutPostOverlayRedisplay() { no_overlay(__func__); }
void glutPostWindowOverlayRedisplay(int) { no_overlay(__func__); }

int glutVideoResizeGet(GLenum query) {
  if (query < GLUT_VIDEO_RESIZE_POSSIBLE || query > GLUT_VIDEO_RESIZE_HEIGHT) return unknown_query(__func__, query);
  return query <= GLUT_VIDEO_RESIZE_IN_USE ? 0 : -1;
}

void glutSetupVideoResizing() { no_video_resizing(__func__); }
void glutStopVideoResizing() { no_video_resizing(__func__); }
void glutVideoResize(int, int, int, int) { no_video_resizing(__func__); }
void glutVideoPan(int, int, int, int) { no_video_resizing(__func__); }

void glutSetVertexAttribCoord3(GLint attribute) { no_shaders(__func__, attribute); }
void glutSetVertexAttribNormal(GLint attribute) { no_shaders(__func__, attribute); }
void glutSetVertexAttribTexCoord2(GLint attribute) { no_shaders(__func__, attribute); }
