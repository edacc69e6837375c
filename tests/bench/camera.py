"""camera.py MODEL WIDTH HEIGHT SECONDS PICTURE: times a camera of MuJoCo 3 at its default quality.

MODEL is one of gymnasium's, or "meshes". A frame is the update of the scene, its drawing and the reading of its pixels,
but not the physics. Times are the processor's, over all threads. The output is as timing.h says.
"""
import importlib.util
import re
import statistics
import sys
import time
from pathlib import Path

import mujoco
import numpy as np
from OpenGL import GL

ROOM = """<mujoco><asset>
  <texture type="skybox" builtin="gradient" rgb1=".3 .5 .7" rgb2="0 0 0" width="512" height="3072"/>
  <texture type="2d" name="checks" builtin="checker" rgb1=".2 .3 .4" rgb2=".1 .2 .3" width="300" height="300"/>
  <material name="floor" texture="checks" texuniform="true" texrepeat="5 5" reflectance=".2"/></asset>
  <statistic extent="1.2" center="0 0 .2"/><worldbody><light pos="0 0 1.5" dir="0 0 -1" directional="true"/>
  <geom type="plane" size="0 0 .05" material="floor"/></worldbody></mujoco>"""


def rings(count: int = 24, side: int = 79) -> mujoco.MjSpec:
    """Has 300,000 triangles, as a robot that is made of meshes does."""
    spec = mujoco.MjSpec.from_string(ROOM)
    i, j = np.mgrid[:side, :side]
    around, across = 2 * np.pi * i / side, 2 * np.pi * j / side
    corners = [(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)]
    faces = np.stack([(i + di) % side * side + (j + dj) % side for di, dj in corners], -1)
    for n in range(count):
        tube = 0.025 + 0.006 * np.sin((3 + n % 5) * around)
        radius = 0.07 + tube * np.cos(across)
        points = np.stack([radius * np.cos(around), radius * np.sin(around), tube * np.sin(across)], -1)
        spec.add_mesh(name=f"ring{n}", uservert=points.ravel(), userface=faces.ravel())
        body = spec.worldbody.add_body(pos=[n % 6 * 0.2 - 0.5, n // 6 * 0.2 - 0.3, 0.2], euler=[n * 25, n * 40, 0])
        body.add_joint(axis=[1, 0, 0], stiffness=0.001, springref=90)
        body.add_geom(type=mujoco.mjtGeom.mjGEOM_MESH, meshname=f"ring{n}", contype=0, conaffinity=0,
                      rgba=[0.9, 0.3 + n / 40, 0.2, 1])
    return spec


def load(name: str) -> mujoco.MjSpec:
    if name == "meshes":
        return rings()
    gymnasium = Path(importlib.util.find_spec("gymnasium").origin).parent
    return mujoco.MjSpec.from_file(str(gymnasium / f"envs/mujoco/assets/{name}.xml"))


def film(spec: mujoco.MjSpec, width: int, height: int, seconds: float) -> tuple[list[float], np.ndarray, str]:
    """Returns the time of each frame, the last picture, and the renderer's name."""
    model = spec.compile()
    model.vis.global_.offwidth, model.vis.global_.offheight = width, height
    data = mujoco.MjData(model)
    mujoco.mj_step(model, data, 20)
    times: list[float] = []
    with mujoco.Renderer(model, height, width) as renderer:
        while not times or seconds and (len(times) < 5 or sum(times[1:]) < seconds):
            mujoco.mj_step(model, data)
            start = time.process_time()
            renderer.update_scene(data, 0 if model.ncam else -1)
            picture = renderer.render()
            times.append(time.process_time() - start)
        return times, picture, GL.glGetString(GL.GL_RENDERER).decode()


def main(name: str, width: int, height: int, seconds: float, path: Path) -> None:
    spec = load(name)
    times, _, renderer = film(spec, width, height, seconds)
    peak = int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024
    print(1e3 * statistics.median(times[1:]), 1e3 * times[0], peak, renderer)

    # llvmpipe's mipmaps of a texture of odd size drift in colour, so the picture to compare has even textures.
    for texture in spec.textures:
        texture.width += texture.width % 2
    path.write_bytes(np.pad(film(spec, width, height, 0)[1][::-1], ((0, 0), (0, 0), (0, 1))).tobytes())


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), float(sys.argv[4]), Path(sys.argv[5]))
