// Says in plain words why a draw does or does not show. The questions come in the order of the pipeline.
import { brief, briefList, counted, grouped } from './elements.js';
import {
  frame,
  historyOf,
  inUsualClipSpace,
  lightingOf,
  matrixOf,
  nameOfStep,
  nearPlaneOf,
  numbersOf,
  settingsOf,
  WRITES_COLOR,
} from './frame.js';
import { boxAround, cornersOf, divided, handedness, inWindow, transformed } from './matrices.js';
import { findings, isOpaque } from './survey.js';

/**
 * @typedef {import('./frame.js').Step} Step
 * @typedef {import('./frame.js').Draw} Draw
 * @typedef {import('./frame.js').Mesh} Mesh
 *
 * @typedef {object} Verdict
 * @property {'shown' | 'suspect' | 'missing' | 'plain'} level
 * @property {string} tag A word or two, which draws with the same trouble share.
 * @property {string} text
 * @property {string} advice
 * @property {number} culprit Another step that is to blame, or -1.
 */

/** @param {Verdict['level']} level */
const verdictMaker =
  level =>
  /** @param {string} tag @param {string} text @returns {Verdict} */
  (tag, text, advice = '', culprit = -1) => ({ level, tag, text, advice, culprit });
const shown = verdictMaker('shown'),
  suspect = verdictMaker('suspect');
const missing = verdictMaker('missing'),
  plain = verdictMaker('plain');

// The bits of a mesh's `outside`. The four sides come first, and a program's own planes between these.
const BEFORE_NEAR = 0x10,
  BEYOND_FAR = 0x20,
  CUT_BY_PLANES = 0x3fc0,
  BEHIND_CAMERA = 0x4000;
const SIDES = ['to the left of', 'to the right of', 'below', 'above'];

/** @param {Mesh} mesh */
export const nounFor = mesh => ['point', 'line', 'triangle'][mesh.corners - 1];

/**
 * How far off the mesh and one of the planes are, if the projection is of the usual form.
 * @param {Step} step @param {Draw} draw @param {Mesh} mesh @param {'near' | 'far'} plane
 */
function distances(step, draw, mesh, plane) {
  const m = matrixOf(draw.projection),
    z = plane === 'near' ? nearPlaneOf(step) : 1;
  if (m[2] || m[6]) return '';
  const distance = (m[14] - z * m[15]) / (m[10] - z * m[11]);
  return (
    `It lies from ${brief(-mesh.high[2])} to ${brief(-mesh.low[2])} in front of the eye, and the ${plane} plane ` +
    `is at ${brief(distance)}.`
  );
}

/** @param {Step} step @param {Draw} draw @param {Mesh} mesh */
function whyOutside(step, draw, mesh) {
  const { outside } = mesh;
  const isUnset = historyOf(draw.projection).every(call => frame.calls[call].name === 'glLoadIdentity');
  const unset = isUnset ? 'The projection is the identity, so only -1 to 1 is in view on each axis.' : '';
  if (outside & BEHIND_CAMERA) {
    return missing(
      'behind the camera',
      'Behind the camera',
      'The camera looks along -z in eye coordinates, ' +
        `and its z is from ${brief(mesh.low[2])} to ${brief(mesh.high[2])}.`,
    );
  }
  if (outside & BEFORE_NEAR)
    return missing('too near', 'Nearer than the near plane', unset || distances(step, draw, mesh, 'near'));
  if (outside & BEYOND_FAR)
    return missing('too far', 'Beyond the far plane', unset || distances(step, draw, mesh, 'far'));
  const sides = SIDES.filter((_, bit) => (outside >> bit) & 1);
  if (sides.length) {
    return missing(
      'out of view',
      `Out of view: ${sides.join(' and ')} what the camera sees`,
      unset || 'Its modelview put it there; look at the order of the calls, of which the last acts first.',
    );
  }
  const planes = Object.keys(settingsOf(step)).filter(name => name.startsWith('GL_CLIP_PLANE'));
  const cutters = planes.filter((_, i) => ((outside & CUT_BY_PLANES) >> (6 + i)) & 1);
  if (cutters.length) return missing('clipped', `Cut away by ${cutters.join(' and ')}`, 'Was the plane left enabled?');
  return missing('out of view', `Out of view: every ${nounFor(mesh)} is clipped away`, unset);
}

