// Finding the extensions and their functions; and the rest of what Microsoft's opengl32.dll exports.
#include <cstring>

#include "abi/catalogue.h"
#include "os/version_setting.h"
#include "wgl/api.h"

namespace {

constexpr const char* kExtensions =
    "WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string WGL_ARB_make_current_read "
    "WGL_ARB_multisample WGL_ARB_pbuffer WGL_ARB_pixel_format WGL_EXT_extensions_string WGL_EXT_swap_control";

template <class Function>
PROC as_proc(Function* function) {
  return reinterpret_cast<PROC>(reinterpret_cast<void (*)()>(function));
}

PROC find_wgl_function(const char* name) {
#define PINHOLE_FIND(function) \
  if (std::strcmp(name, #function) == 0) return as_proc(function)
  PINHOLE_FIND(wglChoosePixelFormatARB);
  PINHOLE_FIND(wglCreateContextAttribsARB);
  PINHOLE_FIND(wglCreatePbufferARB);
  PINHOLE_FIND(wglDestroyPbufferARB);
  PINHOLE_FIND(wglGetCurrentReadDCARB);
  PINHOLE_FIND(wglGetExtensionsStringARB);
  PINHOLE_FIND(wglGetExtensionsStringEXT);
  PINHOLE_FIND(wglGetPbufferDCARB);
  PINHOLE_FIND(wglGetPixelFormatAttribfvARB);
  PINHOLE_FIND(wglGetPixelFormatAttribivARB);
  PINHOLE_FIND(wglGetSwapIntervalEXT);
  PINHOLE_FIND(wglMakeContextCurrentARB);
  PINHOLE_FIND(wglQueryPbufferARB);
  PINHOLE_FIND(wglReleasePbufferDCARB);
  PINHOLE_FIND(wglSwapIntervalEXT);
#undef PINHOLE_FIND
  return nullptr;
}

BOOL unsupported() { return SetLastError(ERROR_NOT_SUPPORTED), FALSE; }

}  // namespace

const char* WINAPI wglGetExtensionsStringARB(HDC /*dc*/) { return kExtensions; }
const char* WINAPI wglGetExtensionsStringEXT() { return kExtensions; }

// Null for what is not offered: on Windows, that is how programs choose their renderer. But one that is told of
// OpenGL 2 calls its functions unchecked, and should get their message.
PINHOLE_WGL(PROC) wglGetProcAddress(const char* name) {
  if (!name) return nullptr;
  const pinhole::abi::FoundFunction found = pinhole::abi::find_function(name);
  if (!found.function) return find_wgl_function(name);
  return found.is_offered || pinhole::GlVersion::claimed().major_number > 1 ? as_proc(found.function) : nullptr;
}

PINHOLE_WGL(PROC) wglGetDefaultProcAddress(const char* /*name*/) { return nullptr; }
PINHOLE_WGL(GLint) glDebugEntry(GLint /*unused*/, GLint /*unused*/) { return 0; }

// GDI calls these to play OpenGL's records in a metafile, whose format is private to Microsoft.
PINHOLE_WGL(BOOL) GlmfInitPlayback(HDC, ENHMETAHEADER*, RECTL*) { return unsupported(); }
PINHOLE_WGL(BOOL) GlmfBeginGlsBlock(HDC) { return unsupported(); }
PINHOLE_WGL(BOOL) GlmfPlayGlsRecord(HDC, DWORD, BYTE*, RECTL*) { return unsupported(); }
PINHOLE_WGL(BOOL) GlmfEndGlsBlock(HDC) { return unsupported(); }
PINHOLE_WGL(BOOL) GlmfEndPlayback(HDC) { return unsupported(); }
PINHOLE_WGL(BOOL) GlmfCloseMetaFile(HDC) { return unsupported(); }
