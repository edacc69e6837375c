"""Canvas, with PyOpenGL and in a notebook's kernel."""
import base64
import io
import re

from PIL import Image

from installed import BARE, CHECKOUT, CONDA, DEBIAN, USE, Case

START = USE + "import numpy\nfrom OpenGL.GL import *\nfrom pinhole_gl import Canvas"


class Canvases(Case):
    def test_the_arrays_are_what_opengl_reads_with_the_top_row_first(self):
        script = """
            random = numpy.random.default_rng(1)
            for width, height in [(1, 1), *random.integers(1, 200, (20, 2)).tolist()]:
                with Canvas(width, height) as canvas:
                    assert (canvas.depth == 1).all() and not canvas.color.any()
                    glEnable(GL_DEPTH_TEST), glEnableClientState(GL_VERTEX_ARRAY), glEnableClientState(GL_COLOR_ARRAY)
                    for _ in range(2):
                        glVertexPointer(3, GL_DOUBLE, 0, random.uniform(-1, 1, (9, 3)))
                        glColorPointer(3, GL_DOUBLE, 0, random.random((9, 3)))
                        glDrawArrays(GL_TRIANGLES, 0, 9)
                        color, depth = canvas.color, canvas.depth
                        assert (color.shape, color.dtype, depth.dtype) == ((height, width, 3), "uint8", "float32")
                        glPixelStorei(GL_PACK_ALIGNMENT, 1)
                        assert color[::-1].tobytes() == glReadPixels(0, 0, width, height, GL_RGB, GL_UNSIGNED_BYTE)
                        read = glReadPixels(0, 0, width, height, GL_DEPTH_COMPONENT, GL_FLOAT)
                        assert abs(depth[::-1] - read.reshape(height, width)).max() < 1e-7
                assert (canvas.color == color).all() and (canvas.depth == depth).all()
            assert color.any() and depth.min() < 1
            """
        for python in CONDA, DEBIAN:
            for variables in {}, {"PYOPENGL_PLATFORM": "egl"}, {"PYOPENGL_PLATFORM": "osmesa"}:
                with self.subTest(python=python, **variables):
                    self.printed(python, START, script, machine=BARE, **variables)

    def test_it_keeps_its_state_and_gives_the_thread_back(self):
        self.printed(CONDA, START, """
            import mujoco
            theirs = mujoco.GLContext(8, 8)
            theirs.make_current()
            glLineWidth(5)
            with Canvas(2, 2) as outer:
                glLineWidth(3)
                with Canvas(4, 4), outer:
                    assert glGetFloatv(GL_LINE_WIDTH) == 3
                assert glGetFloatv(GL_LINE_WIDTH) == 3
            assert glGetFloatv(GL_LINE_WIDTH) == 5
            with outer:
                assert glGetFloatv(GL_LINE_WIDTH) == 3
            theirs.free()
            """)

    def test_misuse_raises(self):
        raised = self.printed(DEBIAN, START, """
            import concurrent.futures, copy
            with Canvas(1, 1) as canvas, concurrent.futures.ThreadPoolExecutor() as threads:
                for call, *arguments in ((Canvas, 0, 1), (Canvas, 1, 2 ** 32 + 1), (Canvas, 1.5, 1),
                                         (copy.copy, canvas), (canvas.__enter__,)):
                    print(type(threads.submit(call, *arguments).exception()).__name__)
            """)
        self.assertEqual(raised, ["ValueError", "ValueError", "TypeError", "TypeError", "RuntimeError"])

    def test_a_notebook_shows_the_manuals_example_as_a_picture(self):
        cell = re.search(r"```python\n([^`]*Canvas[^`]*)```", (CHECKOUT / "docs/python.md").read_text())[1]
        [png] = self.printed(CONDA, f"""
            from jupyter_client import KernelManager
            manager = KernelManager(transport="ipc")
            manager.start_kernel()
            client, messages = manager.client(), []
            client.start_channels()
            client.wait_for_ready(60)
            client.execute_interactive({cell!r}, output_hook=messages.append, timeout=60)
            client.stop_channels()
            manager.shutdown_kernel()
            [shown] = [one["content"] for one in messages if one["msg_type"] not in ("status", "execute_input")]
            print(shown["data"]["image/png"].strip())
            """, machine=BARE, HOME=str(self.here))
        with Image.open(io.BytesIO(base64.b64decode(png))) as picture:
            self.assertEqual(picture.size, (640, 480))
            self.assertGreater(len(picture.getcolors(1 << 20)), 100)