/** @param {Step} step @param {Draw} draw */
function whyCulled(step, draw) {
  const settings = settingsOf(step),
    { culled, outside } = step.counts;
  const triangles = culled === 1 ? 'Its 1 triangle' : `All ${grouped(culled)} triangles`;
  const all = `${triangles}${outside ? ' in view' : ''} culled`;
  if (settings.GL_CULL_FACE_MODE === 'GL_FRONT_AND_BACK')
    return missing('culled', `${all}: glCullFace takes both sides`);
  const winding = !settings.GL_CULL_FACE_MODE === !settings.GL_FRONT_FACE ? 'clockwise' : 'anticlockwise';
  const projection = matrixOf(draw.projection);
  let advice = 'Either it faces away, or its vertices are in the wrong order for glFrontFace and glCullFace.';
  if (projection[0] * projection[5] < projection[1] * projection[4])
    advice = 'The projection flips the picture, and so the order.';
  if (handedness(matrixOf(draw.modelview)) < -1e-3)
    advice = 'The modelview mirrors it, as a negative scale does, and so reverses the order.';
  return missing('culled', `${all}: ${culled === 1 ? 'it runs' : 'they run'} ${winding}`, advice);
}

/** @param {number[]} box A corner and a size. @param {number[]} low @param {number[]} high */
const boxMisses = ([x, y, width, height], low, high) =>
  !width || !height || high[0] <= x || low[0] >= x + width || high[1] <= y || low[1] >= y + height;

/** @param {Step} step @param {Draw} draw @param {Mesh} mesh */
function whyNoFragments(step, draw, mesh) {
  const { primitives, outside, culled } = step.counts,
    { width, height } = frame.targets[step.target];
  const modelview = matrixOf(draw.modelview),
    viewport = `The viewport is ${briefList(draw.viewport)}.`;
  if (!mesh.finite) {
    return missing(
      'not a number',
      'Its coordinates are not finite',
      'A matrix or a vertex holds NaN or infinity: look for a division by zero.',
    );
  }
  if (boxMisses(draw.viewport, [0, 0], [width, height]))
    return missing('no viewport', 'The viewport is empty, or outside the window', viewport);
  if ([0, 4, 8].some(i => !Math.hypot(...modelview.slice(i, i + 3))) && outside < primitives) {
    return missing(
      'flattened',
      'Flattened to nothing by the modelview',
      'Look for a scale of 0, or a gluLookAt with no line of sight or no up.',
    );
  }
  if (outside === primitives) return whyOutside(step, draw, mesh);

  const corners = cornersOf(mesh.low, mesh.high).map(corner => transformed(matrixOf(draw.projection), corner));
  const [low, high] = corners.every(corner => corner[3] > 0)
    ? boxAround(corners.map(corner => inWindow(divided(inUsualClipSpace(step, corner)), draw.viewport, [0, 1])))
    : [
        [-Infinity, -Infinity],
        [Infinity, Infinity],
      ];
  const size = [high[0] - low[0], high[1] - low[1]],
    span = `It spans ${size.map(brief).join(' by ')} pixels.`;
  if (Math.max(...size) < 1) return missing('too small', 'Too small to cover the centre of a pixel', span);
  if (culled + outside === primitives) return whyCulled(step, draw);
  const scissor = numbersOf(step, 'GL_SCISSOR_BOX', [0, 0, width, height]);
  const scissorAdvice = settingsOf(step).GL_SCISSOR_TEST
    ? `GL_SCISSOR_TEST is on, and the box is ${briefList(scissor)}.`
    : '';
  if (boxMisses(scissor, low, high)) {
    return scissorAdvice
      ? missing('scissored', 'Outside the scissor box', scissorAdvice)
      : missing('out of view', 'Outside the window', viewport);
  }
  return missing(
    'no pixels',
    'Covers the centre of no pixel',
    `It may be edge on, or very thin, or just out of view. ${scissorAdvice}`,
  );
}

