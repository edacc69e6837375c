<!-- A four-legged walker and an arm among loose things, under two lights that cast shadows. -->
<mujoco model="workshop">
  <size nconmax="100" njmax="400" nstack="100000"/>
  <statistic extent="2.5" center="0 0 0.4"/>
  <asset>
    <texture type="skybox" builtin="gradient" rgb1="0.35 0.55 0.8" rgb2="0.05 0.05 0.15" width="512" height="512"/>
    <texture name="tiles" type="2d" builtin="checker" rgb1="0.25 0.3 0.35" rgb2="0.45 0.5 0.55" mark="edge"
             markrgb="0.8 0.8 0.8" width="512" height="512"/>
    <texture name="paint" type="cube" builtin="flat" rgb1="0.85 0.6 0.3" mark="cross" markrgb="1 1 1" width="128"
             height="128"/>
    <material name="floor" texture="tiles" texrepeat="2 2" texuniform="true" reflectance="0.2"/>
    <material name="shell" texture="paint" texuniform="true"/>
  </asset>
  <default>
    <joint damping="2" stiffness="20"/>
    <default class="walker"><geom type="capsule" size="0.05" material="shell"/></default>
    <default class="arm"><geom type="capsule" size="0.06" rgba="0.7 0.75 0.8 1"/></default>
  </default>
  <worldbody>
    <camera pos="0 -2.8 1.4" xyaxes="1 0 0 0 0.33 1"/>
    <light pos="1 -1 3.5" dir="-0.3 0.3 -1" diffuse="0.5 0.5 0.5" cutoff="60"/>
    <light pos="-2 0 3" dir="0.5 0.1 -1" diffuse="0.35 0.35 0.3" directional="true"/>
    <geom type="plane" size="4 4 0.1" material="floor"/>
    <body pos="-0.5 0 0.62" childclass="walker">
      <freejoint/>
      <geom type="sphere" size="0.2"/>
      <body><joint axis="1 -1 0"/><geom fromto="0.1 0.1 0 0.35 0.35 0"/>
        <body pos="0.35 0.35 0"><joint axis="1 -1 0"/><geom fromto="0 0 0 0.1 0.1 -0.45"/></body></body>
      <body><joint axis="1 1 0"/><geom fromto="-0.1 0.1 0 -0.35 0.35 0"/>
        <body pos="-0.35 0.35 0"><joint axis="1 1 0"/><geom fromto="0 0 0 -0.1 0.1 -0.45"/></body></body>
      <body><joint axis="1 -1 0"/><geom fromto="-0.1 -0.1 0 -0.35 -0.35 0"/>
        <body pos="-0.35 -0.35 0"><joint axis="1 -1 0"/><geom fromto="0 0 0 -0.1 -0.1 -0.45"/></body></body>
      <body><joint axis="1 1 0"/><geom fromto="0.1 -0.1 0 0.35 -0.35 0"/>
        <body pos="0.35 -0.35 0"><joint axis="1 1 0"/><geom fromto="0 0 0 0.1 -0.1 -0.45"/></body></body>
    </body>
    <body pos="1 0.4 0" childclass="arm">
      <geom type="cylinder" size="0.18 0.08" pos="0 0 0.08"/>
      <body pos="0 0 0.25"><joint axis="0 1 0"/><geom fromto="0 0 0 0.1 0 0.55"/>
        <body pos="0.1 0 0.55"><joint axis="0 1 0"/><geom fromto="0 0 0 -0.4 -0.2 0.2"/>
          <body pos="-0.4 -0.2 0.2"><joint axis="0 1 0"/><geom type="box" size="0.09 0.09 0.04"/></body></body></body>
    </body>
    <body pos="0.5 -0.7 0.3" euler="20 10 30"><freejoint/><geom type="box" size="0.12 0.12 0.12" rgba="0.8 0.2 0.2 1"/></body>
    <body pos="1 -0.5 0.4"><freejoint/><geom type="sphere" size="0.13" rgba="0.2 0.7 0.3 1"/></body>
    <body pos="0 -0.9 0.25"><freejoint/><geom type="ellipsoid" size="0.15 0.1 0.07" rgba="0.3 0.4 0.9 1"/></body>
  </worldbody>
</mujoco>
