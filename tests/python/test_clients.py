"""Other people's packages, after use()."""
import os

from PIL import Image

from installed import BARE, CONDA, DEBIAN, OFFLINE, PROGRAMS, SLIM, USE, Case

SAY_RENDERER = """
    from OpenGL import GL
    print(GL.glGetString(GL.GL_RENDERER).decode())
    """
RED_BALL = """
    import mujoco
    model = mujoco.MjModel.from_xml_string(
        '<mujoco><worldbody><camera pos="0 0 5"/><geom size="1" rgba="1 0 0 1"/></worldbody></mujoco>')
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    with mujoco.Renderer(model, 33, 33) as renderer:
        renderer.update_scene(data, 0)
        picture = renderer.render()
        assert picture[16, 16, 0] > 100 > picture[16, 16, 1] and not picture[0, 0].any(), picture[16, 16]
        renderer.enable_depth_rendering()
        assert abs(renderer.render()[16, 16] - 4) < 0.02
        from OpenGL import GL
        print(GL.glGetString(GL.GL_RENDERER).decode())
    """
# Xvfb's socket is a file, so it can be inside the namespace that has no network.
ON_X = [*OFFLINE, "xvfb-run", "--auto-servernum"]


class OnABareMachine(Case):
    def test_it_has_no_mesa_x11_or_wayland(self):
        for name in "libGL.so.1", "libEGL.so.1", "libOSMesa.so.8", "libX11.so.6", "libxcb.so.1", "libwayland-client.so":
            script = self.script(f"import ctypes; ctypes.CDLL({name!r})")
            self.run_command(CONDA, script)
            self.assertIn("OSError", self.run_command(CONDA, script, machine=BARE, status=1).stderr)

    def test_mujoco_draws_prints_nothing_and_leaves_no_log(self):
        for variables in {}, {"MUJOCO_GL": "osmesa"}, {"PYOPENGL_PLATFORM": "osmesa"}, {"DISPLAY": ":77"}:
            with self.subTest(variables):
                self.assert_all_pinhole(self.printed(CONDA, USE, RED_BALL, machine=BARE, **variables))
                self.assertEqual(os.listdir(self.here), ["script.py"])

    def test_mujoco_may_be_imported_before_use_and_pyopengl_before_mujoco(self):
        for first in "import mujoco\n" + USE, USE + "from OpenGL import GL":
            self.assert_all_pinhole(self.printed(CONDA, first, RED_BALL, machine=SLIM))

    def test_gymnasium(self):
        self.assert_all_pinhole(self.printed(CONDA, USE, """
            import gymnasium
            environment = gymnasium.make("Ant-v5", render_mode="rgb_array", width=64, height=48)
            environment.reset(seed=1)
            picture = environment.render()
            assert picture.shape == (48, 64, 3) and picture.std() > 20
            """, SAY_RENDERER, "environment.close()", machine=SLIM))  # it imports conda's GLFW, which links Xlib

    def test_dm_control(self):
        self.assert_all_pinhole(self.printed(CONDA, USE, """
            from dm_control import suite
            physics = suite.load("cartpole", "swingup").physics
            picture = physics.render(48, 64, camera_id=0)
            assert picture.shape == (48, 64, 3) and picture.std() > 10
            from OpenGL import GL
            with physics.contexts.gl.make_current() as context:
                print(context.call(GL.glGetString, GL.GL_RENDERER).decode())
            """, machine=BARE))

    def test_pyopengls_glut_and_glu_capture_whichever_platform_it_has_chosen(self):
        for python in CONDA, DEBIAN:
            for variables in {}, {"PYOPENGL_PLATFORM": "egl"}:
                with self.subTest(python=python, **variables):
                    self.run_command(python, "-m", "pinhole_gl", PROGRAMS / "pyopengl_glut.py", machine=BARE,
                                     PINHOLE_CAPTURE="flag.png", **variables)
                    with Image.open(self.here / "flag.png") as picture:
                        self.assertEqual(picture.tobytes(), b"\xff\0\0" * 64 * 24 + b"\0\0\xff" * 64 * 24)


class BesideMesa(Case):
    def test_mujoco_on_each_back_end(self):
        for back_end in "egl", "osmesa", "glfw":
            with self.subTest(back_end):
                self.assert_all_pinhole(self.printed(CONDA, USE, RED_BALL, machine=ON_X, MUJOCO_GL=back_end))

    def test_glfw(self):
        self.assert_all_pinhole(self.printed(CONDA, USE, """
            import glfw
            assert glfw.init()
            window = glfw.create_window(64, 48, "", None, None)
            glfw.make_context_current(window)
            glfw.swap_buffers(window)
            """, SAY_RENDERER, machine=ON_X))

    def test_pyopengls_glut_in_a_window(self):
        for python in CONDA, DEBIAN:
            done = self.run_command(python, "-m", "pinhole_gl", PROGRAMS / "pyopengl_glut.py", machine=ON_X,
                                    PINHOLE_FRAMES="1")
            self.assert_all_pinhole(done.stdout.splitlines())

    def test_pyglet_in_a_window_and_with_none(self):
        script = """
            import pyglet
            window = pyglet.window.Window(64, 48)
            window.on_resize(64, 48)
            window.clear()
            pyglet.shapes.Rectangle(0, 0, 8, 8, color=(255, 128, 0)).draw()
            pixels = pyglet.image.get_buffer_manager().get_color_buffer().get_image_data().get_data("RGB", 3 * 64)
            assert (pixels[:3], pixels[-3:]) == (bytes([255, 128, 0]), bytes(3))
            print(pyglet.gl.gl_info.get_renderer())
            """
        self.assert_all_pinhole(self.printed(DEBIAN, USE, script, machine=ON_X, PINHOLE_GL_VERSION="2.1"))
        self.assert_all_pinhole(self.printed(DEBIAN, USE, script, PYGLET_HEADLESS="1", PINHOLE_GL_VERSION="2.1"))

    def test_every_name_is_pinholes_even_with_another_opengl_on_the_path(self):
        script = """
            import ctypes.util
            for name in "GL", "GLX", "EGL", "OpenGL", "OSMesa", "GLU", "glut":
                for file in f"lib{name}.so", ctypes.util.find_library(name):
                    assert ctypes.CDLL(file).pinholeGetVersion, file
            assert ctypes.CDLL(ctypes.util.find_library("m")).cos
            """
        self.printed(CONDA, USE, script)
        self.printed(DEBIAN, USE, script, LD_LIBRARY_PATH=f"/usr/lib/{os.uname().machine}-linux-gnu")