/** @param {number[]} steps The first is the chief. */
const chiefOf = steps => nameOfStep(steps[0]) + (steps.length > 1 ? ` and ${counted(steps.length - 1, 'other')}` : '');

/** @param {Step} step @param {number} index */
function whyNonePassed(step, index) {
  const settings = settingsOf(step),
    { failedAlpha, failedStencil, failedDepth } = step.counts;
  const most = Math.max(failedAlpha, failedStencil, failedDepth);
  if (!most)
    return missing('no coverage', 'Its coverage is zero', 'Smoothing or alpha to coverage left none of its fragments.');
  if (failedDepth < most && failedStencil === most) {
    return missing(
      'stencil test',
      'Fails the stencil test',
      `The function is ${settings.GL_STENCIL_FUNC}, with ` +
        `reference ${numbersOf(step, 'GL_STENCIL_REF', [0])[0]}. The stencil picture has the values that it met.`,
    );
  }
  if (failedDepth < most) {
    return missing(
      'alpha test',
      'Fails the alpha test',
      `The function is ${settings.GL_ALPHA_TEST_FUNC}, with ` +
        `reference ${briefList(numbersOf(step, 'GL_ALPHA_TEST_REF', [0]))}.`,
    );
  }
  const hiders = findings[index].hiddenBy.steps(),
    test = `The depth function is ${settings.GL_DEPTH_FUNC || 'GL_LESS'}.`;
  if (!hiders.length) return missing('hidden', 'Fails the depth test', test);
  if (hiders[0] < 0 || frame.steps[hiders[0]].kind === 'earlier') {
    return missing('stale depth', 'Hidden by depths from before this frame', 'Does glClear lack GL_DEPTH_BUFFER_BIT?');
  }
  if (frame.steps[hiders[0]].kind === 'clear') {
    return missing(
      'depth test',
      'Fails the depth test against the cleared buffer',
      `${test} Look at glClearDepth and the projection too.`,
      hiders[0],
    );
  }
  return missing(
    'hidden',
    `Hidden by ${chiefOf(hiders)}`,
    `It fails the depth test wherever it lands. ${test}`,
    hiders[0],
  );
}

/** @param {Step} step @param {number} index */
function whyCovered(step, index) {
  const coverers = findings[index].coveredBy.steps(),
    other = frame.steps[coverers[0]];
  if (other.kind === 'clear')
    return missing('erased', `Erased by ${nameOfStep(coverers[0])}`, 'It was drawn before that glClear.', coverers[0]);
  let advice = '';
  if (settingsOf(step).GL_DEPTH_WRITEMASK) advice = 'This draw wrote no depth, since glDepthMask was off.';
  if (!settingsOf(step).GL_DEPTH_TEST) advice = 'This draw wrote no depth, since GL_DEPTH_TEST was off.';
  if (!settingsOf(other).GL_DEPTH_TEST) advice = 'That came later, with GL_DEPTH_TEST off.';
  if (!frame.targets[step.target].depth)
    advice = 'There is no depth buffer, so what comes later wins. Was one asked for?';
  if (!advice)
    return missing(
      'hidden',
      `Hidden by ${chiefOf(coverers)}`,
      'That came later, and passed the depth test.',
      coverers[0],
    );
  return missing('painted over', `Painted over by ${chiefOf(coverers)}`, advice, coverers[0]);
}

/** @param {Step} step @param {number} index @param {Draw} draw */
function faultInTextures(step, index, draw) {
  for (const unit of draw.units) {
    const { name, incomplete, size } = frame.textures[unit.texture];
    if (incomplete)
      return suspect(
        'incomplete texture',
        `Untextured: texture ${name} is incomplete`,
        `Drawing ignores it: ${incomplete}.`,
      );
    const hasCoordinates =
      unit.generates || (step.mesh && ((step.mesh.unitsWithCoordinates >> unit.index) & 1 || step.mesh.corners < 3));
    if (!hasCoordinates && size[0] * size[1] > 1 && findings[index].written) {
      return suspect(
        'one texel',
        `All of it takes one texel of texture ${name}`,
        'It has no texture coordinates. Was texturing left on, or is glTexCoord missing?',
      );
    }
  }
  return undefined;
}

