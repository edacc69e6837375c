"""missing_libraries.py LAUNCHER: Pinhole on a machine that lacks some or all of the window systems' libraries."""
import sys
import unittest

from bare_machine import OPENGL, WINDOW_SYSTEMS, without
from launching import LAUNCHER, OFFLINE, Case, OnDisplay, built

LOAD_ALL = """from ctypes import *
egl, gl, glut = (CDLL(name) for name in ('libEGL.so.1', 'libGL.so.1', 'libglut.so.3'))
egl.eglGetDisplay.restype = egl.eglGetPlatformDisplay.restype = gl.glXGetCurrentDisplay.restype = c_void_p
"""
USE_ALL = LOAD_ALL + """
assert egl.eglInitialize(c_void_p(egl.eglGetDisplay(None)), None, None)
glut.glutInit(byref(c_int(0)), None)
assert glut.glutCreateWindow(b"")
"""


def setUpModule():
    if not OFFLINE:
        raise unittest.SkipTest("libraries are hidden in a namespace, and this kernel allows none")


class NoWindowSystem(Case):
    def test_none_is_opened_until_a_window_is_asked_for(self):
        done = self.launch("--frames=1", sys.executable, "-c", USE_ALL + "print(open('/proc/self/maps').read())")
        self.assertIn("libpinhole-glx", done.stdout)
        self.assertNotRegex(done.stdout, WINDOW_SYSTEMS)

    def test_egl_needs_none_even_if_a_display_is_named_and_glx_describes_gluts_context(self):
        script = USE_ALL + """
assert gl.glXGetCurrentContext() and gl.glXQueryVersion(c_void_p(gl.glXGetCurrentDisplay()), None, None)"""
        done = self.run_command(*without(WINDOW_SYSTEMS), LAUNCHER, "--frames=1", sys.executable, "-c", script,
                                DISPLAY=":77")
        self.assertEqual(done.stderr, "")

    def test_a_window_systems_display_fails_to_initialize(self):
        script = LOAD_ALL + """
for platform in 0x31D5, 0x31D8, 0x31DC:  # X11, Wayland and XCB
    assert not egl.eglInitialize(c_void_p(egl.eglGetPlatformDisplay(platform, None, None)), None, None)
    assert egl.eglGetError() == 0x3001  # EGL_NOT_INITIALIZED"""
        self.run_command(*without(WINDOW_SYSTEMS), LAUNCHER, sys.executable, "-c", script, DISPLAY=":77")

    def test_glut_captures_and_a_window_names_what_it_lacks(self):
        command = *without(f"{WINDOW_SYSTEMS}|{OPENGL}"), LAUNCHER, built("glut", "-lglut -lGLU -lGL")
        self.assert_draws_flag(*command)
        self.assert_one_line(self.run_command(*command, status=1), "windows need SDL2")


class PartOfX11(OnDisplay):
    def test_a_window_needs_no_extension_of_xcb(self):
        self.assert_draws_flag(*without("libxcb-(present|randr|shm)"), LAUNCHER, built("glfw", "-lglfw -lGLEW -lGL"))

    def test_glx_names_the_library_that_it_lacks(self):
        done = self.run_command(*without("libX11-xcb"), LAUNCHER, "glxgears", status=1)
        self.assert_one_line(done, "libX11-xcb.so.1")


if __name__ == "__main__":
    unittest.main()
