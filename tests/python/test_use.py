"""What use() changes, when it refuses, and how far it reaches."""
import shutil

from installed import CONDA, DEBIAN, USE, Case, package_of

CHILDREN = """
    import multiprocessing, subprocess, sys

    def renderer():
        from OpenGL import GL, osmesa
        memory = bytes(4)
        assert osmesa.OSMesaMakeCurrent(osmesa.OSMesaCreateContext(GL.GL_RGBA, None), memory, GL.GL_UNSIGNED_BYTE, 1, 1)
        return GL.glGetString(GL.GL_RENDERER).decode()

    def ask(*methods):
        for method in methods:
            with multiprocessing.get_context(method).Pool(1) as pool:
                print(pool.apply(renderer), flush=True)
    """


class Use(Case):
    def test_installing_and_importing_change_nothing(self):
        script = """
            import os, sys
            assert "pinhole_gl" not in sys.modules
            before = dict(os.environ), list(sys.meta_path)
            import pinhole_gl
            assert (dict(os.environ), sys.meta_path) == before and "libpinhole" not in open("/proc/self/maps").read()
            """
        [name] = self.printed(DEBIAN, script, CHILDREN, "print(renderer())", PYOPENGL_PLATFORM="osmesa")
        self.assertIn("llvmpipe", name)

    def test_it_refuses_after_another_opengl_and_changes_nothing(self):
        for first in "import OpenGL.GL", "import ctypes; ctypes.CDLL('libOSMesa.so.8')":
            for python in CONDA, DEBIAN:
                [message] = self.printed(python, first, """
                    import os, pinhole_gl
                    before = dict(os.environ)
                    try:
                        pinhole_gl.use()
                    except RuntimeError as error:
                        print(error)
                    assert os.environ == before and "libpinhole.so" not in open("/proc/self/maps").read()
                    """)
                self.assertRegex(message, r"another OpenGL \(lib.*before.*restart the kernel")

    def test_it_may_be_called_again_and_under_the_launcher(self):
        script = self.script(CHILDREN, "renderer()", USE, USE, "print(renderer())")
        for python in CONDA, DEBIAN:
            done = self.run_command(python.with_name("pinhole-run"), python, script, PYOPENGL_PLATFORM="osmesa")
            self.assert_all_pinhole(done.stdout.splitlines())


class Children(Case):
    def test_each_kind_of_child_and_a_fork_server_that_was_there_first(self):
        script = """
            if sys.argv[1:] == ["child"]:
                print(renderer())
            elif __name__ == "__main__":
                if {server_first}:
                    multiprocessing.get_context("forkserver").Pool(1).terminate()
                import pinhole_gl; pinhole_gl.use()
                ask("fork", "spawn", "forkserver")
                subprocess.run([sys.executable, __file__, "child"])
            """
        for python in CONDA, DEBIAN:
            for server_first in False, True:
                self.assert_all_pinhole(self.printed(python, CHILDREN, script.format(server_first=server_first),
                                                     PYOPENGL_PLATFORM="osmesa"), 4)

    def test_a_package_outside_site_packages(self):
        shutil.copytree(package_of(DEBIAN), self.here / "it's here/pinhole_gl")
        self.assert_all_pinhole(self.printed("/usr/bin/python3", CHILDREN, """
            if __name__ == "__main__":
                sys.path.append("it's here")
                import pinhole_gl; pinhole_gl.use()
                ask("spawn", "forkserver")
            """, PYOPENGL_PLATFORM="osmesa"), 2)


class AsAModule(Case):
    def test_a_script_or_a_module_runs_as_python_runs_it(self):
        (self.here / "folder").mkdir()
        script = self.script("""
            import atexit, multiprocessing, pickle, sys
            class Result:
                pass
            if __name__ == "__main__":
                print(sys.argv, sys.path[0], __file__)
                with multiprocessing.get_context("spawn").Pool(1) as pool:
                    print(type(pool.apply_async(Result).get(60)) is Result)
                atexit.register(lambda: print(len(pickle.dumps(Result()))))
                sys.exit(7)
            """)
        shutil.copy(script, self.here / "folder")
        for words in ["folder/script.py", "--help", "a b"], ["-m", "script", "-m"]:
            plain, ours = (self.run_command(CONDA, *way, *words, status=7) for way in ([], ["-m", "pinhole_gl"]))
            self.assertEqual((ours.stdout, ours.stderr), (plain.stdout, ""))

    def test_a_mistake_gets_a_message(self):
        for words, status, message in (([], 2, "usage"), (["-m"], 2, "usage"), (["no.py"], 2, "no.py: No such file"),
                                       (["-m", "no"], 1, "No module named no")):
            self.assertIn(message, self.run_command(CONDA, "-m", "pinhole_gl", *words, status=status).stderr)