/** @param {Step} step @param {number} index @param {Draw} draw @param {Mesh} mesh */
function faultInLighting(step, index, draw, mesh) {
  const lighting = lightingOf(step);
  if (!lighting || !isOpaque(step)) return undefined;
  const DARK = 64,
    BLACK = 24;
  const { diffuse } = lighting.materials[0],
    followsColor = settingsOf(step).GL_COLOR_MATERIAL;
  const brightest = Math.max(...findings[index].brightest),
    [shortest, longest] = mesh.normals;
  const reflects = Math.max(...(followsColor ? draw.color : diffuse).slice(0, 3)) > 0.1;
  const isUnlit = (draw.units.length ? mesh.brightest : brightest) <= mesh.brightestUnlit + 1;
  if (findings[index].written && brightest < DARK && mesh.brightestUnlit < DARK && reflects && isUnlit) {
    let advice = 'Its normals face away from the lights, or it is out of their reach.';
    if (!mesh.hasNormals) advice += ' All its vertices have the same normal.';
    if (longest === 0) advice = 'Its normals are zero.';
    if (!lighting.lights.length) advice = 'GL_LIGHTING is on, but no light is. Is glEnable(GL_LIGHT0) missing?';
    return suspect('unlit', `${brightest < BLACK ? 'Black' : 'Dark'}: no light reaches it`, advice);
  }
  if (longest > 0 && (longest < 0.7 || shortest > 1.4)) {
    return suspect(
      'scaled normals',
      `Too ${longest < 1 ? 'dark' : 'bright'}: its normals are ${brief(longest)} long, not 1`,
      'A scale in the modelview scales normals too. glEnable(GL_NORMALIZE) mends that.',
    );
  }
  const isColored = mesh.hasColors || draw.color[0] !== draw.color[1] || draw.color[1] !== draw.color[2];
  if (!followsColor && isColored && briefList(diffuse) === '0.8, 0.8, 0.8, 1') {
    return suspect(
      'colour ignored',
      'Grey: lighting ignores glColor',
      'Set a material, or glEnable(GL_COLOR_MATERIAL).',
    );
  }
  return undefined;
}

/** @param {Step} step @param {Draw} draw */
function faultInFaces(step, draw) {
  const settings = settingsOf(step),
    projection = matrixOf(draw.projection);
  const isMirrored = handedness(matrixOf(draw.modelview)) < -0.1 && projection[0] * projection[5] > 0;
  if (!step.counts.culled || !isMirrored || !settings.GL_CULL_FACE_MODE !== !settings.GL_FRONT_FACE) return undefined;
  return suspect(
    'inside out',
    'Perhaps inside out: the modelview mirrors it',
    'Culling then takes the other faces, unless glFrontFace is changed too.',
  );
}

/** @param {Step} step @param {number} index */
function isLostInFog(step, index) {
  const { written, darkest, brightest } = findings[index],
    fog = numbersOf(step, 'GL_FOG_COLOR', [0, 0, 0]);
  const isFogColored = (/** @type {number[]} */ color) => color.every((value, i) => Math.abs(value - 255 * fog[i]) < 2);
  return settingsOf(step).GL_FOG && isOpaque(step) && written > 0 && isFogColored(darkest) && isFogColored(brightest);
}

/**
 * For a draw of which some fragments passed every test.
 * @param {Step} step @param {number} index @param {Draw} draw
 */
function judgeColors(step, index, draw) {
  const settings = settingsOf(step),
    { mesh, counts } = step,
    { written, changed, visible } = findings[index];
  const target = frame.targets[step.target];
  if (!((step.writes || 0) & WRITES_COLOR)) {
    return target.color
      ? missing(
          'no colour',
          'Writes no colour: glColorMask or glDrawBuffer lets none through',
          'That is right for a depth or stencil pass, but not after it.',
        )
      : shown('depth only', `${counted(counts.passed, 'fragment')} passed, into a target with no colour`);
  }
  const isKnown = step.recorded && written > 0;
  if (isKnown && !visible) return whyCovered(step, index);
  if (isKnown && !changed && settings.GL_BLEND && (mesh ? mesh.mostAlpha : draw.color[3]) === 0) {
    return missing(
      'transparent',
      'Transparent: its alpha is 0',
      'Blending is on. Under lighting, alpha comes from the diffuse material.',
    );
  }
  if (isLostInFog(step, index))
    return missing(
      'fogged',
      'Lost in the fog: all of it has the fog’s colour',
      'Look at the density, or the start and end.',
    );
  const fault =
    faultInTextures(step, index, draw) ||
    (mesh && faultInLighting(step, index, draw, mesh)) ||
    faultInFaces(step, draw);
  if (fault) return fault;
  if (isKnown && !changed) {
    return missing(
      'no change',
      'Changes no pixel',
      isOpaque(step) ? 'It has the colour of what was there already.' : 'Blending leaves what was there already.',
    );
  }
  if (settings.GL_DEPTH_TEST && !target.depth && target.window) {
    return suspect(
      'no depth buffer',
      'GL_DEPTH_TEST is on, but there is no depth buffer',
      'Ask for one when the window is made, as with GLUT_DEPTH.',
    );
  }
  if (!isKnown) return shown('', `Drawn: ${counted(counts.passed, 'fragment')} passed`);
  const pixels = `${target.stride > 1 ? 'about ' : ''}${counted(visible * target.stride ** 2, 'pixel')}`;
  const { hiddenBy, coveredBy } = findings[index];
  const others = [...new Set([...hiddenBy.steps(), ...coveredBy.steps()])].filter(
    other => other >= 0 && other !== index,
  );
  return shown(
    '',
    `Shows in ${pixels}`,
    others.length ? `Part of it is hidden by ${chiefOf(others)}.` : '',
    ...others.slice(0, 1),
  );
}

/** @param {Step} step */
function judgeOther(step) {
  if (step.kind === 'earlier')
    return plain('', 'What the buffers held already', 'It is from an earlier frame, or was put there some other way.');
  if (step.kind === 'rest') return plain('', 'More than the page has room for', 'Only the result is shown.');
  if (step.kind === 'write') return plain('', 'Writes pixels directly, with no fragments');
  const settings = settingsOf(step);
  if (step.text.includes('depth') && settings.GL_DEPTH_WRITEMASK)
    return suspect('masked', 'Leaves depth as it was: glDepthMask is off');
  return plain('', settings.GL_SCISSOR_TEST ? 'Clears the scissor box' : `Clears ${frame.targets[step.target].name}`);
}

/** @param {Step} step @param {number} index @returns {Verdict} */
function judge(step, index) {
  const { draw, mesh, counts } = step;
  if (!draw) return judgeOther(step);
  if (counts.passed) return judgeColors(step, index, draw);
  if (counts.fragments) return whyNonePassed(step, index);
  if (mesh) return whyNoFragments(step, draw, mesh);
  if (step.kind === 'primitives') {
    return missing(
      'empty',
      'Has no whole primitive',
      step.text.startsWith('glBegin')
        ? 'It has too few vertices for its mode, or no glEnd.'
        : 'Its count is too low, or GL_VERTEX_ARRAY is not enabled.',
    );
  }
  return draw.rasterIsValid
    ? missing('no pixels', 'Covers no pixel', 'It is blank, or outside the window or the scissor box.')
    : missing(
        'raster position',
        'The raster position is not valid',
        'glRasterPos was given a point outside the view volume.',
      );
}

/**
 * One for each step, after `judgeAll`.
 * @type {Verdict[]}
 */
export const verdicts = [];

export function judgeAll() {
  frame.steps.forEach((step, index) => verdicts.push(judge(step, index)));
}

/** @param {number} step */
export const isProblem = step => verdicts[step].level === 'missing' || verdicts[step].level === 'suspect';
